import { expect, test } from "vitest";
import { crosswalks } from "../../../src/formats/dublin-core/crosswalks.ts";
import { dublinCoreDocument } from "../../../src/formats/dublin-core/document.ts";
import { createSiteUrls } from "../../../src/formats/site-urls.ts";
import { elementsOf } from "../../../src/model/elements/by-kind.ts";
import { rewriteDocument } from "../../../src/model/elements/walk.ts";
import { smallCatalogue } from "../../support/catalogue.ts";
import { describeNeeding } from "../../support/needs.ts";
import { elementsIn, named, schemaFaults, texts } from "../xml/support.ts";

const addresses = createSiteUrls("https://example.org/photos");
const scan = { format: "JPEG", width: 40, height: 30, stored: { sha256: "a".repeat(64), colour: "#808080" } };
const on = (text) => ({ date: { text } });

async function setUp() {
  const made = await smallCatalogue();
  const xml = async (id, format = "oai_dc") => dublinCoreDocument(await made.visitor.view(id), format, addresses);
  return { ...made, xml, actor: (name) => made.add("actor", null, { name }) };
}

test("the Night Watch has a format for its negative, film copy and TIFF, and no date", async () => {
  const { add, actor, xml, collection } = await setUp();
  const item = await add("item", collection, {
    title: "The Night Watch",
    creators: [{ actor: await actor("Rembrandt van Rijn") }],
    dates: [{ ...on("1642"), role: "depicted" }],
    languages: ["nl"],
  });
  const negative = await add("photograph", item, {
    code: "xxxyyyzzz",
    process: { other: "gelatin silver" },
    polarity: "negative",
    base: "cellulose nitrate",
    made: on("1929"),
    dimensions: [{ height: 12, width: 16, unit: "cm" }],
  });
  const film = await add("photograph", item, {
    code: "æææøøøååå",
    status: "reproduction",
    source: negative,
    base: "polyester",
    made: on("1990"),
    dimensions: [{ height: 6, width: 9, unit: "cm" }],
  });
  const tiff = { format: "TIFF", colourSpace: "RGB 8 bit", width: 2000, height: 2000 };
  await add("digital-file", item, { ...tiff, code: "777666555", source: film, made: on("2002") });

  for (const [format, coverage] of Object.entries({ oai_dc: "dc:coverage", qdc: "dcterms:temporal" })) {
    const record = await xml(item, format);
    expect(texts(record, "dc:format")).toEqual([
      "gelatin silver, negative on cellulose nitrate (1929), 12 x 16 cm, No. xxxyyyzzz",
      "photograph on polyester, copy of xxxyyyzzz (1990), 6 x 9 cm, No. æææøøøååå",
      "TIFF file, RGB 8 bit, copy of æææøøøååå (2002), 2000 x 2000 pixels, No. 777666555",
    ]);
    expect([texts(record, "dc:creator"), texts(record, coverage)]).toEqual([["Rembrandt van Rijn"], ["1642"]]);
    expect(record).not.toMatch(/:(date|created|language|medium|extent|rights|license)\b/);
  }
});

test("an undated original takes the date of exposure; a scan does not, nor does the date of what is shown", async () => {
  const { add, xml, collection } = await setUp();
  const painting = { ...on("1642"), role: "depicted" };
  const item = await add("item", collection, { dates: [painting, { ...on("um 1865"), status: "approximately" }] });
  const print = { process: "albumen print", technique: "Albumin auf Karton" };
  await add("photograph", item, { ...print, dimensions: [{ part: "image area", height: 22.7, unit: "cm" }] });
  await add("digital-file", item, scan);
  await add("digital-file", item, scan);
  expect(texts(await xml(item), "dc:format")).toEqual([
    "albumen print, Albumin auf Karton (um 1865), height 22.7 cm (image area)",
    "JPEG file, 40 x 30 pixels",
    "JPEG file, 40 x 30 pixels",
  ]);
  expect(texts(await xml(item), "dc:coverage")).toEqual(["um 1865", "1642 (depicted)"]);

  const other = await add("item", collection, { dates: [painting] });
  await add("photograph", other, { made: { ...on("1929"), status: "approximately" } });
  await add("photograph", other, { process: "calotype", technique: "Waxed calotype" });
  expect(texts(await xml(other), "dc:format")).toEqual(["photograph (1929, approximately)", "Waxed calotype"]);
});

