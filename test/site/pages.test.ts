import { expect, test } from "vitest";
import { readFiles } from "../../src/languages/files.ts";
import { describeElements } from "../../src/model/elements/reference.ts";
import { describeLicence } from "../../src/site/record/licences.ts";
import { english } from "../../src/site/words/english.ts";
import { emptyCatalogue } from "../support/catalogue.ts";
import { addressesIn, found, linkTo, site } from "./support.ts";

test("markup in any text stays text, in pages and in JSON-LD", async () => {
  const { add, edit, html, institute, collection } = await site();
  const text = `</script></title><b id="x">'&<!-- javascript:alert(1)`;
  await edit(institute, { name: text, description: text, email: text });
  await edit(collection, { title: text, description: text });
  const actor = await add("actor", null, { name: text });
  const item = await add("item", collection, { title: text, description: text, creators: [{ actor }] });
  await add("photograph", item, { code: text, process: { other: text } });

  const query = new URLSearchParams({ q: text, [`f.${text}`]: text });
  const records = [institute, collection, item, actor].map((id) => `/records/${id}`);
  for (const url of [
    "/",
    "/collections",
    "/names",
    "/labels",
    `/compare?id=${item}`,
    "/search?q=script",
    `/search?${query}`,
    ...records,
  ]) {
    const page = await html(url);
    expect(page).toContain("&lt;b id=&quot;x&quot;&gt;");
    expect(page).not.toMatch(/<b |<!--/);
    expect(addressesIn(page).filter((address) => !/^(\/|#|http:\/\/localhost)/.test(address))).toEqual([]);
  }
  const [data] = found(await html(`/records/${item}`), /ld\+json">(.*?)<\/script>/g);
  expect(JSON.parse(data)).toMatchObject({ "@type": "Photograph", name: text, creator: [{ name: text }] });
});

test("codes stand in natural order in the tree and among the pictures", async () => {
  const { add, html, collection } = await site();
  for (const code of ["P/10", "P/2a", "P/2", "P/1"]) {
    await add("grouping", collection, { code: `G${code}` });
    await add("item", collection, { code: `I${code}` });
  }
  const [tree, page] = [await html("/collections"), await html(`/records/${collection}`)];
  for (const codes of [found(tree, />GP\/(\w+)</g), found(page, />GP\/(\w+)</g), found(page, />IP\/(\w+)</g)]) {
    expect(codes).toEqual(["1", "2", "2a", "10"]);
  }
});

test("the tree goes to any depth, and is paged where it is wide", async () => {
  const { add, html, collection } = await site();
  let parent = collection;
  for (let depth = 1; depth <= 8; depth++)
    parent = await add("grouping", parent, { code: "A", title: `Depth ${depth}` });
  for (let at = 1; at <= 55; at++) await add("grouping", collection, { code: `B${at}`, title: `Box ${at}` });
  const first = await html(linkTo(await html("/collections"), "56 groupings"));
  expect(first).toContain("Depth 8");
  expect(first).not.toContain("Box 55");
  expect(await html(linkTo(first, "Next"))).toContain("Box 55");
});

test("a collection without items shows what was described, and is found", async () => {
  const { edit, html, collection } = await site();
  await edit(collection, { structure: "Two albums", contents: [{ type: "documents", number: 1200 }] });
  expect(await html(`/records/${collection}`)).toMatch(/documents: 1,200.*Two albums/);
  expect(linkTo(await html("/search?q=views"), "Harbour views")).toBe(`/records/${collection}`);
});

test("a record shows its physical images, what each was copied from, its shelf, and the scan asked for", async () => {
  const { add, scan, get, html, collection } = await site();
  const album = await add("grouping", collection, { title: "Green album" });
  const item = await add("item", collection, { title: "Quay" });
  const negative = await add("photograph", item, { code: "N1", process: "calotype", notches: "Two cuts" });
  const dimensions = [{ height: 26, width: 22.7, unit: "cm" }];
  const print = await add("photograph", item, { code: "P1", source: negative, shelvedIn: album, dimensions });
  const [front, back] = [await scan(item, { source: print }), await scan(item, { source: print })];

  const page = await html(`/records/${item}`);
  expect(page).toMatch(/Notches.*Two cuts.*Made from.*Calotype N1.*26 × 22.7 cm.*Shelved in.*Green album/);
  expect(page).toContain("No rights information has been recorded");
  const large = (page) => found(page, /<img[^>]*\/files\/(\w+)\/preview/g);
  expect(large(page)).toEqual([front]);
  expect(large(await html((await get(`/records/${back}`)).headers.location))).toEqual([back]);
  expect((await get(`/records/${print}`)).headers.location).toBe(`/records/${item}#${print}`);
});

test.each([
  ["https://creativecommons.org/licenses/by-nc/4.0/", "CC BY-NC 4.0", /credit.*Not for commercial/],
  ["http://rightsstatements.org/vocab/InC-EDU/1.0/", "In copyright, educational use permitted", /^$/],
  ["https://example.org/publicdomain/zero/1.0", "example.org/publicdomain/zero/1.0", /^$/],
])("%s is put in plain words only if it is known", (address, name, meaning) => {
  expect(describeLicence(address, english)).toEqual({ name, meaning: expect.stringMatching(meaning) });
});

test("every address lies under the sub-path, and answers there", async () => {
  const { add, scan, get, html, collection } = await site({ baseUrl: "https://example.org/photos" });
  const item = await add("item", collection, { title: "Quay", dates: [{ date: { text: "1890" } }] });
  const file = await scan(item);
  const pages = [
    "",
    "/search",
    "/collections",
    "/places",
    "/labels",
    `/compare?id=${item}`,
    `/records/${collection}`,
    `/records/${item}`,
  ];
  const all = (await Promise.all(pages.map((path) => html(`/photos${path}`)))).join("");
  for (const address of new Set(addressesIn(all).filter((each) => !each.startsWith("#")))) {
    expect(address).toMatch(/^(https:\/\/example\.org)?\/photos\//);
    expect((await get(address.replace("https://example.org", ""))).statusCode).toBeLessThan(400);
  }
  expect(all).toContain(`og:image" content="https://example.org/photos/files/${file}/preview.jpg`);
  expect(await html("/photos/sitemap.xml")).toContain(`<loc>https://example.org/photos/records/${item}</loc>`);
  expect(await html("/photos/robots.txt")).toContain("Sitemap: https://example.org/photos/sitemap.xml");
});

test("a long sitemap becomes an index of pages that hold each record once", async () => {
  const { add, get, html, collection } = await site();
  for (let at = 0; at < 1000; at++) await add("item", collection, {});
  const parts = found(await html("/sitemap.xml"), /<sitemap><loc>http:\/\/[^/]+(.*?)</g);
  const records = found((await Promise.all(parts.map((part) => html(part)))).join(""), /records\/(\w+)/g);
  expect([parts.length, records.length, new Set(records).size]).toEqual([2, 1001, 1001]);
  expect((await get("/sitemap.xml?page=3")).statusCode).toBe(404);
}, 60_000);

test("the language follows ?lang=, then Accept-Language, and a choice stays in the links", async () => {
  const { get, html } = await site();
  const wish = { "accept-language": "it, fr;q=0.5, de-CH;q=0.8, nl;q=0" };
  expect((await get("/?lang=xx", wish)).headers).toMatchObject({
    "content-language": "de",
    vary: "Accept-Language, Cookie, Accept-Encoding",
  });
  expect(linkTo(await html("/?lang=es", wish), "Colecciones")).toBe("/collections?lang=es");
});

test("every public core element of a record has its label translated", () => {
  const core = describeElements(["institute", "collection", "item", "photograph", "digital-file"]).filter(
    ({ core, staffOnly }) => core && !staffOnly,
  );
  expect(core.length).toBeGreaterThan(20);
  const german = Object.assign({}, ...readFiles("de", "terms").values());
  expect(core.map(({ label }) => label).filter((label) => !(label in german))).toEqual([]);
});

test("an empty catalogue says what to do next", async () => {
  const { html } = await site({}, emptyCatalogue);
  for (const url of ["/", "/search", "/collections"]) expect(await html(url)).toContain("fototeca import");
});
