import { expect, test } from "vitest";
import { mergeAuthorities } from "../../src/catalogue/authorities/merge.ts";
import { found, linkTo, site } from "./support.ts";

async function withPlaces() {
  const made = await site();
  const { add, collection } = made;
  const labels = [
    { label: "Keulen", language: "nl", kind: "preferred" },
    { label: "Colonge", language: "en", kind: "hidden" },
  ];
  const country = await add("concept", null, { label: "Germany", type: "place" });
  const coordinates = { latitude: "50.94", longitude: "6.96" };
  const place = await add("concept", null, {
    label: "Cologne",
    type: "place",
    labels,
    broader: [country],
    coordinates,
  });
  const actor = await add("actor", null, { name: "Ada Invented" });
  await add("item", collection, { title: "Cathedral", places: [{ place, role: "depicted" }], creators: [{ actor }] });
  await add("item", collection, {
    title: "Portrait",
    places: [{ place, role: "related" }],
    names: [{ actor, function: "depicted" }],
  });
  await add("item", collection, { title: "Bottle of cologne" });
  return { ...made, place, country, actor };
}

test("a place is named in the visitor's language, between broader and narrower, and never by a hidden label", async () => {
  const { html, edit, place, country } = await withPlaces();
  expect(await html(`/records/${place}?lang=nl`)).toMatch(/<h1[^>]*>Keulen.*Cologne.*Germany.*Cathedral/);
  expect(await html("/search?lang=nl")).toContain("<span>Keulen</span>");
  expect(await html(`/records/${country}`)).toMatch(/Narrower terms.*Cologne.*2 pictures/);
  for (const approved of [true, false]) {
    await edit(place, {}, { approved });
    for (const url of [`/records/${place}`, "/places", "/search", "/search/complete?q=colon"]) {
      expect(await html(url)).toContain("Cologne");
      expect(await html(url)).not.toContain("Colonge");
    }
  }
});

test("an index counts an item once, and the map asks another host only if a setting names one", async () => {
  const { get, html, edit, institute } = await withPlaces();
  expect(await html("/names")).toMatch(/Ada Invented.*class="count"> 2</);
  expect(await html("/names?initial=b")).not.toContain("Ada");
  const offline = await get("/places");
  expect(offline.body).toMatch(/class="land" d="M.*<circle/);
  expect(offline.body + offline.headers["content-security-policy"]).not.toMatch(/https?:/);

  await edit(institute, { site: { mapTiles: "https://tiles.example.org/{z}/{x}/{y}.png" } });
  const tiled = await get("/places");
  expect(tiled.body).toContain("https://tiles.example.org/10/531/343.png");
  expect(tiled.headers["content-security-policy"]).toMatch(/img-src 'self' https:\/\/tiles.example.org$/);
  await expect(edit(institute, { site: { mapTiles: "https://a.org; script-src */{z}/{x}/{y}" } })).rejects.toThrow();
});

test.each([
  ["q=cologne", ["Bottle of cologne", "Cathedral", "Portrait"]],
  ["in.title=cologne", ["Bottle of cologne"]],
  ["in.place=cologne&role.place=", ["Cathedral", "Portrait"]],
  ["in.place=germany&role.place=depicted", ["Cathedral"]],
  ["in.place:related=keulen", ["Portrait"]],
  ["in.creator=ada", ["Cathedral"]],
  ["in.name=ada&role.name=depicted", ["Portrait"]],
  ["in.name=ada&role.name=related", []],
])("%s finds %j", async (query, titles) => {
  const page = (await (await withPlaces()).html(`/search?${query}`)).replace(/<\/?mark>/g, "");
  expect(found(page, /<a href="\/records\/\w+" dir="auto">([^<]*)/g).sort()).toEqual(titles);
});

test("a corrected spelling comes from public words, even if a draft has a closer one", async () => {
  const { add, html, collection } = await withPlaces();
  await add("item", collection, { title: "Kathedrals cathedrale" }, false);
  expect(linkTo(await html("/search?q=cathedrul+Germnay"), "Title")).toBe("/search?q=cathedral+Germany&sort=title");
  expect(await html("/search?q=cathedral+portrait")).not.toContain("Spelling corrected");
});

test("the address of a merged name leads to its successor", async () => {
  const { add, get, catalogue, actor } = await withPlaces();
  const twin = await add("actor", null, { name: "Invented, A." });
  await mergeAuthorities(catalogue, { keep: actor, merge: [twin] });
  const { statusCode, headers } = await get(`/records/${twin}?lang=de`);
  expect([statusCode, headers.location]).toEqual([301, `/records/${actor}?lang=de`]);
});

test("the home page has the institute's logo and featured collections", async () => {
  const { add, edit, scan, html, institute, collection } = await site();
  const second = await add("collection", institute, { title: "Second" });
  const logo = await scan(await add("item", collection, { title: "Logo" }));
  await edit(institute, { site: { logo, featured: [second] } });
  const page = await html("/");
  expect(page).toContain(`class="site-name" href="/"><img src="/files/${logo}/thumbnail.jpg"`);
  expect(found(page, /<h3 dir="auto"><a[^>]*>([^<]*)/g)).toEqual(["Second"]);
});
