import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { skosChunks } from "../../../../src/catalogue/authorities/thesauri/export.ts";
import { importSkos, isSkos } from "../../../../src/catalogue/authorities/thesauri/import.ts";
import { undoBatch } from "../../../../src/catalogue/records/write/undo.ts";
import { emptyCatalogue, titles } from "../../../support/catalogue.ts";
import { counts, importingCatalogue } from "../../../support/importing.ts";
import { describeNeeding, shared } from "../../../support/needs.ts";
import { file } from "../../../support/scratch.ts";

const PREFIXES = `@prefix skos: <http://www.w3.org/2004/02/skos/core#> . @prefix : <http://example.org/t/> .
@prefix geo: <http://www.w3.org/2003/01/geo/wgs84_pos#> . @prefix xl: <http://www.w3.org/2008/05/skos-xl#> .\n`;
const TURTLE = `${PREFIXES}
:all a skos:ConceptScheme ; skos:prefLabel "Things"@en ; skos:hasTopConcept :metal .
:shiny a skos:Collection ; skos:prefLabel "Shiny"@en ; skos:member :silver .
:metal a skos:Concept ; skos:prefLabel "metal"@en, "metaal"@nl ; skos:narrower :silver ; skos:broader :silver .
:silver a skos:Concept ; skos:inScheme :all ; skos:prefLabel "silver"@en, "zilver"@nl ; skos:altLabel "argentum"@la ;
  skos:scopeNote "Not <the> \\"colour\\" & tone"@en ; :checkedBy [ :name "Quillfeather" ] .
:bench a skos:Concept ; skos:prefLabel "bench"@en, "bank"@nl .
:lender a skos:Concept ; xl:prefLabel [ xl:literalForm "bank"@en ] .
:russia a skos:Concept ; skos:prefLabel "Russia"@en .
:spb a skos:Concept ; skos:prefLabel "St Petersburg"@en ; skos:broader :russia ; geo:lat 59.94 ; geo:long "30.31" ;
  <http://www.geonames.org/ontology#historicalName> "Leningrad" ; skos:exactMatch <https://sws.geonames.org/498817/> .`;
const thesaurus = (text = TURTLE) => file("things.ttl", text);
const TABLE = [
  "reference code,title,subject,place",
  "1,Spoon,zilver,",
  "2,Cup,Silver,",
  "3,Seat,bank,",
  "4,Quay,,St Petersburg",
];

const concepts = async (reader) => (await reader.search({ kinds: ["concept"] }, { limit: 100 })).hits;
const byUri = async (reader, end) => (await concepts(reader)).find(({ document }) => document.uri?.endsWith(end));
async function exported(from, options) {
  let text = "";
  for await (const chunk of skosChunks(from, options)) text += chunk;
  return text;
}

test.each(["before", "after"])("a thesaurus loaded %s the table leads to its records", async (order) => {
  const { catalogue, load, staff, visitor, byCode } = await importingCatalogue();
  if (order === "after") await load(TABLE, { approve: true });
  expect(counts(await importSkos(catalogue, thesaurus()))).toEqual([6, 0, 0, 0]);
  if (order === "before") await load(TABLE, { approve: true });

  expect((await byCode("1")).document.subjects).toEqual([(await byUri(staff, "silver")).id]);
  const filters = { subject: [(await byUri(staff, "metal")).id] };
  for (const reader of [staff, visitor]) {
    for (const query of ["silver", "zilver", "argentum", "metaal", { filters }])
      expect(await titles(reader, query)).toEqual(["Spoon", "Cup"]);
    for (const query of ["Leningrad", "Russia"]) expect(await titles(reader, query)).toEqual(["Quay"]);
    expect(await titles(reader, "bench")).toEqual([]);
  }
  expect((await byUri(staff, "spb")).document).toMatchObject({
    type: "place",
    coordinates: { latitude: "59.94", longitude: "30.31" },
    geonames: "https://sws.geonames.org/498817/",
  });
  expect((await load(TABLE, { approve: true })).batch).toBeNull();
  expect((await importSkos(catalogue, thesaurus())).batch).toBeNull();
  expect(counts(await load([TABLE[0], "2,Cup,metal,"]))).toEqual([0, 1, 0, 0]);
});

test("undoing a thesaurus gives the plain terms back, and it can be loaded afresh", async () => {
  const { catalogue, load, staff } = await importingCatalogue();
  await load(TABLE);
  const before = (await concepts(staff)).map(({ document }) => document);
  expect(await importSkos(catalogue, thesaurus(), { dryRun: true })).toMatchObject({ batch: null, created: 6 });
  await undoBatch(catalogue, (await importSkos(catalogue, thesaurus())).batch);
  expect((await concepts(staff)).map(({ document }) => document)).toEqual(before);
  expect(await titles(staff, "silver")).toEqual(["Cup"]);
  expect((await importSkos(catalogue, thesaurus())).created).toBe(6);
});

