import { createWriteStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { describe, expect, test } from "vitest";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { changesSince, getRecord } from "../../../src/catalogue/records/read/records.ts";
import { openTable } from "../../../src/formats/table/read/open.ts";
import { csvChunks } from "../../../src/formats/table/write/csv.ts";
import { xlsxChunks } from "../../../src/formats/table/write/xlsx.ts";
import { exportTableOf } from "../../support/export-table.ts";
import { counts, importingCatalogue } from "../../support/importing.ts";
import { scratch } from "../../support/scratch.ts";

async function save(format, headers, rows) {
  const path = join(scratch(), `export.${format}`);
  await pipeline((format === "csv" ? csvChunks : xlsxChunks)(headers, rows), createWriteStream(path));
  return path;
}

/** Records made by hand, with more in them than a table shows. */
async function byHand(format = "csv") {
  const made = await importingCatalogue();
  const { catalogue, add } = made;
  const institute = await add("institute", null, { name: "Town archive" });
  const collection = await add("collection", institute, { title: "Harbour", description: "Plates" });
  const series = await add("grouping", collection, { title: "Quays" });
  const [ada, bo] = [await add("actor", null, { name: "Lind, Ada" }), await add("actor", null, { name: "Bo & Son" })];
  const term = (label) => add("concept", null, { label, type: "subject" });
  const subjects = [await term("Bridges, iron"), await term("Boats")];
  const item = await add("item", series, {
    title: "=SUM(A1)",
    description: " - two\r\nlines\u0007 _x000D_ ",
    comments: "SECRET",
    subjects,
    dates: [
      { date: { text: "spring 1900" }, kind: "publication" },
      { date: { text: "1899" }, kind: "exposure", status: "exact" },
    ],
    otherTitles: [{ title: "@quay | west" }],
    unmapped: [{ column: "Price", value: "+12" }],
  });
  const print = await add("photograph", item, {
    code: "007",
    base: "glass",
    technique: "albumen on paper",
    creators: [
      { actor: ada, function: "printer" },
      { actor: bo, function: "publisher" },
    ],
    plates: [{ number: "1" }, { number: "2" }],
  });
  const negative = await add("photograph", item, { code: "007", inscriptions: "'-1" });
  const bare = await add("item", collection, { creators: [{ actor: ada, function: "printer" }] });

  async function exported(reader = made.staff) {
    const { headers, rows } = await exportTableOf(reader.all({ kinds: ["collection", "grouping", "item"] }));
    const table = await openTable(await save(format, headers, rows));
    const lines = [];
    for await (const { cells } of table.rows())
      lines.push(Object.fromEntries(headers.map((name, at) => [name, cells[at]])));
    return lines;
  }
  /** Imports the lines with some cells changed, by record id. `written` are the ids that got a revision. */
  async function back(lines, edits = {}, options = {}) {
    const edited = lines.map((line) => ({ ...line, ...edits[line["record id"]] }));
    const headers = [...new Set(edited.flatMap(Object.keys))];
    const since = (await changesSince(catalogue)).at(-1).change;
    const path = await save(
      format,
      headers,
      edited.map((line) => headers.map((name) => line[name] ?? "")),
    );
    const report = await importFiles(catalogue, [path], options);
    return { ...report, written: (await changesSince(catalogue, since)).map(({ id }) => id) };
  }
  const read = async (id) => (await getRecord(catalogue, id)).document;
  return { ...made, collection, series, item, print, negative, bare, ada, bo, subjects, exported, back, read };
}

describe.each(["csv", "xlsx"])("an exported %s table", (format) => {
  test("changes nothing when it comes back unedited, even after later work", async () => {
    const { exported, back, edit, item, visitor } = await byHand(format);
    const tables = [await exported(), await exported(visitor)];
    expect(JSON.stringify(tables[1])).not.toMatch(/SECRET|Price/);
    await edit(item, { title: "Later" });
    for (const lines of tables) expect(await back(lines)).toMatchObject({ batch: null, unchanged: 5, problems: [] });
  });

  test("changes the edited cells and nothing else", async () => {
    const { exported, back, read, item, print, negative, bare, bo, subjects } = await byHand(format);
    const [wasItem, wasPrint, wasBare] = [await read(item), await read(print), await read(bare)];
    const lines = await exported();
    const edits = {
      [item]: {
        "reference code": "008",
        title: "-Quay",
        date: "1898",
        subject: "Bridges, iron",
        creator: "Bo & Son",
        material: "salt on paper",
        "photograph.plates.number": "1 | 3",
        "staff only: Price": "+13",
      },
      [negative]: { inscriptions: "" },
      [bare]: { title: "Named", creator: "Lind, Ada;Bo & Son" },
    };
    const report = await back(lines, edits);
    expect([counts(report), report.problems]).toEqual([[0, 3, 2, 0], []]);
    expect(report.written.sort()).toEqual([item, print, negative, bare].sort());
    expect(await read(item)).toEqual({
      ...wasItem,
      title: "-Quay",
      subjects: [subjects[0]],
      dates: [wasItem.dates[0], { ...wasItem.dates[1], date: expect.objectContaining({ edtf: "1898" }) }],
      unmapped: [{ column: "Price", value: "+13" }],
    });
    expect(await read(print)).toEqual({
      ...wasPrint,
      code: "008",
      technique: "salt on paper",
      creators: [{ actor: bo, function: "publisher" }],
      plates: [{ number: "1" }, { number: "3" }],
    });
    expect(await read(negative)).toEqual({ code: "007" });
    expect(await read(bare)).toEqual({
      title: "Named",
      creators: [...wasBare.creators, { actor: bo, function: "photographer" }],
    });
    expect(await back(lines, edits)).toMatchObject({ batch: null, problems: [] });
  });
});

test("a cell that was also changed in the catalogue is reported, and the row's other edits are taken", async () => {
  const { exported, back, read, edit, item } = await byHand();
  const lines = await exported();
  await edit(item, { title: "Theirs" });
  const edits = { [item]: { title: "Mine", description: "New" } };
  expect((await back(lines, edits)).problems).toMatchObject([
    { field: "title", message: expect.stringContaining("after the export") },
  ]);
  expect(await read(item)).toMatchObject({ title: "Theirs", description: "New" });
  await back(lines, edits, { overwrite: true });
  expect((await read(item)).title).toBe("Mine");
});

test("a public export neither empties nor replaces what is staff-only", async () => {
  const { exported, back, read, item, visitor } = await byHand();
  const was = await read(item);
  const { problems } = await back(await exported(visitor), { [item]: { title: "Quay", comments: "Mine" } });
  expect(problems).toMatchObject([{ field: "comments" }]);
  expect(await read(item)).toEqual({ ...was, title: "Quay" });
});

test("rows can be moved and added, but a copied id is refused", async () => {
  const { catalogue, exported, back, byCode, bare, item, series, collection } = await byHand();
  const lines = (await exported()).filter((line) => line.level === "item");
  const added = [{ "reference code": "N1", parent: series }, lines[0]];
  const report = await back([...lines, ...added], { [bare]: { parent: series }, [item]: { parent: "" } });
  expect(counts(report)).toEqual([1, 2, 0, 1]);
  const parents = await Promise.all([bare, item, (await byCode("N1")).id].map((id) => getRecord(catalogue, id)));
  expect(parents.map(({ parent }) => parent)).toEqual([series, collection, series]);
});

test("without its check column a differing cell is only reported", async () => {
  const { exported, back, item } = await byHand();
  const lines = (await exported()).map(({ "export check": _, ...line }) => line);
  expect(await back(lines, { [item]: { title: "Quay" } })).toMatchObject({
    batch: null,
    problems: [{ field: "title" }],
  });
});
