import { readFileSync } from "node:fs";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import sharp from "sharp";
import { expect, test } from "vitest";
import { namesApi } from "../../../src/api/names.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { scansApi } from "../../../src/api/scans.ts";
import { suggestionsApi } from "../../../src/api/suggestions.ts";
import { archiveCatalogue } from "../../../src/catalogue/archive/archive.ts";
import { pendingSuggestions } from "../../../src/store/suggestions.ts";
import { xmp } from "../../images/handmade.ts";
import { staffedCatalogue } from "../../support/api.ts";
import { titles } from "../../support/catalogue.ts";
import { describeNeeding, shared } from "../../support/needs.ts";
import { scratch } from "../../support/scratch.ts";
import { restored } from "../archive/support.ts";
import { scanCatalogue } from "./support.ts";

const face = { left: 0.1, top: 0.2, width: 0.2, height: 0.1 };
const sign = { left: 0.7, top: 0.6, width: 0.2, height: 0.2 };
const scanDocument = (code, more = {}) => ({ code, width: 1000, height: 500, stored: { colour: "#808080" }, ...more });

/** A public item whose scan has alternative text, a person in a box and an inscription. */
async function marked() {
  const made = await staffedCatalogue();
  const item = await made.add("item", made.collection, { title: "Crew" });
  const anna = await made.add("actor", null, { name: "Anna Berg" });
  const regions = [
    { actor: anna, note: "with the oar", ...face },
    { transcription: "Zeemeeuw <b>", ...sign },
  ];
  const file = await made.add(
    "digital-file",
    item,
    scanDocument("a.jpg", { altText: "Five rowers on a jetty", regions }),
  );
  const get = (url) => made.server.inject(url);
  return {
    ...made,
    ...{ item, anna, file, get },
    /** For each word, whether any of the public's ways to the item gives it, after checking that all agree. */
    async publicWords() {
      const words = ["Berg", "oar", "Zeemeeuw", "rowers"];
      const page = (await get(`/records/${item}`)).body;
      const json = (await get(`/api/v1/public/records/${item}`)).body;
      const has = (text) => words.filter((word) => new RegExp(`\\b${word}\\b`).test(text));
      const found = [];
      for (const word of words) if ((await titles(made.visitor, word)).length > 0) found.push(word);
      expect([has(page), has(json)]).toEqual([found, found]);
      const byName = await titles(made.visitor, { filters: { name: [anna] } });
      const hasName = found.includes("Berg");
      expect([byName.length > 0, (await made.visitor.view(anna)) !== undefined]).toEqual([hasName, hasName]);
      return found;
    },
    suggest: (form) =>
      made.server.inject({
        method: "POST",
        url: `/records/${item}/suggest`,
        headers: { "content-type": "application/x-www-form-urlencoded" },
        payload: String(new URLSearchParams({ field: "name", value: "Piet Visser", image: file, ...form })),
      }),
  };
}

test("the chosen order holds in views, lists, manifests and exports, and can be undone", async () => {
  const { as, add, collection, visitor, server } = await staffedCatalogue();
  const id = await add("item", collection, { title: "Quay" });
  const front = await add("digital-file", id, scanDocument("front.jpg", { side: "recto" }));
  const detail = await add("digital-file", id, scanDocument("detail.jpg"));
  const back = await add("digital-file", id, scanDocument("back.jpg", { side: "verso" }));
  const orderIn = async (url) => [
    ...new Set((await server.inject(url)).body.match(RegExp(`${front}|${detail}|${back}`, "g"))),
  ];

  const { batch } = await as.cataloguer.call(scansApi.reorder, { id, files: [back] });
  for (const url of [`/records/${id}`, `/iiif/manifest/${id}`, `/api/v1/public/records/${id}`])
    expect([url, await orderIn(url)]).toEqual([url, [back, front, detail]]);
  expect(await orderIn("/search?q=quay")).toEqual([back]);
  const later = await add("digital-file", id, scanDocument("later.jpg", { side: "recto" }));
  expect((await visitor.view(id)).physicalImages.map((each) => each.id)).toEqual([back, front, detail, later]);

  await as.cataloguer.call(recordsApi.undo, { id: batch });
  expect((await visitor.view(id)).picture.file).toBe(front);
  expect(await as.editor.status(scansApi.reorder, { id, files: [collection] })).toBe(400);
  expect(await as.contributor.status(scansApi.reorder, { id, files: [back] })).toBe(404);
});