test("an item's elements go where chapter V puts them", async () => {
  const { add, edit, actor, xml, collection } = await setUp();
  const concept = (label, scheme) => add("concept", null, { label, scheme });
  const licence = "https://creativecommons.org/licenses/by/4.0/";
  await edit(collection, { copyright: { licence, holders: [{ actor: await actor("Heirs") }] } });
  const album = await add("grouping", collection, { title: "Album 2" });
  const model = await add("item", collection, { title: "Sketch" });
  const item = await add("item", album, {
    code: "HV/7",
    title: "Quay",
    otherTitles: [{ title: "Kade", language: "nl" }],
    description: "Low tide.",
    creators: [{ actor: await actor("Maker"), function: "photographer", note: "attributed" }],
    names: [
      { actor: await actor("Helper"), function: "retoucher" },
      { actor: await actor("Skipper"), function: "depicted" },
      { actor: await actor("Lender"), function: "owner" },
    ],
    subjects: [await concept("quays", "Local list")],
    places: [
      { place: await concept("Leith"), role: "depicted" },
      { place: await concept("Bergen"), role: "related" },
    ],
    dates: [on("1902"), { ...on("1905"), kind: "publication" }],
    related: [{ relation: "is based on", record: model }],
  });
  const file = await add("digital-file", item, { ...scan, references: ["Harbour Annual 1905"] });

  const qdc = await xml(item, "qdc");
  expect(
    elementsIn(qdc)
      .slice(1)
      .map(({ name, text }) => `${name} ${text}`),
  ).toEqual([
    "dc:title Quay",
    "dcterms:alternative Kade",
    "dc:creator Maker (attributed)",
    "dc:subject quays (Local list)",
    "dc:subject Skipper",
    "dc:description Low tide.",
    "dc:publisher Harbour Museum",
    "dc:contributor Helper (retoucher)",
    "dc:contributor Skipper (depicted)",
    "dc:source Lender (owner)",
    "dc:type Image",
    "dc:type StillImage",
    "dc:format JPEG file, 40 x 30 pixels",
    `dc:identifier https://example.org/photos/records/${item}`,
    "dc:identifier HV/7",
    "dc:source Harbour views",
    "dc:source Harbour Museum",
    "dcterms:isPartOf Album 2",
    `dcterms:isPartOf https://example.org/photos/records/${album}`,
    "dc:relation Sketch (this is based on it)",
    `dc:relation https://example.org/photos/records/${model}`,
    "dcterms:isReferencedBy Harbour Annual 1905",
    `dcterms:hasFormat https://example.org/photos/files/${file}/thumbnail.jpg`,
    "dcterms:spatial Leith (depicted)",
    "dcterms:spatial Bergen (related)",
    "dcterms:temporal 1902",
    "dcterms:temporal 1905 (publication)",
    `dcterms:license ${licence}`,
    "dc:rights Heirs (copyright holder)",
  ]);
  expect(named(qdc, "dcterms:alternative")[0].attributes).toEqual({ "xml:lang": "nl" });
  const values = (record) =>
    elementsIn(record)
      .slice(1)
      .map(({ text }) => text);
  expect(values(await xml(item))).toEqual(values(qdc));

  await edit(item, { restrictions: [{ effect: "hide images" }] });
  expect(await xml(item)).not.toContain("thumbnail");
});

test("a collection is a record too, and its children do not change it", async () => {
  const { add, xml, collection } = await setUp();
  const before = await xml(collection, "qdc");
  await add("item", await add("grouping", collection, { title: "Album" }), { title: "Quay" });
  expect(texts(before, "dc:type")).toEqual(["Collection"]);
  expect(await xml(collection, "qdc")).toBe(before);
});

