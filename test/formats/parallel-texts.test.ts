import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exportTo } from "../../src/catalogue/export/export.ts";
import { importFiles } from "../../src/catalogue/import/import.ts";
import { descriptiveProperties } from "../../src/formats/iiif/description.ts";
import { createSiteUrls } from "../../src/formats/site-urls.ts";
import { languageInHeader } from "../../src/formats/table/proposal/header-language.ts";
import { descriptionsOf, titlesOf } from "../../src/model/parallel-texts.ts";
import { emptyCatalogue, smallCatalogue, titles } from "../support/catalogue.ts";
import { exported } from "../support/exchange.ts";
import { describeNeeding } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";
import { baseUrl, scan } from "./linked-support.ts";
import { schemaFaults } from "./xml/support.ts";

const byLanguage = (versions) => Object.fromEntries(versions.map(({ text, language = "none" }) => [language, text]));
const textsOf = (view) => ({ titles: byLanguage(titlesOf(view)), descriptions: byLanguage(descriptionsOf(view)) });

function fileWith(name, content) {
  const path = join(scratch(), name);
  writeFileSync(path, content);
  return path;
}

async function imported(path) {
  const { catalogue, staff } = await emptyCatalogue();
  await importFiles(catalogue, [path], {});
  expect(await importFiles(catalogue, [path], {})).toMatchObject({ created: 0, updated: 0 });
  return (await staff.search()).hits[0];
}

const { catalogue, add, edit, visitor, staff, institute, collection } = await smallCatalogue();
await edit(collection, { descriptionLanguage: "eng", copyright: { statement: "CC0" } });
const quay = await add("item", collection, {
  code: "Q1",
  title: "Quay",
  description: "Two boats.",
  otherTitles: [
    { title: "Häuser | Kai", language: "de" },
    { title: "Old wharf", language: "en", note: "former title" },
  ],
  otherDescriptions: [{ description: "Deux chevaux; un bateau.", language: "fr" }],
});
await add("digital-file", quay, scan);
const expected = {
  titles: { en: "Quay", de: "Häuser | Kai" },
  descriptions: { en: "Two boats.", fr: "Deux chevaux; un bateau." },
};

test.each([
  ...[
    "title_en",
    "titleEn",
    "Title (English)",
    "dc.title[en_US]",
    "title@en",
    "English title",
    "EN title",
    "title-eng",
  ].map((header) => [header, "en"]),
  ["Titel (fr)", "fr"],
  ["dc.title[de]", "de"],
  ["Titel Engels", "en"],
  ["Titre en allemand", "de"],
  ["Deutscher Titel", "de"],
  ["title [no]", "no"],
  ...["title", "title_id", "Title no", "title_alt", "de titel", "Title (old)", "dc.title[]", "Cat title"].map(
    (header) => [header, undefined],
  ),
])("the header %s names the language %s", (header, language) => {
  expect(languageInHeader(header)?.language).toBe(language);
});

test.each([
  [
    "code,title_en,Titel (fr),dc.title[de],description_fr,description_en\n1,Quay,Quai,Kai,Un quai.,A quay.",
    { titles: { en: "Quay", fr: "Quai", de: "Kai" }, descriptions: { en: "A quay.", fr: "Un quai." } },
  ],
  [
    "code,title_en,Titel,Beschrijving,Beschrijving (Engels)\n1,Quay,Kade,Een kade.,A quay.",
    { titles: { none: "Kade", en: "Quay" }, descriptions: { none: "Een kade.", en: "A quay." } },
  ],
  ["code,title,description_de\n1,Kade,Ein Kai.", { titles: { none: "Kade" }, descriptions: { de: "Ein Kai." } }],
  ["code,title_nl,description\n1,Kade,A quay.", { titles: { nl: "Kade" }, descriptions: { none: "A quay." } }],
])("a table's columns keep their languages: %j", async (table, texts) => {
  expect(textsOf(await imported(fileWith("plates.csv", table)))).toEqual(texts);
});