test("a new edition keeps a person's edit, and a file of translations only adds", async () => {
  const { catalogue, staff, edit } = await emptyCatalogue();
  await importSkos(catalogue, thesaurus());
  await edit((await byUri(staff, "silver")).id, { notes: [{ note: "Ours" }] });
  const report = await importSkos(catalogue, thesaurus(TURTLE.replace("Not <", "Never <").replace("argentum", "Ag")));
  expect(counts(report)).toEqual([0, 1, 5, 0]);
  expect(report.problems.at(-1)).toMatchObject({ field: "Notes" });
  const german = file("de.ttl", `${PREFIXES}:silver skos:prefLabel "Silber"@de .`);
  await importSkos(catalogue, german);
  expect((await importSkos(catalogue, german)).batch).toBeNull();
  const { labels, notes, broader } = (await byUri(staff, "silver")).document;
  expect(labels.map(({ label }) => label)).toEqual(["silver", "zilver", "Ag", "Silber"]);
  expect([notes, broader.length]).toEqual([[{ note: "Ours" }], 1]);
});

test("the public export holds only terms in public use, without unmapped statements", async () => {
  const { catalogue, load } = await importingCatalogue();
  await importSkos(catalogue, thesaurus());
  await load(TABLE.slice(0, 2), { approve: true });
  expect(await exported(catalogue, { syntax: "turtle" })).toContain("Quillfeather");
  const text = await exported(catalogue, { syntax: "turtle", public: true });
  expect(text).toContain("metaal");
  expect(text).not.toMatch(/Quillfeather|bench/);
});

const rdfXml = (doctype, label) => `<?xml version="1.0"?>\n<!DOCTYPE rdf:RDF [${doctype}]>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://www.w3.org/2004/02/skos/core#">
<Concept rdf:about="http://example.org/a"><prefLabel>${label}</prefLabel></Concept></rdf:RDF>`;

test("RDF/XML is read with its own entities and CDATA, in UTF-16 too", async () => {
  const { catalogue, staff } = await emptyCatalogue();
  const xml = rdfXml('<!ENTITY a "caf&#233;"><!ENTITY b "&a;s">', "&b; <![CDATA[& bars]]><!-- x -->!");
  const path = file("terms.txt", Buffer.from(`\uFEFF${xml}`, "utf16le"));
  expect(await isSkos(path)).toBe(true);
  expect(await isSkos(file("table.csv", "title\nhttp://www.w3.org/2004/02/skos/core#Concept\n"))).toBe(false);
  await importSkos(catalogue, path);
  expect((await concepts(staff)).map(({ title }) => title)).toEqual(["cafés & bars!"]);
});

test("a file that is cut off, malformed or leans on another file is refused whole", async () => {
  const { catalogue, staff } = await emptyCatalogue();
  const outside = rdfXml(`<!ENTITY x SYSTEM "${file("other.txt", "outside")}">`, "&x;");
  await expect(importSkos(catalogue, file("a.rdf", outside))).rejects.toThrow(/a\.rdf.*never opened/);
  await expect(importSkos(catalogue, file("b.rdf", rdfXml("", "x").slice(0, -10)))).rejects.toThrow(
    /b\.rdf line 4.*cut off/,
  );
  await expect(importSkos(catalogue, thesaurus(`${TURTLE}\n:x :y`))).rejects.toThrow(/things\.ttl.*line \d+/);
  expect(await concepts(staff)).toEqual([]);
});

async function roundTrip(catalogue, syntax) {
  const path = file("export", await exported(catalogue, { syntax }));
  const triples = (of) =>
    execFileSync("rapper", ["-q", "-i", syntax, "-o", "ntriples", of], { encoding: "utf8", maxBuffer: 1e8 })
      .replace(/_:\w+/g, "_:")
      .split("\n")
      .sort();
  const second = (await emptyCatalogue()).catalogue;
  await importSkos(second, path);
  expect(triples(file("again", await exported(second, { syntax })))).toEqual(triples(path));
  expect((await importSkos(catalogue, path)).created).toBe(0);
}

describeNeeding(["rapper"], "an export", () => {
  test.each(["turtle", "rdfxml"])("as %s is valid, and reads back the same", async (syntax) => {
    const { catalogue, add } = await emptyCatalogue();
    await importSkos(catalogue, thesaurus());
    await add("concept", null, {
      label: "Oslo",
      type: "place",
      formerNames: [{ name: "Kristiania", during: { text: "1877-1924" } }],
    });
    await roundTrip(catalogue, syntax);
  });
});

describeNeeding(["shared"], "published thesauri", () => {
  test.each([
    ["europeana-photography.rdf", 560, 3, 0],
    ["rda-production-method.rdf", 21, 1, 0],
    ["unesco-thesaurus.ttl", 4414, 1, 95],
    ["iptc-mediatopics.ttl", 1361, 1, 0],
  ])("%s loads whole", { timeout: 120_000 }, async (name, total, schemes, groups) => {
    const { catalogue, staff } = await emptyCatalogue();
    const path = shared("data", "skos", name);
    expect(await isSkos(path)).toBe(true);
    expect(await importSkos(catalogue, path)).toMatchObject({ created: total, thesaurus: { schemes, groups } });
    expect((await staff.search({ kinds: ["concept"] })).total).toBe(total);
    expect(await importSkos(catalogue, path)).toMatchObject({ batch: null, unchanged: total });
  });
});
