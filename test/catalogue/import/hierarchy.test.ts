import { join } from "node:path";
import { expect, test } from "vitest";
import { exportTo } from "../../../src/catalogue/export/export.ts";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { counts, importingCatalogue } from "../../support/importing.ts";
import { scratch } from "../../support/scratch.ts";

const lineOf = (view) => [
  ...view.ancestors.slice(1).map(({ kind, label }) => `${kind} ${label}`),
  `${view.kind} ${view.title}`,
];
const tree = [
  "code,parent,title,repository,date",
  "F/1/1,F/1,Harbour,,1904",
  "F/1,F,Harbour,,c. 1900",
  "F,,Fonds,Harbour Museum,",
];

test("parent codes build the hierarchy, in any order; equal titles stay apart (pitfall 14)", async () => {
  const { load, byCode } = await importingCatalogue();
  expect(await load(tree)).toMatchObject({ created: 3, problems: [] });
  expect(lineOf(await byCode("F/1/1"))).toEqual(["collection Fonds", "grouping Harbour", "item Harbour"]);
  expect((await byCode("F/1")).document.dates).toMatchObject([
    { date: { edtf: "1900~" }, fromStatus: "approximately" },
  ]);
  expect(counts(await load(tree))).toEqual([0, 0, 3, 0]);
});

test("parents that go round in a circle are refused with their rows (pitfall 14)", async () => {
  const { load } = await importingCatalogue();
  const report = await load(["code,parent,title", "A,B,One", "B,A,Two", "C,A,Three", "D,,Four"]);
  expect(counts(report)).toEqual([1, 0, 0, 3]);
  expect(report.problems.map(({ severity, row }) => [severity, row])).toEqual([
    ["error", 2],
    ["error", 3],
    ["error", 4],
  ]);
  expect(report.problems[0].message).toContain("A (row 2) > B (row 3) > A (row 2)");
});

test("a circle that closes through the catalogue is refused too", async () => {
  const { load } = await importingCatalogue();
  await load(["code,parent,title", "A,,One", "B,A,Two", "C,B,Three"], { collection: "Harbour" });
  const report = await load(["code,parent", "A,B"], { collection: "Harbour" });
  expect(report.problems).toMatchObject([
    { severity: "error", row: 2, message: expect.stringContaining("under itself") },
  ]);
});

test("with the repository only on the root, a child is matched by its key alone (pitfall 16)", async () => {
  const { load, byCode } = await importingCatalogue();
  await load(tree);
  expect(counts(await load(["code,title", "F/1/1,Quay", "F/1,Box"], {}, "fixes.csv"))).toEqual([0, 2, 0, 0]);
  const view = await byCode("F/1/1");
  expect([view.ancestors[0].label, ...lineOf(view)]).toEqual([
    "Harbour Museum",
    "collection Fonds",
    "grouping Box",
    "item Quay",
  ]);
});

test("a later file can add to a grouping, move a row, and name a parent that has no row", async () => {
  const { load, byCode } = await importingCatalogue();
  await load(tree, { collection: "Harbour" });
  const report = await load(["code,parent,title", "F/1/2,F/1,Crane", "F/1/1,BOX,Harbour"], { collection: "Harbour" });
  expect(counts(report)).toEqual([1, 1, 0, 0]);
  expect(lineOf(await byCode("F/1/2"))).toEqual([
    "collection Harbour",
    "grouping Fonds",
    "grouping Harbour",
    "item Crane",
  ]);
  expect(lineOf(await byCode("F/1/1"))).toEqual(["collection Harbour", "grouping BOX", "item Harbour"]);
});

test("collection and series columns make the groupings", async () => {
  const { load, byCode, staff } = await importingCatalogue();
  await load([
    "code,title,collection,series",
    "P1,Quay,Harbour,Docks",
    "P2,Crane,Harbour,Docks",
    "P3,Mill,Polder,Docks",
  ]);
  expect(lineOf(await byCode("P3"))).toEqual(["collection Polder", "grouping Docks", "item Mill"]);
  expect((await staff.search({ kinds: ["grouping"] })).total).toBe(2);
});

const withNegative = [
  "code,parent,level,title,date,photographic type,donor,embargo until,Price",
  "B,,series,Box,,,,,",
  "P/10,B,item,Crane,1920s,,,2040-01-01,",
  "P/2,B,item,=Quay,1904,cyanotype,SECRET-DONOR,,12",
  "N/2,P/2,photograph,,1903,calotype,,,",
];

test("a row of level photograph is another physical image of its parent", async () => {
  const { load, byCode } = await importingCatalogue();
  expect(await load(withNegative)).toMatchObject({ created: 4, problems: [] });
  expect((await byCode("P/2")).physicalImages.map(({ code, date }) => [code, date?.text])).toEqual([
    ["P/2", undefined],
    ["N/2", "1903"],
  ]);
  expect(counts(await load(withNegative))).toEqual([0, 0, 4, 0]);
});

test("an exported table gives the same records in another catalogue", async () => {
  const [first, second] = [await importingCatalogue(), await importingCatalogue()];
  await first.load(withNegative);
  const out = join(scratch(), "out.csv");
  await exportTo(first.catalogue, out, { format: "csv" });
  expect((await importFiles(second.catalogue, [out])).problems).toEqual([]);
  const facts = (view) => [
    lineOf(view),
    view.date,
    view.document.restrictions,
    view.physicalImages.map(({ document }) => ({ ...document, unmapped: undefined })),
  ];
  for (const code of ["P/2", "P/10"]) expect(facts(await second.byCode(code))).toEqual(facts(await first.byCode(code)));
});