test("without addresses a record goes by a URN and has no thumbnail", async () => {
  const { add, staff, collection } = await setUp();
  const item = await add("item", collection, { otherTitles: [{ title: "A quay" }] }, false);
  await add("digital-file", item, scan);
  const xml = dublinCoreDocument(await staff.view(item), "oai_dc");
  expect([texts(xml, "dc:identifier"), texts(xml, "dc:title")]).toEqual([[`urn:fototeca:${item}`], ["A quay"]]);
  expect(xml).not.toContain("thumbnail");
});

/** A document with a value in every declared element. `target` gives the record that a link points to. */
function filled(elements, target, secret = false) {
  const sample = (element, hidden) => {
    const text = hidden ? "SECRET" : 'A < "B" & T\u0003';
    if (element.code) return ["eng", "Latn", "7"].find((code) => element.code.pattern.test(code));
    if (element.type === "group") return filled(element.of, target, hidden);
    if (element.type === "link") return target(element.to, hidden);
    if (element.type === "choice") return element.open ? { other: text } : element.list.values.at(-1);
    if (element.type === "number" && element.schema.maxValue === 1) return 0.5;
    return { text, date: { text }, number: 7, flag: true, day: "1977-07-07", url: "https://example.org/%zz[" }[
      element.type
    ];
  };
  return Object.fromEntries(
    Object.entries(elements).flatMap(([name, element]) => {
      const value = element.automatic ? undefined : sample(element, secret || element.staffOnly);
      return value === undefined ? [] : [[name, element.repeats ? [value] : value]];
    }),
  );
}

async function fullViews(profile) {
  const { add, staff, institute } = await smallCatalogue();
  const none = () => undefined;
  const open = {
    actor: await add("actor", null, filled(elementsOf.actor, none)),
    concept: await add("concept", null, filled(elementsOf.concept, none)),
  };
  open.work = await add(
    "work",
    null,
    filled(elementsOf.work, ([kind]) => open[kind]),
  );
  const secret = {
    actor: await add("actor", null, { name: "SECRET" }),
    acquisition: await add("acquisition", institute, { code: "SECRET" }),
  };
  const full = async (kind, parent, more) => {
    const document = filled(elementsOf[kind], (to, hidden) => (hidden ? secret : open)[to[0]]);
    return add(kind, parent, { ...document, ...more }, false);
  };
  const collection = await full("collection", institute, { profile });
  open.collection = collection;
  const grouping = await full("grouping", collection);
  const item = await full("item", grouping);
  open.photograph = await full("photograph", item);
  await full("digital-file", item);
  return staff.views([collection, grouping, item]);
}

const withoutStaffOnly = (view) => ({
  ...view,
  document: rewriteDocument(view.kind, view.document, (value, element) => (element.staffOnly ? undefined : value)),
  physicalImages: view.physicalImages.map(withoutStaffOnly),
});

test.each([...crosswalks.keys()])("the %s crosswalk maps no staff-only element", async (profile) => {
  for (const view of await fullViews(profile)) {
    expect(JSON.stringify(view)).toContain("SECRET");
    const xml = dublinCoreDocument(view, "qdc", addresses);
    expect(xml).not.toContain("SECRET");
    expect(xml).toBe(dublinCoreDocument(withoutStaffOnly(view), "qdc", addresses));
  }
});

describeNeeding(["shared", "xmllint"], "by the official schemas", () => {
  test.each(["oai_dc", "qdc"])("%s is valid with awkward text in every element", async (format) => {
    const views = (await Promise.all([...crosswalks.keys(), "a profile of our own"].map(fullViews))).flat();
    const documents = views.flatMap((view) => [addresses, undefined].map((at) => dublinCoreDocument(view, format, at)));
    expect(texts(documents[0], "dc:title")[0]).toBe('A < "B" & T');
    expect(schemaFaults(format, documents)).toBe("");
  });
});
