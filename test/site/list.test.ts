import { buffer } from "node:stream/consumers";
import sharp from "sharp";
import { expect, test } from "vitest";
import { markAsMerged } from "../../src/catalogue/authorities/redirect-links.ts";
import { createVisitorZips, visitorZipLimits } from "../../src/catalogue/downloads/visitor.ts";
import { getRecord } from "../../src/catalogue/records/read/records.ts";
import { Batch } from "../../src/catalogue/records/write/batch.ts";
import { newId } from "../../src/model/records/id.ts";
import { languages } from "../../src/site/words/languages.ts";
import { listWords } from "../../src/site/words/list.ts";
import { unzipped } from "../support/zip.ts";
import { found, site } from "./support.ts";

const { catalogue, server, add, edit, scan, get, html, wait, collection } = await site({
  baseUrl: "https://example.org/photos",
});

async function pictured(title, more = {}) {
  const id = await add("item", collection, { title, code: title, ...more });
  await scan(id);
  return id;
}
const [quay, tower] = [await pictured("Quay"), await pictured("Tower")];
const ward = await pictured("Ward", { restrictions: [{ effect: "no download" }] });
const grave = await pictured("Grave", { advisory: { sensitive: true } });

const cookieOf = (ids) => ({ cookie: `list=${ids.join(".")}` });
const titlesIn = (page) => found(page, /<h2 dir="auto"><a [^>]*>([^<]*)/g);

async function post(list, form, headers = {}) {
  const response = await server.inject({
    method: "POST",
    url: "/list",
    headers: { ...cookieOf(list), "content-type": "application/x-www-form-urlencoded", ...headers },
    payload: String(new URLSearchParams(form)),
  });
  return { list: response.cookies[0]?.value.split("."), to: response.headers.location, cookie: response.cookies[0] };
}

test("a form adds, orders and removes, and leads back to where it was", async () => {
  expect(await post([quay], { add: tower, back: "/search?q=a+b&page=2" })).toMatchObject({
    list: [quay, tower],
    to: `/photos/search?q=a+b&page=2#list-${tower}`,
    cookie: { path: "/photos", sameSite: "Lax" },
  });
  const all = [quay, tower, ward];
  expect((await post(all, { add: quay })).list).toEqual(all);
  expect((await post(all, { up: ward })).list).toEqual([quay, ward, tower]);
  expect((await post(all, { down: quay })).list).toEqual([tower, quay, ward]);
  for (const form of [{ up: quay }, { down: ward }, { up: "nonsense" }, { add: collection }, { add: newId() }])
    expect((await post(all, form)).list).toEqual(all);
  expect((await post(all, { remove: tower })).list).toEqual([quay, ward]);
  expect((await post(all, { remove: all.join(".") })).cookie.maxAge).toBe(0);
});

test("a form neither leads to another site nor works from one", async () => {
  for (const back of ["//other.example/", "https://other.example//x", "/\\other.example", "http://["])
    expect((await post([], { add: quay, back })).to).toMatch(/^\/photos\/(x|list)?#/);
  expect((await post([], { add: quay }, { "sec-fetch-site": "cross-site" })).cookie).toBeUndefined();
});

test("a full list keeps what it has, and says so", async () => {
  const full = Array.from({ length: 100 }, newId);
  const { list, to } = await post(full, { add: quay });
  expect(list).toEqual(full);
  expect(await html(to)).toContain("at most 100 pictures");
});

test("a shared link shows its own pictures, and changes the visitor's list only when asked", async () => {
  const { body, cookies } = await get(`/list?ids=${ward}.${tower}).`, cookieOf([quay]));
  expect([titlesIn(body), cookies]).toEqual([["Ward", "Tower"], []]);
  expect(body).toContain(`https://example.org/photos/list?ids=${ward}.${tower}<`);
  expect((await post([quay, tower], { add: `${ward}.${tower}` })).list).toEqual([quay, tower, ward]);
});

test("only a page that shows a visitor's list is private", async () => {
  const cachingOf = async (...request) => (await get(...request)).headers["cache-control"];
  expect(await cachingOf("/search")).toBe("no-cache");
  expect(await cachingOf(`/list?ids=${quay}`)).toBe("no-cache");
  expect(await cachingOf("/search", cookieOf([quay]))).toBe("private, no-cache");
  expect(await cachingOf("/list", cookieOf([quay]))).toBe("private, no-store");
  expect(found(await html("/search", cookieOf([quay])), /aria-label="([^"]*)"[^>]* name="remove"/g)).toEqual([
    "Remove from list: Quay",
  ]);
});

