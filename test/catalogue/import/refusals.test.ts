import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { exportTo } from "../../../src/catalogue/export/export.ts";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { describeProblem } from "../../../src/catalogue/import/report.ts";
import { emptyCatalogue, smallCatalogue, titles } from "../../support/catalogue.ts";
import { counts, importingCatalogue, picture } from "../../support/importing.ts";
import { file, scratch } from "../../support/scratch.ts";

const LONG = "x".repeat(1_000_001);
const HALF = "x".repeat(600_000);

const field = (tag, text) =>
  `<datafield tag="${tag}" ind1="0" ind2="0"><subfield code="a">${text}</subfield></datafield>`;
const marc = (id, fields) =>
  `<record><leader>00000nkm a2200000   4500</leader><controlfield tag="001">${id}</controlfield>${fields}</record>`;
const marcxml = (fields) =>
  `<collection xmlns="http://www.loc.gov/MARC21/slim">${marc("a", field(245, "Quay"))}${marc("b", fields)}</collection>`;
const mrk = (title, id) => `=LDR  00000nkm a2200000   4500\n=001  ${id}\n=245  00$a${title}\n\n`;
const dc = (elements) =>
  `<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">${elements}</oai_dc:dc>`;
const dublinCore = (elements) => `<records>${dc("<dc:title>Quay</dc:title>")}${dc(elements)}</records>`;
const component = (title) => `<c level="item"><did><unittitle>${title}</unittitle></did></c>`;
const ead = (title, header = "") =>
  `<ead><archdesc level="collection"><did><unittitle>Views</unittitle>${header}</did><dsc>${component("Quay")}${component(title)}</dsc></archdesc></ead>`;

test.each([
  ["title.xml", "row 2: Title", marcxml(field(245, LONG))],
  ["creator.xml", "row 2: its actor: Name", marcxml(field(245, "Pier") + field(100, LONG))],
  ["title.mrk", "row 2: Title", mrk("Quay", "a") + mrk(LONG, "b")],
  ["subject.xml", "row 2: its concept: ", dublinCore(`<dc:title>Pier</dc:title><dc:subject>${LONG}</dc:subject>`)],
  ["finding-aid.xml", "row 3: Title", ead(LONG)],
  ["joined.csv", "row 3: Description", `title,description,caption\nQuay,a,b\nPier,${HALF},y${HALF}\n`],
])("an over-long value in %s costs one record, which is named", async (name, where, content) => {
  const { catalogue, staff } = await emptyCatalogue();
  const report = await importFiles(catalogue, [file(name, content)]);
  const errors = report.problems.filter(({ severity }) => severity === "error").map(describeProblem);
  expect(errors).toEqual([expect.stringMatching(`^${name} ${where}.*longer than 1,000,000 characters; not imported$`)]);
  expect([report.skipped, await titles(staff, "")]).toEqual([1, ["Quay"]]);
});

test("an over-long name of the institute is refused with the file's name", async () => {
  const { catalogue } = await emptyCatalogue();
  const path = file("views.xml", ead("Pier", `<repository>${LONG}</repository>`));
  await expect(importFiles(catalogue, [path])).rejects.toThrow(/^views.xml, its institute: Name: is longer than/);
});

test.each(["csv", "xlsx"])("a %s export of two institutes comes back without the other's rows", async (format) => {
  const { catalogue, add, staff, institute, collection } = await smallCatalogue();
  const other = await add("institute", null, { name: "Hill Archive" });
  await add("item", collection, { title: "Quay", code: "A1" });
  await add("item", await add("collection", other, { title: "Hills" }), { title: "Summit", code: "A1" });
  const path = join(scratch(), `all.${format}`);
  await exportTo(catalogue, path, { format });
  const report = await importFiles(catalogue, [path], { institute });
  expect([report.batch, report.created, report.updated]).toEqual([null, 0, 0]);
  const skips = report.problems.filter(({ message }) => message.includes("belongs to another institute"));
  expect(report.skipped).toBeGreaterThan(0);
  expect(skips).toHaveLength(report.skipped);
  expect((await titles(staff, "")).sort()).toEqual(["Quay", "Summit"]);
});

test.each(["marc", "marcxml", "oai_dc", "ead"])(
  "another institute's records in a %s export are skipped",
  async (format) => {
    const { catalogue, add, staff, institute } = await smallCatalogue();
    const hills = await add("collection", await add("institute", null, { name: "Hill Archive" }), { title: "Hills" });
    await add("item", hills, { title: "Summit", code: "A1" });
    const path = join(scratch(), "export.dat");
    await exportTo(catalogue, path, { format });
    // Some formats are a folder of files.
    const paths = statSync(path).isDirectory() ? readdirSync(path).map((name) => join(path, name)) : [path];
    const report = await importFiles(catalogue, paths, { institute });
    const skips = report.problems.filter(({ code }) => code === "row-of-other-institute");
    expect(skips.length).toBeGreaterThan(0);
    expect(skips).toHaveLength(report.skipped);
    expect((await titles(staff, "")).filter((title) => title === "Summit")).toHaveLength(1);
  },
);

test("a header of thousands of words is kept like any unknown one", async () => {
  const { load } = await importingCatalogue();
  const header = "the ferry at the quay ".repeat(2000).trim();
  const report = await load([`Title,${header}`, "Quay,b"]);
  expect([counts(report), report.mappings[0].mapping.columns[header]]).toEqual([[1, 0, 0, 0], "keep"]);
});

const line = (width, separator) => Array.from({ length: width }, (_, at) => `column ${at}`).join(separator);

test.each([",", ";", "\t"])("a line of too many columns parted by %j is refused", async (separator) => {
  const { load } = await importingCatalogue();
  const lines = [line(16_385, separator), line(16_385, separator)];
  await expect(load(lines)).rejects.toThrow("plates.csv row 1: more than 16,384 columns");
});

test("an over-long caption within a scan is left there, and the scan is named", async () => {
  const { catalogue, staff } = await emptyCatalogue();
  const xmp = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
    <rdf:Description xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>Quay</dc:title>
    <dc:description>${LONG}</dc:description></rdf:Description></rdf:RDF></x:xmpmeta>`;
  const scan = await sharp(await picture("grey"))
    .withXmp(xmp)
    .tiff()
    .toBuffer();
  const report = await importFiles(catalogue, [file("P1.tif", scan)]);
  expect(report.problems.map(describeProblem).join()).toMatch(/Description: P1.tif holds more than 1,000,000/);
  expect([report.images.attached, await titles(staff, "")]).toEqual([1, ["Quay"]]);
});
