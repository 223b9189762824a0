// Three invented records, each from its first save to its Dublin Core.
import { expect, test } from "vitest";
import { unapproveIncomplete } from "../../src/catalogue/profiles/obligations.ts";
import { buildRecord, createRecord, setApproved } from "../../src/catalogue/records/write/edit.ts";
import { dublinCoreDocument } from "../../src/formats/dublin-core/document.ts";
import { createSiteUrls } from "../../src/formats/site-urls.ts";
import { imageLabel } from "../../src/standards/cdwa/label.ts";
import { schemaFaults, texts } from "../formats/xml/support.ts";
import { smallCatalogue, titles } from "../support/catalogue.ts";
import { describeNeeding } from "../support/needs.ts";

const addresses = createSiteUrls("https://example.org");
const scan = (side) => ({ side, width: 4, height: 3, stored: { sha256: "a".repeat(64), colour: "#808080" } });
const dimensions = [{ height: 13, width: 18, unit: "cm" }];
const on = (text) => ({ date: { text } });

async function under(profile, institute = {}) {
  const made = await smallCatalogue();
  await made.edit(made.institute, institute);
  await made.edit(made.collection, { profile, descriptionLanguage: "eng", descriptionScript: "Latn" });
  return {
    ...made,
    term: (scheme, label) => made.add("concept", null, { type: "term", scheme, label }),
    xml: async (id, format = "qdc") => dublinCoreDocument(await made.visitor.view(id), format, addresses),
  };
}

async function daguerreotype() {
  const made = await under("daguerreobase", { authorisation: "BY-SA" });
  const { add, term, collection } = made;
  const item = await add(
    "item",
    collection,
    { title: "Two sisters", description: "Two girls at a table.", dates: [on("c. 1853")], authorisation: "BY-NC" },
    false,
  );
  const platemarks = [{ manufacturer: await add("actor", null, { name: "Varenne" }), silverNumber: "40" }];
  const size = await term("plate sizes", "sixth plate");
  const housing = {
    ...{ style: "Anglo-American", type: "6a hinged case", shape: "rectangle" },
    size: { height: 4, width: 5, depth: 1, unit: "in" },
    windowSize: { height: 60, width: 50, unit: "mm" },
    case: {
      coveringMaterial: await term("materials", "leather"),
      tray: { insert: "unknown" },
      cover: { cushionColour: await term("colours", "red") },
    },
  };
  const plates = [
    { number: "1", size, platemarks },
    { number: "2", size },
  ];
  await add("photograph", item, { code: "D-1", housing, plateCount: 2, stereo: true, plates }, false);
  const scans = {};
  for (const side of ["case recto", "case verso", "inside lid", "inside tray"])
    scans[side] = await add("digital-file", item, scan(side), false);
  await setApproved(made.catalogue, [item], true);
  return { ...made, item, scans };
}

async function slide() {
  const made = await under("cdwa", { visitingAddress: { city: "Hull" }, country: "GB" });
  const { add, term, collection } = made;
  const makers = [{ actor: await add("actor", null, { name: "Odile Marsh" }) }];
  const work = await add("work", null, {
    title: "Corn Exchange",
    types: [await term("work types", "hall")],
    makers,
    ...on("1856"),
  });
  const item = await add("item", collection, {
    view: { description: "view from the east", types: ["exterior view"] },
    works: [{ work, relation: "historical view" }],
    dates: [on("1961")],
    relatedImages: [{ label: "Survey set", relation: "part of", ...on("1970-9999") }],
  });
  await add("photograph", item, {
    code: "S-9",
    imageTypes: ["slide"],
    imageColour: "colour",
    measured: "35 mm",
    made: on("1985"),
  });
  return { ...made, item, work };
}

async function copyPrint() {
  const made = await under("queensland", { statements: { rights: "Free of copyright." } });
  const { add, edit, wait, collection } = made;
  const subjects = [
    await add("concept", null, { label: "wharves", scheme: "APT" }),
    await add("concept", null, { label: "Ferries", scheme: "LCSH" }),
  ];
  const names = [{ actor: await add("actor", null, { name: "Tarrant Studio" }), function: "photographic studio" }];
  const item = await add(
    "item",
    collection,
    { title: "Ferry at the wharf", subjects, names, dates: [on("ca. 1910")], accessionNumber: "12-3" },
    false,
  );
  await add("photograph", item, { code: "4711", physicalFormat: "copy print : b&w", history: "Bought at auction" });
  const file = await add("digital-file", item, scan());
  wait(86_400);
  await edit(item, {}, { approved: true });
  return { ...made, item, file };
}

test("a hinged-case stereo daguerreotype has facets, the institute's licence and its own Dublin Core", async () => {
  const { visitor, xml, item, scans } = await daguerreotype();
  const { hits, facets } = await visitor.search({ text: "varenne leather" });
  expect(hits[0].picture.file).toBe(scans["inside tray"]);
  const labels = ["housing", "material", "colour", "plate size", "platemark"].map((name) =>
    facets[name].map(({ label }) => label).sort(),
  );
  expect(labels).toEqual([["6a hinged case", "Anglo-American"], ["leather"], ["red"], ["sixth plate"], ["Varenne"]]);
  const record = await xml(item);
  expect(texts(record, "dc:type")).toEqual(["daguerreotype"]);
  expect(texts(record, "dc:language")).toEqual(["eng-Latn"]);
  expect(texts(record, "dc:format")).toContain("Housing size: height 101.6 mm, width 127 mm, depth 25.4 mm");
  expect(texts(record, "dcterms:license")).toEqual(["https://creativecommons.org/licenses/by-sa/4.0/"]);
  expect(texts(await xml(item, "oai_dc"), "dc:date")).toEqual(["c. 1853"]);
});

