import { describe, expect, onTestFinished, test, vi } from "vitest";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { listBatches } from "../../../src/catalogue/records/read/records.ts";
import { proposeMapping } from "../../../src/formats/table/proposal/propose.ts";
import { textRow, workbook } from "../../formats/table/read/support.ts";
import { counts, importingCatalogue } from "../../support/importing.ts";
import { file } from "../../support/scratch.ts";

const messages = ({ problems }) => problems.map(({ message }) => message);
const above = (view) => view.ancestors.slice(1).map(({ label }) => label);

async function datesOf(...cells) {
  const { load, byCode } = await importingCatalogue();
  const report = await load(["code,date", ...cells.map((cell, at) => `P${at},"${cell}"`)]);
  return { report, items: await Promise.all(cells.map((_, at) => byCode(`P${at}`))) };
}

test.each(["Pacific/Kiritimati", "America/Los_Angeles"])(
  "a workbook's day, month and year stay so in %s",
  async (zone) => {
    vi.stubEnv("TZ", zone);
    onTestFinished(() => vi.unstubAllEnvs());
    const cells = ['<c s="1"><v>8525</v></c>', '<c t="inlineStr"><is><t>1923-05</t></is></c>', "<c><v>1923</v></c>"];
    const rows =
      textRow("Code", "Date") + cells.map((cell, at) => `<row><c><v>${at + 1}</v></c>${cell}</row>`).join("");
    const { catalogue, staff } = await importingCatalogue();
    await importFiles(catalogue, [file("plates.xlsx", await workbook([{ rows }], { formats: [14] }))]);
    const { hits } = await staff.search({ kinds: ["item"] });
    expect(hits.map(({ date }) => date.edtf)).toEqual(["1923-05-04", "1923-05", "1923"]);
  },
);

test("a byte-order mark does not hide the id column", async () => {
  const { load, byCode } = await importingCatalogue();
  await load(["\ufeffid,title", "A1,Quay"]);
  expect((await byCode("A1")).title).toBe("Quay");
});

test("wordings keep their text and get their ranges", async () => {
  const wordings = [
    "22nd August 1881",
    "Mid 19th Century",
    "19/09/2009",
    "first half of 20th century",
    "prima metà del XX sec.",
  ];
  const { items } = await datesOf(...wordings);
  expect(items.map(({ date }) => date.text)).toEqual(wordings);
  expect(items.map(({ date }) => `${date.earliest} ${date.latest}`)).toEqual([
    "1881-08-22 1881-08-22",
    "1833-01-01 1866-12-31",
    "2009-09-19 2009-09-19",
    "1900-01-01 1949-12-31",
    "1900-01-01 1949-12-31",
  ]);
});

test("day numbers are settled by their column, and a slip among years is not one", async () => {
  const { items, report } = await datesOf("8535", "1491", "21916", "1923");
  expect(items.map(({ date }) => date.edtf)).toEqual(["1923-05-14", "1904-01-30", "1960-01-01", "1923"]);
  expect(messages(report)).toEqual([expect.stringMatching(/day numbers.*1923 could be one too/)]);
  expect((await datesOf("1923", "19233", "1924")).items[1].date).toEqual({ text: "19233" });
});

test("several dates in a cell are several dates, and one that may be the print's is reported", async () => {
  const { items, report } = await datesOf("1920 | c. 1935", "1908 (Neuabzug; laut Katalog)");
  expect(items.map(({ document }) => document.dates.map(({ date }) => date.edtf))).toEqual([
    ["1920", "1935~"],
    ["1908"],
  ]);
  expect(messages(report)).toEqual([expect.stringContaining("may be the print's")]);
});

test("units, totals and a fence are no records, and the units are used", async () => {
  const { load, byCode } = await importingCatalogue();
  const lines = ["code,title,height,width", ",,(cm),(cm)", "P1,Total eclipse,1.3E+01,１８", "Total,,13,18", "```"];
  expect(counts(await load(lines))).toEqual([1, 0, 0, 3]);
  expect((await byCode("P1")).physicalImages[0].document.dimensions).toEqual([{ height: 13, width: 18, unit: "cm" }]);
  expect(counts(await load(["title,year", "Total eclipse,1912"], {}, "sky.csv"))).toEqual([1, 0, 0, 0]);
});

