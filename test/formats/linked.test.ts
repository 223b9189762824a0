import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exportTo } from "../../src/catalogue/export/export.ts";
import { importFiles } from "../../src/catalogue/import/import.ts";
import { labelsOfProcess } from "../../src/model/lists/process-labels.ts";
import { provider } from "../server/oai/support.ts";
import { emptyCatalogue } from "../support/catalogue.ts";
import { exported } from "../support/exchange.ts";
import { describeNeeding, shared } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";
import { baseUrl, documents, linkedSample, scan } from "./linked-support.ts";
import { named, schemaFaults, texts } from "./xml/support.ts";

const sample = await linkedSample();
const { catalogue } = sample;
const values = (xml, name, attribute) => named(xml, name).map(({ attributes }) => attributes[attribute]);

test("EDM links to its contextual classes and to IIIF, and offers no more than may be downloaded", async () => {
  const { byId } = await documents(catalogue, "edm");
  const xml = byId[sample.item];
  expect(Object.keys(byId).sort()).toEqual([sample.item, sample.awkward, sample.cased, sample.slide].sort());
  expect(values(xml, "edm:rights", "rdf:resource")).toEqual(["http://creativecommons.org/licenses/by/4.0/"]);
  expect(values(xml, "dc:creator", "rdf:resource")).toEqual(values(xml, "edm:Agent", "rdf:about"));
  expect(texts(xml, "skos:prefLabel")).toEqual([
    "Roe, Ada",
    "Quays -- Norway",
    ...["daguerreotype", "silver photographs"].flatMap(labelsOfProcess),
    "4 March 1851",
  ]);
  expect(values(xml, "svcs:Service", "rdf:about")).toEqual([expect.stringContaining("/iiif/image/")]);
  expect(values(xml, "edm:isShownBy", "rdf:resource")[0]).toMatch(/preview\.jpg$/);
  expect(values(byId[sample.slide], "edm:isShownBy", "rdf:resource")[0]).toMatch(/full\/max/);
  expect(texts(byId[sample.slide], "wgs84_pos:lat")).toEqual(["53.7"]);
});

test("LIDO holds a daguerreotype's housing, plates, makers and owners", async () => {
  const xml = (await documents(catalogue, "lido")).byId[sample.cased];
  expect(texts(xml, "lido:measurementValue")).toEqual(["94", "82"]);
  expect(texts(xml, "lido:formatMeasurements")).toEqual(["sixth plate"]);
  expect(texts(xml, "lido:descriptiveNoteValue").join()).toMatch(
    /Case \(Main material: wood; Number of hinges: 2\).*Silver content: 40/,
  );
  expect(texts(xml, "lido:displayActorInRole")).toEqual(["Smith & Co", "Smith & Co", "Poe, Ann"]);
  expect(texts(xml, "lido:conceptID")).toContain("http://creativecommons.org/licenses/by-sa/4.0/");
  expect(texts(xml, "lido:linkResource")).toHaveLength(3);
});

test("VRA Core gives a work once, and each image its view, dates and relations", async () => {
  const { text } = await exported(catalogue, "vra", { ids: [sample.slide, sample.first, sample.item] });
  expect([named(text, "work").length, named(text, "image").length]).toEqual([2, 3]);
  expect(text.match(new RegExp(`type="imageOf" relids="r_${sample.work}"`, "g"))).toHaveLength(2);
  expect(text).toContain(`type="copyAfter" relids="r_${sample.first}"`);
  expect(text).toContain('<title type="generalView">from the east</title>');
  expect(text).toMatch(/"view">\s*<earliestDate>1962<.*?"creation">\s*<earliestDate>1975</s);
  expect(text).toContain('<relation type="partOf">Harbour</relation>');
});