test("boxes and alternative text are hidden with the picture, until the day that it opens", async () => {
  const { publicWords, edit, collection, wait, get, item, staff } = await marked();
  const all = ["Berg", "oar", "Zeemeeuw", "rowers"];
  expect(await publicWords()).toEqual(all);
  expect((await get(`/records/${item}`)).body).toMatch(/alt="Five rowers on a jetty".*top left.*Zeemeeuw &lt;b&gt;/s);
  await edit(collection, { restrictions: [{ effect: "hide images", until: "2030-06-03" }] });
  expect([await publicWords(), await titles(staff, "Berg Zeemeeuw")]).toEqual([[], ["Crew"]]);
  wait(2 * 86_400);
  expect(await publicWords()).toEqual(all);
});

test("a private name takes its box with it, and so does a crop; the other box follows the crop and a turn", async () => {
  const { publicWords, edit, anna, file, visitor, item } = await marked();
  await edit(anna, { visibility: "contacts only" });
  expect(await publicWords()).toEqual(["Zeemeeuw", "rowers"]);
  await edit(anna, { visibility: "public" });
  await edit(file, { adjustments: { crop: { left: 0.5, top: 0, width: 0.5, height: 1 }, turn: "right" } });
  expect(await publicWords()).toEqual(["Zeemeeuw", "rowers"]);
  expect((await visitor.view(item)).picture.regions).toEqual([
    { transcription: "Zeemeeuw <b>", left: 0.2, top: 0.4, width: 0.2, height: 0.4 },
  ]);
});

test("a box follows a merge of names, and the archive carries boxes and suggested ones", async () => {
  const { as, add, anna, item, catalogue, visitor, suggest, institute } = await marked();
  const kept = await add("actor", null, { name: "Berg, Johanna" });
  await as.editor.call(namesApi.merge, { keep: kept, merge: [anna] });
  await suggest({ left: 10, top: 10, width: 5, height: 5 });
  const bag = scratch();
  await archiveCatalogue(catalogue, bag);
  const copy = await restored(bag);
  const { picture } = await copy.visitor.view(item);
  expect(picture).toEqual((await visitor.view(item)).picture);
  expect(picture.regions[0]).toMatchObject({ actor: kept, ...face });
  expect((await pendingSuggestions(copy.catalogue.store.db, institute))[0].region).toContain('"width":0.05');
});

test("a visitor's box is drawn on the adjusted picture, waits, and is stored on the original", async () => {
  const { as, edit, file, suggest, staff, visitor, item } = await marked();
  await edit(file, { adjustments: { turn: "right" } });
  expect((await suggest({ left: "10", top: "20", width: "30", height: "40" })).statusCode).toBe(303);
  expect((await suggest({ field: "inscription", value: "Anno 1911", note: "faint" })).statusCode).toBe(303);
  expect(await titles(visitor, "Visser OR Anno")).toEqual([]);
  const { suggestions } = await as.cataloguer.call(suggestionsApi.list);
  expect(suggestions.map(({ box }) => box)).toContainEqual({ left: 0.1, top: 0.2, width: 0.3, height: 0.4 });
  for (const { id } of suggestions) await as.cataloguer.call(suggestionsApi.apply, { id });
  const { regions } = (await staff.view(file)).document;
  const credit = { note: "Suggested by a visitor" };
  expect(regions).toContainEqual({
    actor: expect.any(String),
    ...credit,
    left: 0.2,
    top: 0.6,
    width: 0.4,
    height: 0.3,
  });
  expect(regions).toContainEqual({ transcription: "Anno 1911", ...credit, left: 0, top: 0, width: 1, height: 1 });
  expect([await titles(visitor, "Visser Anno"), (await staff.view(item)).document.comments]).toEqual([
    ["Crew"],
    expect.stringContaining("faint"),
  ]);
});

