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

test("parent codes build the hierarchy, in any order; equal titles stay apart", async () => {
  const { load, byCode } = await importingCatalogue();
  expect(await load(tree)).toMatchObject({ created: 3, problems: [] });
  expect(lineOf(await byCode("F/1/1"))).toEqual(["collection Fonds", "grouping Harbour", "item Harbour"]);
  expect((await byCode("F/1")).document.dates).toMatchObject([
    { date: { edtf: "1900~" }, fromStatus: "approximately" },
  ]);
  expect(counts(await load(tree))).toEqual([0, 0, 3, 0]);
});

test("parents that go round in a circle are refused with their rows", async () => {
  const { load } = await importingCatalogue();
  const report = await load(["code,parent,title", "A,B,One", "B,A,Two", "C,A,Three", "D,,Four"]);
  expect(counts(report)).toEqual([1, 0, 0, 3]);
  expect(report.problems.map(({ severity, row }) => [severity, row])).toEqual([
    ["error", 2],
    ["error", 3],
    ["error", 4],
  ]);
  expect(report.problems[0].message).toContain("in a circle: A (row 2), B (row 3);");
});

test("a circle that closes through the catalogue is refused too", async () => {
  const { load } = await importingCatalogue();
  await load(["code,parent,title", "A,,One", "B,A,Two", "C,B,Three"], { collection: "Harbour" });
  const report = await load(["code,parent", "A,B"], { collection: "Harbour" });
  expect(report.problems).toMatchObject([
    { severity: "error", row: 2, message: expect.stringContaining("under itself") },
  ]);
});

test("with the repository only on the root, a child is matched by its key alone", async () => {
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

const messages = ({ problems }) => problems.map(({ row, message }) => `${row} ${message}`);
const photographOf = (item) => item.physicalImages[0];

test("links go by code to earlier and later rows and to stored records, and follow the file", async () => {
  const { load, byCode } = await importingCatalogue();
  await load(["code,level,title", "BOX-1,grouping,Box"], {}, "boxes.csv");
  const header = "code,item.related.record,item.related.note,photograph.source,photograph.shelvedIn";
  const lines = [header, "A,B | C,Same day,B,BOX-1", "B,A,,,", "C,,,,"];
  expect(await load(lines, { dryRun: true })).toMatchObject({ created: 3, problems: [] });
  expect(await load(lines, { approve: true })).toMatchObject({ created: 3, problems: [] });
  const [a, b, c, box] = await Promise.all(["A", "B", "C", "BOX-1"].map((code) => byCode(code)));
  expect(a.document.related).toEqual([{ record: b.id, note: "Same day" }, { record: c.id }]);
  expect(b.document.related).toEqual([{ record: a.id }]);
  expect(photographOf(a).document).toEqual({ code: "A", source: photographOf(b).id, shelvedIn: box.id });
  expect(await load(lines, { approve: true })).toMatchObject({ batch: null, unchanged: 3 });

  const edited = [header, "A,,,C,", "B,A,,,"];
  expect(counts(await load(edited, { dryRun: true }))).toEqual([0, 1, 1, 0]);
  expect(counts(await load(edited))).toEqual([0, 1, 1, 0]);
  expect((await byCode("A")).document.related).toBeUndefined();
  expect(photographOf(await byCode("A")).document).toEqual({ code: "A", source: photographOf(c).id });
});

test("a link that leads to no one record is an error, and a copy is hidden until its source is known", async () => {
  const { load, byCode, visitor } = await importingCatalogue();
  const lines = ["code,photograph.source", "A,X", "B,D", "C,C", "D,", "D,", "E,F", "F,E"];
  expect(messages(await load(lines, { approve: true })).slice(1)).toEqual([
    '2 no physical image has the code "X"; not linked, and hidden until it is',
    expect.stringMatching(/^3 several records have the code "D"/),
    expect.stringMatching(/^4 "C" is the record's own code/),
    expect.stringMatching(/^8 .*cannot be made from itself/),
  ]);
  const { id } = photographOf(await byCode("A"));
  expect(await visitor.view(id)).toBeUndefined();
  expect(await load([lines[0], "A,X", "X,"], { approve: true })).toMatchObject({ updated: 1, problems: [] });
  expect(await visitor.view(id)).toBeDefined();

  await load([lines[0], "A,Typo"]);
  expect(photographOf(await byCode("A")).document.source).toBe(photographOf(await byCode("X")).id);
});

test("a link can be added to an exported row", async () => {
  const { load, byCode } = await importingCatalogue();
  await load(["code", "A", "B"]);
  const [a, b] = [await byCode("A"), await byCode("B")];
  const edit = (code) => load(["record id,photograph.source", `${a.id},${code}`], { overwrite: true });
  expect(messages(await edit("X"))).toEqual(['2 photograph.source: no physical image has the code "X"; not imported']);
  expect(await edit("B")).toMatchObject({ updated: 1, problems: [] });
  expect(photographOf(await byCode("A")).document.source).toBe(photographOf(b).id);
});

test("a cell that its row's level has no place for is kept, with a warning", async () => {
  const { load, byCode } = await importingCatalogue();
  const { problems } = await load(["code,level,photograph.notches", "G,grouping,two"]);
  expect(problems).toMatchObject([{ field: "photograph.notches", message: expect.stringContaining("level grouping") }]);
  expect((await byCode("G")).document.unmapped).toEqual([{ column: "photograph.notches", value: "two" }]);
});

test("a word that fits two concepts is warned of once", async () => {
  const { load, add } = await importingCatalogue();
  for (const label of ["Birds", "Machines"])
    await add("concept", null, { label, uri: `urn:test:${label}`, labels: [{ label: "Cranes" }] });
  const { problems } = await load(["code,subject", "A,Cranes", "B,cranes"]);
  expect(problems).toMatchObject([{ message: expect.stringMatching(/^"Cranes" fits several terms/) }]);
});
