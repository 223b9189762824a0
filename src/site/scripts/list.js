// Changes the visitor's list without leaving the page. Adding and removing need no server: the list is a cookie.

const YEAR_SECONDS = 365 * 24 * 3600;
const form = document.getElementById("list-form");
const { cookiePath, limit, words } = JSON.parse(form?.dataset.settings ?? "{}");

const readList = () => /(?:^|; )list=([^;]+)/.exec(document.cookie)?.[1].split(".") ?? [];

export function writeList(ids) {
  // On a static site the path is relative to the page.
  const path = new URL(cookiePath, location.href).pathname;
  const seconds = ids.length > 0 ? YEAR_SECONDS : 0;
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs HTTPS.
  document.cookie = `list=${ids.join(".")}; path=${path}; max-age=${seconds}; samesite=lax`;
}

function announce(text) {
  form.querySelector("[aria-live]").replaceChildren(text);
}

function showList() {
  const ids = readList();
  document.querySelector(".list-link span").textContent = ids.length || "";
  for (const button of document.querySelectorAll(".list-button")) {
    const action = ids.includes(button.value) ? "remove" : "add";
    button.setAttribute("aria-label", button.getAttribute("aria-label").replace(button.textContent, words[action]));
    button.textContent = words[action];
    button.name = action;
  }
}

/** Returns false if the list is full, which the server's page then explains. */
function toggle({ name, value }) {
  const others = readList().filter((id) => id !== value);
  if (name === "add" && others.length >= limit) return false;
  writeList(name === "add" ? [...others, value] : others);
  showList();
  announce(name === "add" ? words.added : words.removed);
  return true;
}

/** The same button if it can still be used, else one beside it, else one of the entry that took its place. */
function restoreFocus({ name, value }, position) {
  const entries = [...document.getElementById("own-list").children];
  const entry = document.getElementById(`list-${value}`) ?? entries[position] ?? entries.at(-1);
  (entry.querySelector(`[name=${name}]:enabled`) ?? entry.querySelector("button:enabled")).focus();
}

/** Makes a button's change, and gives the list's page as it then is. */
let changeList = async ({ name, value }) => {
  const response = await fetch(form.action, { method: "POST", body: new URLSearchParams([[name, value]]) });
  return response.text();
};

/** For a static site, which has no server to ask. */
export function changeListWith(change) {
  changeList = change;
}

/** On the list's own page the credits, the link and the download change too, so the server makes them anew. */
async function editOwnList(button, position) {
  const page = new DOMParser().parseFromString(await changeList(button), "text/html");
  if (!page.getElementById("own-list")) return location.reload();
  const size = document.querySelector("#list-download select")?.value;
  for (const part of document.querySelectorAll("[data-refresh]")) part.replaceWith(page.getElementById(part.id));
  // Without its largest picture, the list may no longer offer the size that was chosen.
  const option = document.querySelector(`#list-download option[value="${size}"]`);
  if (option) option.selected = true;
  // The link has changed, so it is no longer "Copied".
  document.querySelector("[data-copied]").textContent = page.querySelector("[data-copied]").textContent;
  showList();
  restoreFocus(button, position);
  announce(button.name === "remove" ? words.removed : words.moved);
}

export function enhanceList() {
  if (!form) return;
  // Each edit starts from the cookie that the one before has left.
  let edits = Promise.resolve();
  form.addEventListener("submit", (event) => {
    const button = event.submitter;
    const entry = button.closest("#own-list > li");
    if (entry) {
      event.preventDefault();
      const position = [...entry.parentElement.children].indexOf(entry);
      edits = edits.then(() => editOwnList(button, position)).catch(() => location.reload());
    } else if (button.matches(".list-button") && toggle(button)) event.preventDefault();
  });
  // The list may have changed in another tab, or since the browser stored this page.
  addEventListener("pageshow", showList);
  addEventListener("focus", showList);
  showList();
}