test.each([
  ["oai_dc", "out", `out/fototeca-${quay}.xml`],
  ["qdc", "out", `out/fototeca-${quay}.xml`],
  ["edm", "out", `out/fototeca-${quay}.xml`],
  ["lido", "out", `out/fototeca-${quay}.xml`],
  ["mods", "out.xml", "out.xml"],
  ["csv", "out.csv", "out.csv"],
  ["xlsx", "out.xlsx", "out.xlsx"],
])("%s carries every language out and back", async (format, out, file) => {
  const folder = scratch();
  await exportTo(catalogue, join(folder, out), { format, baseUrl });
  expect(textsOf(await imported(join(folder, file)))).toEqual(expected);
});

test.each(["marc", "marcxml", "mrk", "ead"])("%s carries the descriptions out and back", async (format) => {
  const path = join(scratch(), "out.xml");
  await exportTo(catalogue, path, { format });
  expect(textsOf(await imported(path)).descriptions).toEqual(expected.descriptions);
});

test("VRA Core tags each description", async () => {
  const path = join(scratch(), "out.xml");
  await exportTo(catalogue, path, { format: "vra" });
  expect(readFileSync(path, "utf8")).toMatch(/xml:lang="en">Two boats.*xml:lang="fr">Deux chevaux/s);
});

describeNeeding(["shared", "xmllint"], "the official schemas", () => {
  test.each(["marcxml", "ead", "vra"])("accept %s with its languages", async (format) => {
    expect(schemaFaults(format, [(await exported(catalogue, format)).text])).toBe("");
  });
});

test("IIIF gives language maps, and their translations are read", async () => {
  const { label, summary } = descriptiveProperties(await visitor.view(quay), createSiteUrls(baseUrl));
  expect(label).toEqual({ en: ["Quay"], de: ["Häuser | Kai"] });
  const manifest = {
    "@context": "http://iiif.io/api/presentation/3/context.json",
    id: `${baseUrl}/1`,
    type: "Manifest",
  };
  const view = await imported(fileWith("manifest.json", JSON.stringify({ ...manifest, label, summary, items: [] })));
  expect(textsOf(view)).toMatchObject({
    titles: { de: "Häuser | Kai" },
    descriptions: { fr: expected.descriptions.fr },
  });
});

test("a text is found by the word forms of its language, and its neighbours are not", async () => {
  await add("item", collection, { title: "Chevaux and Häuser" });
  expect(await titles(visitor, "cheval")).toEqual(["Quay"]);
  expect(await titles(visitor, "Haus")).toEqual(["Quay"]);
});

test("a translator edits an exported table, and adds a column", async () => {
  const path = join(scratch(), "out.csv");
  await exportTo(catalogue, path, { format: "csv", ids: [quay] });
  const [header, row] = readFileSync(path, "utf8").trim().split(/\r?\n/);
  writeFileSync(path, `${header},title [nl]\n${row.replace("Deux", "Trois")},Kade\n`);
  await importFiles(catalogue, [path], {});
  const view = await staff.view(quay);
  expect(textsOf(view)).toEqual({
    titles: { ...expected.titles, nl: "Kade" },
    descriptions: { en: "Two boats.", fr: "Trois chevaux; un bateau." },
  });
  expect(view.document.otherTitles).toContainEqual({ title: "Old wharf", language: "en", note: "former title" });
});

test("what a profile withholds is withheld in every language", async () => {
  const definition = JSON.stringify({ extends: "sepiades", staffOnly: ["item.title", "item.description"] });
  await add("profile", institute, { name: "closed", definition });
  await edit(collection, { profile: "closed" });
  expect(JSON.stringify(await visitor.view(quay))).not.toMatch(/Häuser|chevaux/);
  expect(await titles(visitor, "bateau")).toEqual([]);
});
