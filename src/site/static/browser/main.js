// Fills a page of a static site that is rendered in the browser. The build bundles it with the pages and the index.
import { changedList } from "../../list/changes.ts";
import { parseListIds } from "../../list/ids.ts";
import { createPageRenderer } from "./render.tsx";

const { siteScript, ...settings } = JSON.parse(document.querySelector("[data-browser-page]").dataset.browserPage);
const render = createPageRenderer(settings, new URL(location.href));
const readList = () => parseListIds(/(?:^|; )list=([^;]+)/.exec(document.cookie)?.[1]);

function show(html) {
  const page = new DOMParser().parseFromString(html, "text/html");
  document.title = page.title;
  document.querySelector("main").replaceWith(page.querySelector("main"));
  // The links to the other languages keep the query.
  for (const link of document.querySelectorAll(".footer [hreflang]")) link.search = location.search;
  document.getElementById(location.hash.slice(1))?.scrollIntoView();
}

/** Does what the server does when the list's form is sent. */
function handleListChanges({ changeListWith, writeList }) {
  function change({ name, value }) {
    writeList(changedList(readList(), name, parseListIds(value)));
    return readList();
  }
  changeListWith((button) => render(change(button)));
  document.addEventListener("submit", (event) => {
    if (event.defaultPrevented || event.target.id !== "list-form") return;
    event.preventDefault();
    const { name, value } = event.submitter;
    const list = change(event.submitter);
    const hasOverflowed = name === "add" && parseListIds(value).some((id) => !list.includes(id));
    location.assign(event.target.action + (hasOverflowed ? "?full=1" : ""));
  });
}

/** What was withdrawn would otherwise still be counted, and take a place. */
function forgetWithdrawn({ writeList }) {
  const isOwnList = settings.path === "/list" && !new URLSearchParams(location.search).has("ids");
  if (!isOwnList || !document.querySelector(".list-header")) return;
  writeList([...document.querySelectorAll("#own-list [name=remove]")].map(({ value }) => value));
}

async function start() {
  show(await render(readList()));
  // The scripts of every page look for their elements when they load, so they come last.
  const siteScriptUrl = new URL(siteScript, location.href);
  const list = await import(/* @vite-ignore */ new URL("list.js", siteScriptUrl).href);
  forgetWithdrawn(list);
  handleListChanges(list);
  await import(/* @vite-ignore */ siteScriptUrl.href);
}

start();