test("measures with no unit give one warning, which --unit settles", async () => {
  const { load, byCode } = await importingCatalogue();
  const lines = ["code,height,width,diameter,size", "P1,9,12,0,", "P2,,,8,3 in. (7.6 cm) diam."];
  expect(messages(await load(lines))).toEqual([expect.stringContaining("--unit")]);
  expect(messages(await load(lines, { unit: "cm" }))).toEqual([]);
  expect((await byCode("P2")).physicalImages[0].document.dimensions).toEqual([
    { height: 8, width: 8, unit: "cm", note: "diameter" },
    { height: 3, width: 3, unit: "in", note: "diameter, 7.6 cm" },
  ]);
});

test("a shifted row and a private one are not approved", async () => {
  const { load, visitor } = await importingCatalogue();
  await load(["code,title,private", "P1,Quay,no", "P2,Crane,,at work", "P3,Yard,yes", "P4,Tug,"], { approve: true });
  expect((await visitor.search({ kinds: ["item"] })).hits.map(({ code }) => code)).toEqual(["P1", "P4"]);
});

test("a citation gives the collection, the groupings and the code", async () => {
  const { load, byCode } = await importingCatalogue();
  const lines = ["citation,title,unique id", '"Fonds 12, Series 3, Item 4",Quay,77', '"Fonds 9, Item 4",Crane,78'];
  await load(lines);
  expect(above(await byCode("Fonds 12, Series 3, Item 4"))).toEqual(["Fonds 12", "Series 3"]);
  expect(above(await byCode("Fonds 9, Item 4"))).toEqual(["Fonds 9"]);
  expect((await load(lines)).unchanged).toBe(2);
});

test("a parentId names a legacyId, though identifiers look the same and repeat", async () => {
  const { load, staff } = await importingCatalogue();
  const lines = [
    "legacyId,parentId,identifier,title,eventDates",
    "1,,F,Fonds,NULL",
    "2,1,1,Ships,",
    "3,1,2,Trains,",
    "4,2,1,Tug,",
  ];
  await load(lines);
  const { hits } = await staff.search({ kinds: ["item"] });
  expect(Object.fromEntries(hits.map((hit) => [hit.title, above(hit)]))).toEqual({
    Trains: ["Fonds"],
    Tug: ["Fonds", "Ships"],
  });
});

test("a thesaurus and a table come in as one batch", async () => {
  const { catalogue, byCode } = await importingCatalogue();
  const turtle = `@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
    <http://example.org/tugs> a skos:Concept ; skos:prefLabel "Tugboats"@en .`;
  const paths = [file("plates.csv", "code,subject\nP1,Tugboats\n"), file("boats.ttl", turtle)];
  expect(await importFiles(catalogue, paths, { dryRun: true })).toMatchObject({ batch: null, created: 2 });
  const { batch } = await importFiles(catalogue, paths);
  expect(await listBatches(catalogue)).toMatchObject([{ id: batch, label: "Imported boats.ttl, plates.csv" }]);
  expect(Object.values((await byCode("P1")).linked)).toMatchObject([{ document: { uri: "http://example.org/tugs" } }]);
});

describe("the proposed mapping", () => {
  test.each([
    [{ "Dublin Core:Title": ["Quay"], "http://purl.org/dc/elements/1.1/creator": ["Lind"] }, ["title", "creator"]],
    [
      { ACCESSNO: ["7", "7"], "Accession number": ["7", "7"], OBJECTID: ["7.1", "7.2"] },
      ["keep", "keep", "reference code"],
    ],
    [
      { Location: ["Attic"], Ort: ["Regal 3"], Town: ["Boxford"] },
      ["permanent location", "permanent location", "place"],
    ],
    [{ Donor: ["Lind"], Street: ["Quay Road"], Phone: ["1"] }, ["donor", "keep", "keep"]],
    [{ Photographer: ["Lind, lind@example.org"] }, ["keep"]],
    [{ "Date created": ["2011-04-01"], "Date modified": ["2012-01-01"] }, ["keep", "keep"]],
  ])("of %j", (table, targets) => {
    const { columns } = proposeMapping(Object.entries(table).map(([header, samples]) => ({ header, samples })));
    expect(Object.values(columns)).toEqual(targets);
  });
});
