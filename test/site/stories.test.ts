import { buffer } from "node:stream/consumers";
import sharp from "sharp";
import { beforeAll, describe, expect, test } from "vitest";
import { exportDownload } from "../../src/catalogue/export/download.ts";
import { setRemoved } from "../../src/catalogue/records/write/edit.ts";
import { undoBatch } from "../../src/catalogue/records/write/undo.ts";
import { readPosition } from "../../src/model/stories/position.ts";
import { languages, messagesByLanguage } from "../../src/site/words/languages.ts";
import { addressesIn, found, site } from "./support.ts";

const MARKER = "zzsecretzz";
const region = { left: 0.5, top: 0.25, width: 0.25, height: 0.5 };
const articleOf = (page) => /<article.*<\/article>/s.exec(page)[0];

let made;
let quay;
beforeAll(async () => {
  made = await site();
  const coordinates = { latitude: "53.7", longitude: "-0.3" };
  const place = await made.add("concept", null, { label: "Hull", type: "place", coordinates });
  const document = { title: "Quay", places: [{ place }], dates: [{ date: { text: "June 1902" } }] };
  const item = await made.add("item", made.collection, document);
  quay = { item, scan: await made.scan(item) };
});

/** A story that uses one scan in every way that there is, with the marker in all that it says of that scan. */
async function storyAround(title) {
  const { add, scan, institute } = made;
  const collection = await add("collection", institute, { title: "Loans" });
  const item = await add("item", collection, { title: `${MARKER} view` });
  const file = await scan(item);
  const secret = { scan: file, caption: MARKER, description: MARKER, label: MARKER, position: "50, 5" };
  const other = { scan: quay.scan, caption: "Low water" };
  const story = await add("story", institute, {
    title,
    cover: file,
    comments: "zznotezz",
    blocks: [
      { text: "The tide was out." },
      { type: "picture", pictures: [secret] },
      { type: "detail", pictures: [{ ...secret, region }] },
      { type: "pair", pictures: [secret, other] },
      { type: "map", pictures: [secret, other] },
      { type: "timeline", pictures: [other, secret] },
      { type: "timeline", text: `${MARKER} years`, pictures: [secret] },
    ],
  });
  return { collection, item, file, story };
}

describe("a picture that visitors may no longer see", () => {
  const restrict = (id, effect) => made.edit(id, { restrictions: [{ effect }] });
  const ways = {
    "withdrawn item": ({ item }) => made.edit(item, {}, { approved: false }),
    "withdrawn scan": ({ file }) => made.edit(file, {}, { approved: false }),
    "binned collection": ({ collection }) => setRemoved(made.catalogue, [collection], true),
    "restricted record": ({ item }) => restrict(item, "hide record"),
    "restricted images": ({ collection }) => restrict(collection, "hide images"),
  };
  test.each(Object.entries(ways))("drops out of a story with all that is said of it: %s", async (way, hide) => {
    const { html, get, visitor, catalogue } = made;
    const ids = await storyAround(`Tides, ${way}`);
    const page = `/records/${ids.story}`;
    const before = articleOf(await html(page));
    expect(before).toContain(`${MARKER} years`);
    expect(await html(`/records/${ids.item}`)).toContain(`Tides, ${way}`);

    const batch = await hide(ids);
    const leak = new RegExp([MARKER, "zznotezz", ids.file, ids.item].join("|"));
    const api = [`/api/v1/public/records/${ids.story}`, "/api/v1/public/search?kind=story"];
    for (const address of [page, "/stories", "/search?q=tides", ...api])
      expect([address, leak.exec(await html(address))?.[0]]).toEqual([address, undefined]);
    expect(found(await html(page), /(Low water)/g)).toHaveLength(3);
    expect((await get(`/records/${ids.item}`)).body).not.toContain(`Tides, ${way}`);
    for (const query of [{ text: MARKER }, { filters: { any: [ids.file] } }, { filters: { direct: [ids.file] } }])
      expect((await visitor.search({ ...query, kinds: ["story"] })).total).toBe(0);

    await undoBatch(catalogue, batch);
    expect(articleOf(await html(page))).toBe(before);
    await setRemoved(catalogue, [ids.story], true);
  });
});

test("a detail is cut from the picture, follows a crop, and goes when it is cropped away", async () => {
  const { add, edit, scan, html, get, institute, collection } = made;
  const file = await scan(await add("item", collection, { title: "Tower" }));
  const blocks = [{ type: "detail", pictures: [{ scan: file, region, caption: "The clock" }] }];
  const page = `/records/${await add("story", institute, { title: "Clocks", blocks })}`;
  const detailAddress = async () => addressesIn(await html(page)).find((each) => each.includes("/iiif/"));
  expect(await sharp((await get(await detailAddress())).rawPayload).metadata()).toMatchObject({
    width: 225,
    height: 300,
  });
  await edit(file, { adjustments: { crop: { left: 0.5, top: 0, width: 0.5, height: 1 } } });
  expect(await detailAddress()).toContain("/pct:0,25,50,50/");
  await edit(file, { adjustments: { crop: { left: 0, top: 0, width: 0.4, height: 1 } } });
  expect(await html(page)).not.toContain("The clock");
});