test("a withdrawn item leaves no trace, and a merged one gives way to its successor", async () => {
  const gone = await pictured("Gone");
  await edit(gone, {}, { approved: false });
  for (const path of ["/list?ids=", "/list/pictures.zip?ids="])
    expect((await get(`${path}${gone}.${ward}`)).body).toBe((await get(path + ward)).body);
  const own = await get("/list", cookieOf([gone, quay]));
  expect([own.body, own.cookies[0].value]).toEqual([await html("/list", cookieOf([quay])), quay]);

  const twin = await add("item", collection, { title: "Twin" });
  const merged = markAsMerged(await getRecord(catalogue, twin), tower);
  await new Batch(catalogue, { kind: "merge", label: "Merged" }).finish([merged]);
  expect(titlesIn(await html(`/list?ids=${twin}.${quay}.${tower}`))).toEqual(["Tower", "Quay"]);
});

test("the ZIP holds what may be downloaded, with credits in the visitor's language", async () => {
  const address = `/list/pictures.zip?ids=${[tower, ward, grave, quay].join(".")}&size=small&lang=de`;
  const { rawPayload, headers } = await get(address);
  const files = await unzipped(rawPayload);
  expect(Object.keys(files)).toEqual(["Tower.jpg", "Quay.jpg", "credits.txt"]);
  expect([headers["cache-control"], (await sharp(files["Quay.jpg"]).metadata()).width]).toEqual(["no-store", 800]);
  expect(files["credits.txt"].toString()).toMatch(
    /Harbour Museum, Quay\s+Zu den Rechten.*\s+https:\/\/example.org\/photos\/records/,
  );
  expect(await unzipped((await get(address, { cookie: `acknowledged=${grave}` })).rawPayload)).toHaveProperty([
    "Grave.jpg",
  ]);
  const asOriginal = await unzipped((await get(`/list/pictures.zip?ids=${quay}&size=original`)).rawPayload);
  expect(Object.keys(asOriginal)).toEqual(["Quay.jpg", "credits.txt"]);
});

test("visitors' ZIPs are limited in size, in number at once, and by the hour", async () => {
  const open = createVisitorZips(catalogue, {
    ...visitorZipLimits,
    files: 2,
    filesPerHour: 3,
    runningPerAddress: 1,
    running: 2,
  });
  const ask = (ids, address) => open({ ids, size: "small", addressOf: String }, address);
  expect(await ask([quay, tower, grave], "a")).toBe("too large");
  const [first, second] = [await ask([quay, tower], "a"), await ask([quay], "b")];
  expect(await ask([quay], "c")).toBe("busy");
  await new Promise((resolve) => second.destroy().on("close", resolve));
  expect(await ask([quay], "a")).toBe("busy");
  await buffer(first);
  expect(await ask([quay, tower], "a")).toBe("busy");
  wait(3600);
  expect(await unzipped(await ask([quay, tower], "a"))).toHaveProperty(["Tower.jpg"]);
});

test.each(languages)("the list speaks %s", async (language) => {
  const words = listWords[language];
  expect(await html(`/list?lang=${language}`)).toContain(words.emptyText);
  const page = await html(`/list?lang=${language}`, cookieOf([quay, ward]));
  for (const text of [words.up, words.downloadZip, words.someLeftOut]) expect(page).toContain(text);
});
