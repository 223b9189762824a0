import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { europeanaTiersOf } from "../../../src/formats/edm/tiers.ts";
import { createSiteUrls } from "../../../src/formats/site-urls.ts";
import { ZONE_COUNT, zones } from "../../../src/model/search/entry.ts";
import { matchWords } from "../../../src/store/engine.ts";
import { recordById } from "../../../src/store/records.ts";
import { unlistPictureAddresses } from "../../../src/store/schema/picture-addresses.ts";
import { smallCatalogue } from "../../support/catalogue.ts";
import { describeNeeding } from "../../support/needs.ts";
import { edmSchematronFailures } from "../../support/schematron.ts";
import { scratch } from "../../support/scratch.ts";
import { baseUrl, documents, linkedSample, scan } from "../linked-support.ts";

const CC = "http://creativecommons.org/licenses";
const { catalogue, add, edit, visitor, staff, institute } = await smallCatalogue();
const collectionIn = (descriptionLanguage) =>
  add("collection", institute, { title: "Hafen", descriptionLanguage, copyright: { licence: `${CC}/by/4.0/` } });
const [german, unstated] = [await collectionIn("deu"), await collectionIn(undefined)];
const ordinary = {
  title: "Am Kai",
  description: "Zwei Boote.",
  dates: [{ date: { text: "1901" } }],
  subjects: [await add("concept", null, { label: "Boote", type: "subject" })],
  places: [{ place: await add("concept", null, { label: "Kiel", type: "place" }) }],
};

async function item(elements = {}, { parent = german, photograph = { process: "albumen print" }, size = {} } = {}) {
  const id = await add("item", parent, { ...ordinary, ...elements });
  await add("photograph", id, photograph);
  await add("digital-file", id, { ...scan, width: 1200, height: 800, ...size });
  return id;
}

async function tiersOf(id) {
  const { metadata, content } = europeanaTiersOf(await visitor.view(id), createSiteUrls(baseUrl));
  return { metadata: [metadata.tier, metadata.advice?.code], content: [content.tier, content.advice?.code] };
}

const edmOf = async (id) => (await documents(catalogue, "edm", { ids: [id] })).byId[id];

test("an ordinary record of a collection that states its language reaches the best tiers", async () => {
  const id = await item();
  expect(await tiersOf(id)).toEqual({ metadata: ["C", undefined], content: [4, undefined] });
  const xml = await edmOf(id);
  expect(xml).toContain('<dcterms:isPartOf xml:lang="de">Hafen<');
  expect(xml).toContain('<skos:prefLabel xml:lang="de">Boote<');
  expect(xml).toContain('<skos:prefLabel xml:lang="fr">photographies argentiques<');
  expect(xml).toContain("<dcterms:temporal>1901<");
});

test("a language that is not known is not tagged", async () => {
  const id = await item({}, { parent: unstated, photograph: { code: "1" } });
  expect(await edmOf(id)).not.toContain("xml:lang");
  expect((await tiersOf(id)).metadata).toEqual(["0", "tier-state-language"]);
  const heading = await add("concept", null, { label: "Boats", type: "subject", scheme: "LCSH" });
  expect(await edmOf(await item({ subjects: [heading] }))).toContain("<skos:prefLabel>Boats<");
});

test("the advice names what is missing, and following it raises the tier", async () => {
  const undated = await item({ dates: undefined });
  expect((await tiersOf(undated)).metadata).toEqual(["B", "tier-add-date"]);
  await edit(undated, { dates: ordinary.dates });
  expect((await tiersOf(undated)).metadata[0]).toBe("C");

  const bare = await item({ description: undefined, subjects: undefined });
  expect((await tiersOf(bare)).metadata).toEqual(["B", "tier-add-description"]);
  await edit(bare, { description: "Zwei Boote." });
  expect((await tiersOf(bare)).metadata[0]).toBe("C");
});

test.each([
  [{ width: 399, height: 250 }, `${CC}/by/4.0/`, 0, "tier-larger-scan"],
  [{ width: 400, height: 250 }, `${CC}/by/4.0/`, 1, "tier-larger-scan"],
  [{ width: 700, height: 600 }, `${CC}/by/4.0/`, 2, "tier-larger-scan"],
  [{ width: 700, height: 600 }, "http://rightsstatements.org/vocab/InC/1.0/", 2, "tier-larger-and-reusable"],
  [{}, "http://rightsstatements.org/vocab/InC/1.0/", 2, "tier-allow-reuse"],
  [{}, "http://rightsstatements.org/vocab/InC-EDU/1.0/", 3, "tier-allow-free-reuse"],
  [{}, `${CC}/by-nc-sa/4.0/`, 3, "tier-allow-free-reuse"],
  [{}, `${CC}/by-sa/4.0/`, 4, undefined],
])("content of %o under %s is tier %i", async (size, licence, tier, advice) => {
  expect((await tiersOf(await item({ copyright: { licence } }, { size }))).content).toEqual([tier, advice]);
});