test("text has headings, emphasis, quotations and safe links, and all else stays text", async () => {
  const text = [
    "## The *old* quay",
    "> So they **said**.",
    "<script>alert(1)</script> &amp; 5 * 3 ![x](//a.example/x.png)",
    "[a](https://example.org/?a=1&b=2) [b](javascript:alert(1)) [c](/search?q=quay) [d](/\\\\a.example) [e](/.//a.example)",
  ].join("\n\n");
  const story = await made.add("story", made.institute, { title: "<b>Marks</b>", language: "nld", blocks: [{ text }] });
  const article = articleOf(await made.html(`/records/${story}?lang=de`));
  expect(article).toContain('lang="nl"');
  expect(article).toContain(
    "<h2>The <em>old</em> quay</h2><blockquote><p>So they <strong>said</strong>.</p></blockquote>",
  );
  expect(article).toContain("&lt;script&gt;alert(1)&lt;/script&gt; &amp;amp; 5 * 3");
  expect(article).not.toMatch(/<(b|img|script)\b/);
  expect(addressesIn(article)).toEqual([
    "/stories?lang=de",
    "https://example.org/?a=1&b=2",
    "/search?q=quay&lang=de",
    "/%5Ca.example?lang=de",
    "/a.example?lang=de",
  ]);
});

test("a published story is on the home page, in the index, the sitemap and search; a draft is nowhere", async () => {
  const { add, edit, html, get, institute } = made;
  const pictures = [{ scan: quay.scan }];
  const blocks = [{ text: "Herring came in shoals." }, { type: "map", pictures }, { type: "timeline", pictures }];
  const story = await add("story", institute, { title: "Silver harvest", date: { text: "2030" }, blocks }, false);
  const places = ["/", "/stories", "/sitemap.xml", "/search?q=herring", "/search?q=herrign", `/records/${quay.item}`];
  const listedIn = async () =>
    (await Promise.all(places.map((each) => html(each)))).map((page) => page.includes(story));
  expect(await listedIn()).not.toContain(true);
  expect((await get(`/records/${story}`)).statusCode).toBe(404);

  await edit(story, {}, { approved: true });
  expect(await listedIn()).not.toContain(false);
  for (const language of languages) {
    const page = await html(`/records/${story}?lang=${language}`);
    expect(page).toContain(messagesByLanguage[language].stories.timeline);
    expect(found(page, /<h3>(.*?)<\/h3>/g)).toEqual(["Hull", "June 1902"]);
    expect(page).toContain("<circle");
  }

  await edit(story, {}, { approved: false });
  await edit(story, {}, { approved: true });
  for (const verb of ["ListIdentifiers&metadataPrefix=oai_dc", "ListSets"])
    expect(await html(`/oai?verb=${verb}`)).not.toContain(story);
  const [identifier] = found(await html("/oai?verb=ListIdentifiers&metadataPrefix=oai_dc"), /<identifier>(.*?):\w+</g);
  expect(await html(`/oai?verb=GetRecord&metadataPrefix=oai_dc&identifier=${identifier}:${story}`)).toContain(
    "idDoesNotExist",
  );
  for (const address of [
    `/records/${story}/oai_dc.xml`,
    `/iiif/manifest/${story}`,
    `/iiif/collection/${story}`,
    `/records/${story}/suggest`,
  ])
    expect([address, (await get(address)).statusCode]).toEqual([address, 404]);
  expect(await html("/api/v1/public/search?text=herring")).not.toContain(story);
});

test("no export holds a story, even one that is asked for by its id", async () => {
  const story = await made.add("story", made.institute, { title: "Unexported", cover: quay.scan });
  for (const format of ["csv", "jsonl", "marcxml", "ead"]) {
    for (const selection of [
      { query: { within: made.institute, text: "quay OR unexported" } },
      { ids: [story, quay.item] },
    ]) {
      const exported = String(await buffer((await exportDownload(made.catalogue, { format, ...selection })).stream));
      expect([format, exported.includes("Quay"), exported.includes("Unexported")]).toEqual([format, true, false]);
    }
  }
});

test("plain pages are linked from the navigation or the footer, in their order, and are not among the stories", async () => {
  const { add, html, institute } = made;
  await add("story", institute, { title: "About", placement: "navigation", order: 2 });
  await add("story", institute, { title: "Visiting", placement: "navigation", order: 1 });
  await add("story", institute, { title: "Privacy", placement: "footer" });
  await add("story", institute, { title: "Jobs", placement: "footer" }, false);
  const [header, main, footer] = (await html("/stories")).split(/<\/?main/);
  expect(found(header, />(Visiting|About|Privacy)</g)).toEqual(["Visiting", "About"]);
  expect(found(footer, />(Visiting|Privacy|Jobs)</g)).toEqual(["Privacy"]);
  expect(main).not.toMatch(/Visiting|Privacy/);
});

test.each([
  ["52.37, 4.89", [4.89, 52.37]],
  ["52.37,4.89", [4.89, 52.37]],
  ["52,37 4,89", [4.89, 52.37]],
  ["33.9° S, 18.4° E", [18.4, -33.9]],
  ["−12; -77", [-77, -12]],
  ["52,37", undefined],
  ["95, 10", undefined],
  ["Hull", undefined],
])("the position %s is read as %s", (text, coordinates) => expect(readPosition(text)).toEqual(coordinates));