test("a missing obligation warns on a draft and blocks every way of approving", async () => {
  const { catalogue, add, edit, collection, item, scans, visitor } = await daguerreotype();
  const fresh = { kind: "item", parent: collection, document: { title: "Bare" } };
  const { record, warnings } = await createRecord(catalogue, fresh);
  expect(warnings.map(({ field }) => field)).toEqual(
    expect.arrayContaining(["Description", "Identification", "An image of the verso"]),
  );
  await expect(createRecord(catalogue, { ...fresh, approved: true })).rejects.toThrow(
    /Bare: Description; [^"]*; Housing size: Height; [^"]*An image of the recto; [^"]*\. Each is required [^"]*"daguerreobase"$/,
  );
  await expect(edit(record.id, {}, { approved: true })).rejects.toThrow("Bare: ");
  await expect(setApproved(catalogue, [record.id], true)).rejects.toThrow("Nothing was approved");
  const { changes, unmet } = await unapproveIncomplete(catalogue, [buildRecord({ ...fresh, approved: true })]);
  expect([changes[0].approved, unmet.size]).toEqual([false, 1]);
  await expect(add("photograph", item, { status: "reproduction" })).resolves.toBeTruthy();

  await setApproved(catalogue, [item, scans["case verso"]], false);
  await expect(edit(item, {}, { approved: true })).rejects.toThrow("only a draft has it");
  expect(await titles(visitor, "")).toEqual([]);
});

test("a slide of a building has a label, and is found by its work and the work's architect", async () => {
  const { visitor, xml, item, work, edit } = await slide();
  const view = await visitor.view(item);
  expect(imageLabel(view)).toBe("view from the east; colour slide; 1961; Harbour Museum (Hull, United Kingdom); S-9");
  expect(view.document.relatedImages[0].date).toEqual({ text: "1970-9999", edtf: "1970/..", earliest: "1970-01-01" });
  expect((await visitor.search({ text: "marsh", filters: { work: [work] } })).total).toBe(1);
  const record = await xml(item);
  expect(texts(record, "dc:relation")).toContain("Corn Exchange; hall; Odile Marsh; 1856 (historical view)");
  expect([texts(record, "dc:date"), texts(record, "dcterms:temporal")]).toEqual([["1985"], ["1961"]]);
  const dates = [{ date: { text: "after the war", earliest: "1945-01-01" } }];
  await edit(item, { dates }, { approved: false });
  await expect(edit(item, {}, { approved: true })).rejects.toThrow('The latest date of "after the war"');
});

test("a Queensland copy print gets the record's dates, generated identifiers and the institute's statements", async () => {
  const { xml, item, file } = await copyPrint();
  const record = await xml(item);
  const values = (...names) => names.flatMap((name) => texts(record, name));
  expect(values("dcterms:created", "dcterms:modified", "dcterms:temporal")).toEqual([
    "2030-06-01",
    "2030-06-02",
    "ca. 1910",
  ]);
  expect(values("dc:creator", "dc:contributor", "dc:type")).toEqual(["Unknown", "Tarrant Studio", "image"]);
  expect(values("dc:format", "dc:relation")).toEqual(["image/jpeg", "copy print : b&w", "12-3"]);
  expect(values("dc:rights", "dc:source")).toEqual(["Free of copyright.", "Item is held by Harbour Museum"]);
  expect(values("dc:identifier")).toEqual(
    expect.arrayContaining([item, "4711", addresses.image(file, "thumbnail"), addresses.image(file, "preview")]),
  );
  expect(record).not.toMatch(/tester|auction/);
});

test.each([
  ["queensland", { process: { other: "copy print : b&w" } }, "copy print : b&w"],
  ["queensland", { process: "albumen print", dimensions }, "albumen print ; 13 x 18 cm."],
  ["queensland", { technique: "drawing : b&w ; 13 x 18 cm.", dimensions }, "drawing : b&w ; 13 x 18 cm."],
  ["cdwa", { standardFormat: "cabinet", dimensions }, "cabinet, 13 x 18 cm"],
  ["cdwa", { measured: "5 x 7 inches", dimensions }, "5 x 7 inches"],
])("under %s, a photograph described as %j has a format", async (profile, photograph, format) => {
  const { add, collection, staff } = await under(profile);
  const item = await add("item", collection, { title: "Quay" }, false);
  await add("photograph", item, photograph, false);
  expect(texts(dublinCoreDocument(await staff.view(item), "oai_dc", addresses), "dc:format")).toEqual([format]);
});

test("under CDWA, a file is a digital image, and a name that is not depicted is a contributor", async () => {
  const { add, collection, xml, visitor } = await under("cdwa");
  const names = [{ actor: await add("actor", null, { name: "Ines Roe" }), function: "retoucher" }];
  const item = await add("item", collection, { title: "Quay", names, dates: [on("compiled 1989")] });
  await add("digital-file", item, { code: "F-1" });
  const view = await visitor.view(item);
  expect([imageLabel(view), view.date.edtf]).toEqual([
    "Quay; digital image; compiled 1989; Harbour Museum; F-1",
    "1989",
  ]);
  expect(texts(await xml(item), "dc:contributor")).toEqual(["Ines Roe (retoucher)"]);
});

describeNeeding(["shared", "xmllint"], "by the official schemas", () => {
  test.each(["oai_dc", "qdc"])("all three are valid %s", async (format) => {
    const documents = [];
    for (const { xml, item } of [await daguerreotype(), await slide(), await copyPrint()])
      documents.push(await xml(item, format));
    expect(schemaFaults(format, documents)).toBe("");
  });
});