test("the institute's largest public size counts, and its aggregator is the provider", async () => {
  const id = await item();
  await edit(institute, { publicPixels: 600, aggregator: "Plates of Europe" });
  expect((await tiersOf(id)).content).toEqual([1, "tier-raise-public-size"]);
  expect(await edmOf(id)).toMatch(/dataProvider>Harbour Museum<.*provider>Plates of Europe</s);
});

const PARTNER_RECORD = [
  "=LDR  00000nkm a2200000 a 4500",
  "=037  \\\\$aJOL negative no.: 77",
  "=245  10$aWharf at low tide",
  "=540  \\\\$aCC BY 4.0",
  "=650  \\0$aWharves",
  "=856  41$yThumbnail$uhttps://partner.example/77b.jpg$qimage/jpeg",
  "=856  41$yResearch$uhttps://partner.example/77r.jpg$qimage/jpeg",
  "=856  41$yPreview$uhttps://partner.example/77p.jpg$qimage/jpeg",
].join("\n");

test("a record whose pictures are on a partner's server is approved and leads to them", async () => {
  const path = join(scratch(), "partner.mrk");
  writeFileSync(path, PARTNER_RECORD);
  await importFiles(catalogue, [path], { profile: "queensland", approve: true });
  const [{ id }] = (await visitor.search({ text: "wharf" })).hits;
  expect(await edmOf(id)).toContain('<edm:isShownBy rdf:resource="https://partner.example/77r.jpg"');
  expect((await tiersOf(id)).content).toEqual([null, "tier-picture-elsewhere"]);
  const publicAddresses = async () => new Set(JSON.stringify(await visitor.view(id)).match(/77\w\.jpg/g));
  expect((await publicAddresses()).size).toBe(3);
  await edit(id, { restrictions: [{ effect: "no download" }] });
  expect(await publicAddresses()).toEqual(new Set(["77b.jpg", "77p.jpg"]));
  expect(await edmOf(id)).toContain('<edm:isShownBy rdf:resource="https://partner.example/77p.jpg"');
  await edit(id, { restrictions: [{ effect: "hide images" }] });
  expect(await edmOf(id)).toBeUndefined();
  expect(await publicAddresses()).toEqual(new Set());
  expect((await visitor.search({ text: "77r" })).total).toBe(0);
  expect((await staff.search({ text: "77r" })).total).toBe(1);
  await edit(id, { restrictions: undefined });

  const [photograph] = (await visitor.view(id)).physicalImages;
  const scan = await add("digital-file", id, { source: photograph.id, restrictions: [{ effect: "hide images" }] });
  const views = await Promise.all([id, photograph.id, scan].map((each) => visitor.view(each)));
  expect(views.map((view) => view.id)).toEqual([id, photograph.id, scan]);
  expect(JSON.stringify(views)).not.toContain("partner.example");
  await edit(scan, { restrictions: undefined });
  expect((await publicAddresses()).size).toBe(3);
});

test("an upgrade takes a partner's addresses out of the public's words", async () => {
  const id = await item();
  const otherCodes = [{ code: "https://partner.example/88r.jpg" }, { code: "K88" }];
  const { n } = await recordById(catalogue.store.db, await add("photograph", id, { otherCodes }));
  const zonesWith = async (word) =>
    (await matchWords(catalogue.store.db, { tokens: [word], prefix: false })).map((rowid) => rowid - n * ZONE_COUNT);
  await catalogue.store.write(async (db) => {
    const rowid = n * ZONE_COUNT + zones.name;
    await db
      .deleteFrom("words")
      .where("rowid", "in", [rowid, n * ZONE_COUNT + zones.staff])
      .execute();
    await db.insertInto("words").values({ rowid, tokens: "88r k88" }).execute();
    await unlistPictureAddresses(db);
  });
  expect([await zonesWith("88r"), await zonesWith("k88")]).toEqual([[zones.staff], [zones.name, zones.staff]]);
});

describeNeeding(["shared"], "Europeana's Schematron", () => {
  test("passes all that we write", async () => {
    const all = [
      ...(await documents(catalogue, "edm")).all,
      ...(await documents((await linkedSample()).catalogue, "edm")).all,
    ];
    expect(all.length).toBeGreaterThan(15);
    expect(all.flatMap(edmSchematronFailures)).toEqual([]);
  });

  test.each([
    [/<dc:(title|description).*\n/g, "", /dc:title/],
    [/by\/4\.0\//, "by/4.0/deed.de", /Rights Statement/],
    [/xml:lang="de"/, 'xml:lang=""', /Empty xml:lang/],
    [/<edm:provider>.*\n/, "", /edm:provider/],
  ])("fails a record in which %s is changed", async (pattern, replacement, message) => {
    const broken = (await edmOf(await item())).replace(pattern, replacement);
    expect(edmSchematronFailures(broken).join()).toMatch(message);
  });
});