test.each([
  { left: "10" },
  { left: "ten", top: "0", width: "5", height: "5" },
  { left: "100", top: "0", width: "5", height: "5" },
  { left: "-1", top: "0", width: "5", height: "5" },
])("a box that is not on the picture is sent back to be checked: %j", async (box) => {
  const { statusCode, body } = await (await marked()).suggest(box);
  expect([statusCode, body]).toEqual([400, expect.stringContaining("Please check: Where in the picture?")]);
});

const region = (name, area) =>
  `<rdf:li rdf:parseType="Resource"><mwg-rs:Name>${name}</mwg-rs:Name><mwg-rs:Type>Face</mwg-rs:Type><mwg-rs:Area ${area}/></rdf:li>`;
const described = (orientation, format = "jpeg") =>
  sharp({ create: { width: 60, height: 40, channels: 3, background: "grey" } })
    .withMetadata({ orientation })
    .withXmp(
      xmp(`<Iptc4xmpCore:AltTextAccessibility xmlns:Iptc4xmpCore="http://iptc.org/std/Iptc4xmpCore/1.0/xmlns/"><rdf:Alt>
        <rdf:li xml:lang="nl">Twee roeiers</rdf:li><rdf:li xml:lang="x-default">Two rowers</rdf:li></rdf:Alt></Iptc4xmpCore:AltTextAccessibility>
        <mwg-rs:Regions xmlns:mwg-rs="http://www.metadataworkinggroup.com/schemas/regions/" xmlns:a="http://ns.adobe.com/xmp/sType/Area#" rdf:parseType="Resource">
        <mwg-rs:RegionList><rdf:Bag>
        ${region("Anna Berg", 'a:x="0.2" a:y="0.3" a:w="0.2" a:h="0.4"')}
        ${region("Piet Visser", 'a:x="1" a:y="0.5" a:w="0.2" a:h="0.2"')}
        ${region("Unknown", 'a:x="0.5" a:y="0.5" a:w="0.2" a:h="0.2"')}
        </rdf:Bag></mwg-rs:RegionList></mwg-rs:Regions>`),
    )
    .toFormat(format);

test.each(["jpeg", "avif"])(
  "a turned %s brings its alternative text and its faces, upright and cut at its edges",
  async (format) => {
    const { loadImages, items } = await scanCatalogue();
    await loadImages({ [`crew.${format}`]: described(6, format) });
    const [{ picture, linked }] = await items();
    expect(picture).toMatchObject({ altText: "Two rowers", width: 40, height: 60 });
    expect(picture.regions.map(({ actor, ...box }) => [linked[actor].label, box])).toEqual([
      ["Anna Berg", { left: 0.5, top: 0.1, width: 0.4, height: 0.2 }],
      ["Piet Visser", { left: 0.4, top: 0.9, width: 0.2, height: 0.1 }],
    ]);
  },
);

test("skipped people and captions bring no box and no alternative text", async () => {
  const { loadImages, items } = await scanCatalogue();
  await loadImages({ "crew.jpg": described(1) }, { skipEmbedded: ["people=Anna Berg", "caption"] });
  const [{ picture, linked }] = await items();
  expect([picture.altText, picture.regions.map(({ actor }) => linked[actor].label)]).toEqual([
    undefined,
    ["Piet Visser"],
  ]);
});

describeNeeding(["shared"], "boxes in IIIF", () => {
  test("they are annotations of the canvas, valid by the schema", async () => {
    const { get, item } = await marked();
    const schema = JSON.parse(readFileSync(shared("schemas/iiif/iiif_3_0.json"), "utf8"));
    const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
    const manifest = (await get(`/iiif/manifest/${item}`)).json();
    expect(validate(manifest) || validate.errors).toBe(true);
    const [canvas] = manifest.items;
    expect(canvas.summary).toEqual({ none: ["Five rowers on a jetty"] });
    expect(canvas.annotations[0].items).toMatchObject([
      { target: `${canvas.id}#xywh=100,100,200,50`, body: [{ value: "Anna Berg" }, { value: "with the oar" }] },
      { target: `${canvas.id}#xywh=700,300,200,100`, body: { value: "<span>Zeemeeuw &#60;b&#62;</span>" } },
    ]);
  });
});