test("EAC-CPF gives staff every actor, and the public only its own", async () => {
  const [staff, open] = [await documents(catalogue, "eac"), await documents(catalogue, "eac", { public: true })];
  const xml = open.byId[sample.architect];
  expect([texts(xml, "fromDate"), texts(xml, "targetRole"), texts(xml, "placeName")]).toEqual([
    ["1820"],
    ["employer"],
    ["Hull"],
  ]);
  expect(values(staff.byId[sample.closed], "eac", "audience")).toEqual(["internal"]);
  expect(staff.byId[sample.architect]).not.toContain("SECRET");
  expect(open.all.join()).not.toMatch(/SECRET|CLOSED/);
  expect((await documents(catalogue, "eac", { ids: [sample.item], public: true })).records).toBe(1);
});

test("a staff export has drafts, but nothing staff-only", async () => {
  const { add, institute, catalogue } = await linkedSample();
  await add("profile", institute, {
    name: "own",
    definition: JSON.stringify({ name: "own", staffOnly: ["item.description"] }),
  });
  const collection = await add("collection", institute, { profile: "own", copyright: { statement: "CC0" } });
  for (const approved of [true, false])
    await add(
      "digital-file",
      await add("item", collection, { title: "T", description: "SECRET-WORDS" }, approved),
      scan,
    );
  const written = async (format) => (await documents(catalogue, format)).all.join();
  const secrets = (text) => [...new Set(text.match(/(SECRET|CLOSED)-\w+/g))];
  expect(secrets(await written("edm"))).toEqual([]);
  expect(secrets(await written("lido"))).toEqual(["SECRET-DRAFT"]);
  expect(secrets((await exported(catalogue, "vra")).text)).toEqual(["SECRET-DRAFT"]);
});

describeNeeding(["shared", "xmllint", "rapper"], "others' checks", () => {
  async function expectValid(made) {
    for (const format of ["edm", "lido", "eac"]) {
      const { all } = await documents(made.catalogue, format);
      expect(all.length).toBeGreaterThan(0);
      // A schema is compiled anew for each file; the replies below hold every record.
      expect(schemaFaults(format, all.slice(0, 12))).toBe("");
    }
    expect(schemaFaults("vra", [(await exported(made.catalogue, "vra", { baseUrl })).text])).toBe("");
    const { pages } = await provider({}, made);
    for (const prefix of ["edm", "lido"]) {
      const replies = await pages("ListRecords", `metadataPrefix=${prefix}`);
      expect(replies[0]).toContain("<metadata>");
      expect(schemaFaults("oai", replies)).toBe("");
    }
  }

  test("the schemas accept a daguerreotype, a slide and awkward characters", () => expectValid(sample));

  test("the schemas accept a museum's collection", { timeout: 120_000 }, async () => {
    const made = await emptyCatalogue();
    const table = shared("data/collection/Metadaten_Mylius.csv");
    await importFiles(made.catalogue, [table], { collection: "Mylius", approve: true });
    const [collection] = (await made.staff.search({ kinds: ["collection"] })).hits;
    await made.edit(collection.id, { copyright: { statement: "CC BY-SA 4.0" } });
    await made.edit(collection.ancestors[0].id, { name: "Historisches Museum Frankfurt" });
    for await (const { id } of made.staff.all()) await made.add("digital-file", id, scan);
    expect(await documents(made.catalogue, "edm")).toMatchObject({ records: 130, refused: [] });
    await expectValid(made);
  });

  test.each([
    ["terms.ttl", "turtle"],
    ["terms.RDF", "rdfxml"],
  ])("the thesauri go to %s as %s", async (name, syntax) => {
    const path = join(scratch(), name);
    await exportTo(catalogue, path, { format: "skos" });
    const { status, stdout } = spawnSync("rapper", ["-q", "-i", syntax, path], { encoding: "utf8" });
    expect([status, stdout]).toEqual([0, expect.stringContaining('"sixth plate"')]);
  });

  test("rapper reads the EDM without a warning", async () => {
    for (const input of (await documents(catalogue, "edm")).all) {
      const { status, stderr, stdout } = spawnSync("rapper", ["-q", "-i", "rdfxml", "-", baseUrl], {
        input,
        encoding: "utf8",
      });
      expect([status, stderr]).toEqual([0, ""]);
      expect(stdout).toContain("/edm/isShownAt>");
    }
  });
});
