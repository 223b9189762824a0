import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exportTo } from "../../src/catalogue/export/export.ts";
import { importFiles } from "../../src/catalogue/import/import.ts";
import { addFilterTerms } from "../../src/store/schema/filter-terms.ts";
import { found, linkTo, site } from "../site/support.ts";
import { emptyCatalogue, titles } from "../support/catalogue.ts";
import { everything } from "../support/exchange.ts";
import { scratch } from "../support/scratch.ts";

const DAY = 86_400;
const { catalogue, add, edit, wait, visitor, staff, institute, collection, html, get, scan } = await site();
const definition = JSON.stringify({ extends: "sepiades", staffOnly: ["item.accessionNumber", "item.publisher"] });
await add("profile", institute, { name: "discreet", definition });
const discreet = await add("collection", institute, { title: "Discreet", profile: "discreet" });
const album = await add("grouping", collection, { title: "Album" });
const train = await add("item", album, {
  title: "Cane train, Cairns, 1930",
  dates: [{ date: { text: "4 May 1930" } }],
  accessionNumber: "83-10-21",
  partOf: ["Rawson Family Archive"],
  restrictions: [{ effect: "no download", until: "2099-01-01", note: "SECRET-REASON" }],
});
await scan(train, { code: "scan-1.tif" });
await add("item", album, { title: "SECRET-DRAFT", accessionNumber: "83-10-21" }, false);
await add("item", discreet, { title: "Kept", accessionNumber: "83-10-21", publisher: "SECRET Press" });
wait(40 * DAY);
const letter = await add("item", collection, {
  title: "Letter",
  accessionNumber: "83-10-21",
  publisher: "Art Library, State Library",
  resourceType: "Text",
  related: [{ relation: "is version of", record: train }],
  relatedElsewhere: ["Is replaced by: ISBN 0-00-000000-0"],
});
const slide = await add("item", collection, {
  title: "Slide",
  resourceType: "Still image",
  relatedImages: [{ record: train, relation: "copy of" }],
});
const slideScan = await scan(slide);
await add("digital-file", slide, { stored: { mediaType: "image/tiff" } });
await add("digital-file", letter, { stored: { mediaType: "image/png" } }, false);

const filtered = async (facet, value, reader = visitor) =>
  (await titles(reader, { filters: { [facet]: [value] } })).map((title) => title.split(/[ ,]/)[0]).sort();

test.each([
  ["publisher", "state library", ["Letter"]],
  ["publisher", "Harbour Museum", ["Cane", "Kept", "Slide"]],
  ["publisher", "SECRET Press", []],
  ["type", "image", ["Cane", "Kept", "Slide"]],
  ["type", "StillImage", ["Slide"]],
  ["type", "text", ["Letter"]],
  ["format", "image/jpeg", ["Cane", "Slide"]],
  ["format", "tif", ["Slide"]],
  ["format", "image/png", []],
  ["accession", "83-10-21", ["Cane", "Letter"]],
  ["created", "2030-06-01", ["Cane", "Kept"]],
  ["created", "2030-06-02/..", ["Letter", "Slide"]],
  ["created", "2029", []],
  ["modified", "July 2030", ["Letter", "Slide"]],
])("a visitor's filter %s=%s finds %j", async (facet, value, expected) => {
  expect(await filtered(facet, value)).toEqual(expected);
});

test("staff also find what is withheld, and a date that is none is refused", async () => {
  expect(await filtered("publisher", "SECRET Press", staff)).toEqual(["Kept"]);
  expect(await filtered("format", "png", staff)).toEqual(["Letter"]);
  await expect(filtered("created", "soon")).rejects.toThrow(/created takes a day/);
});

test("the accession number and the whole lead to their other records", async () => {
  const page = await html(`/records/${train}`);
  expect(await html(linkTo(page, "83-10-21"))).toMatch(/2 results/);
  expect(await html(linkTo(page, "Rawson"))).toMatch(/1 result\b/);
  expect(await html("/search/advanced?f.type=text")).toMatch(/name="f.type"[^>]*value="text"/);
});

test("a citation has its year once, and none of them names a scan's file", async () => {
  const [citation] = found(await html(`/records/${train}`), /id="citation">([^<]*)/g);
  expect(citation).toContain("Cane train, Cairns, 4 May 1930. Harbour Museum");
  for (const file of ["ris", "bib"]) expect(await html(`/records/${train}/citation.${file}`)).not.toContain("scan-1");
});

test("Dublin Core lists the public parts, and a restriction without its reason or end", async () => {
  const parts = found(await html(`/records/${album}/qdc.xml`), /<dcterms:hasPart[^>]*>([^<]*)/g);
  expect(parts).toEqual(["Cane train, Cairns, 1930", expect.stringContaining(train)]);
  const harvested = await html(`/oai?verb=GetRecord&metadataPrefix=qdc&identifier=oai:fototeca:${album}`);
  expect(harvested).toContain("<dc:title");
  expect(harvested).not.toContain("hasPart");
  const restricted = await html(`/records/${train}/oai_dc.xml`);
  expect(found(restricted, /<dc:rights[^>]*>([^<]*)/g)).toEqual([expect.stringContaining("not downloaded")]);
  expect(restricted).not.toMatch(/SECRET|2099/);
});

test.each(["oai_dc", "qdc"])("%s with parts and restrictions gives the same tree again", async (format) => {
  const folder = scratch();
  await exportTo(catalogue, folder, { format });
  expect(readFileSync(join(folder, `fototeca-${album}.xml`), "utf8")).not.toContain("SECRET");
  const other = await emptyCatalogue();
  const files = [collection, album, train].map((id) => join(folder, `fototeca-${id}.xml`));
  await importFiles(other.catalogue, files, {});
  const byKind = Object.fromEntries((await everything(other.staff)).map((view) => [view.kind, view]));
  expect(byKind.item.ancestors.slice(1).map(({ label }) => label)).toEqual(["Harbour views", "Album"]);
  expect(byKind.item.document.restrictions).toEqual([{ effect: "no download" }]);
  expect(JSON.stringify(byKind.grouping.document)).not.toContain("Cane");
});

test("a relation has its refinement, or in simple Dublin Core its words", async () => {
  const qualified = await html(`/records/${letter}/qdc.xml`);
  expect(qualified).toContain("<dcterms:isVersionOf>Cane train, Cairns, 1930<");
  expect(qualified).toContain("<dcterms:isReplacedBy>ISBN 0-00-000000-0<");
  expect(await html(`/records/${letter}/oai_dc.xml`)).toContain("<dc:relation>Is version of: Cane train");
});

test("MARC has three sizes, and no research size where downloads are forbidden", async () => {
  const sizesOf = async (id) => found(await html(`/records/${id}/marcxml.xml`), /code="y">([^<]*)/g).slice(1);
  expect(await sizesOf(slide)).toEqual(["Thumbnail", "Preview", "Research"]);
  expect(await sizesOf(train)).toEqual(["Thumbnail", "Preview"]);
  const [, , preview, research] = found(await html(`/records/${slide}/marcxml.xml`), /code="u">([^<]*)/g);
  for (const url of [preview, research]) expect((await get(new URL(url).pathname)).statusCode).toBe(200);
  expect(research).toContain(slideScan);
});

test("the migration gives older entries the terms that a save gives", async () => {
  const { db } = catalogue.store;
  const read = () => db.selectFrom("records").select(["n", "entry"]).orderBy("n").execute();
  const termsOf = (rows) => rows.map(({ entry }) => JSON.parse(entry).terms.map(String).sort());
  const saved = await read();
  for (const { n, entry } of saved) {
    const older = JSON.parse(entry);
    older.terms = older.terms.filter(([facet]) => !/^(publisher|type|format|accession|partOf)$/.test(facet));
    await db
      .updateTable("records")
      .set({ entry: JSON.stringify(older) })
      .where("n", "=", n)
      .execute();
  }
  expect(termsOf(await read())).not.toEqual(termsOf(saved));
  await addFilterTerms(db);
  expect(termsOf(await read())).toEqual(termsOf(saved));
});

test("under CDWA a related image is named by its label", async () => {
  await edit(collection, { profile: "cdwa" });
  const label = "Cane train, Cairns, 1930; digital image; 4 May 1930; Harbour Museum";
  for (const path of ["", "/qdc.xml"]) expect(await html(`/records/${slide}${path}`)).toContain(label);
});

test("under Picture Queensland the page names the publisher and the holder", async () => {
  await edit(collection, { profile: "queensland" });
  await edit(institute, { statements: { publisher: "Oxley Library", source: "Item is held by Oxley Library" } });
  const page = await html(`/records/${slide}`);
  expect(page).toMatch(/held-by.*Harbour Museum.*Item is held by Oxley Library/s);
  expect(await html(linkTo(page, "Oxley Library"))).toMatch(/3 results/);
});

test("a record was modified when it or a visible physical image was last saved", async () => {
  wait(40 * DAY);
  await edit(slideScan, { altText: "A slide" });
  await add("photograph", letter, { code: "L1" }, false);
  expect(await filtered("modified", "2030-08")).toEqual(["Slide"]);
  expect(await filtered("modified", "2030-08", staff)).toEqual(["Letter", "Slide"]);
  expect(await filtered("created", "2030-08")).toEqual([]);
});
