import { createWriteStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { expect, test } from "vitest";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { getRecord } from "../../../src/catalogue/records/read/records.ts";
import { cellsOfRecord } from "../../../src/formats/table/export.ts";
import { PHOTOGRAPH_KEY, rowChecksum } from "../../../src/formats/table/round-trip/checksum.ts";
import { csvChunks } from "../../../src/formats/table/write/csv.ts";
import { xlsxChunks } from "../../../src/formats/table/write/xlsx.ts";
import { recordsBy } from "../../../src/store/records.ts";
import { exportTableOf } from "../../support/export-table.ts";
import { importingCatalogue } from "../../support/importing.ts";
import { scratch } from "../../support/scratch.ts";

async function saveTable(format, { headers, rows }) {
  const path = join(scratch(), `export.${format}`);
  await pipeline((format === "csv" ? csvChunks : xlsxChunks)(headers, rows), createWriteStream(path));
  return path;
}

async function catalogueWithNamesakes() {
  const made = await importingCatalogue();
  const { add } = made;
  const collection = await add("collection", await add("institute", null, { name: "Archive" }), { title: "Harbour" });
  const elder = await add("actor", null, { name: "Lind, Ada", lifeDates: "1867-1902" });
  const younger = await add("actor", null, { name: "Lind, Ada", lifeDates: "b. 1931" });
  const item = await add("item", collection, { title: "Quay", names: [{ actor: younger, function: "depicted" }] });
  const print = await add("photograph", item, { code: "A1", creators: [{ actor: elder, note: "attributed" }] });
  return { ...made, elder, item, print };
}

const actorsOf = async ({ store }) =>
  (await recordsBy(store.db, "kind", ["actor"])).map(({ document }) => [document.name, document.lifeDates]).sort();

test.each(["csv", "xlsx"])("namesakes in a %s export stay apart in a new catalogue", async (format) => {
  const { catalogue, staff } = await catalogueWithNamesakes();
  const path = await saveTable(format, await exportTableOf(staff.all({ kinds: ["item"] })));
  const other = await importingCatalogue();
  await importFiles(other.catalogue, [path], {});
  expect(await actorsOf(other.catalogue)).toEqual([
    ["Lind, Ada", "1867-1902"],
    ["Lind, Ada", "b. 1931"],
  ]);
  expect(await importFiles(catalogue, [path], {})).toMatchObject({ unchanged: 1, problems: [] });
});

test.each([
  ["with its check", true, true],
  ["without life dates, as the first release wrote it", false, true],
  ["without life dates or check", false, false],
])("a row %s keeps its names, unedited and edited", async (_title, hasDates, hasCheck) => {
  const { catalogue, staff, elder, item, print } = await catalogueWithNamesakes();
  const cells = cellsOfRecord(await staff.view(item), print, () => hasDates);
  expect(cells.get("creator")).toBe(hasDates ? "Lind, Ada, 1867-1902, attributed" : "Lind, Ada, attributed");
  if (hasCheck) cells.set("export check", rowChecksum(cells));
  cells.delete(PHOTOGRAPH_KEY);
  const importRow = async (options = {}) =>
    importFiles(
      catalogue,
      [await saveTable("csv", { headers: [...cells.keys()], rows: [[...cells.values()]] })],
      options,
    );
  expect(await importRow({ overwrite: true })).toMatchObject({ unchanged: 1, problems: [] });

  cells.set("creator", `${cells.get("creator")} | Berg, Bo`);
  expect(await importRow({ overwrite: !hasCheck })).toMatchObject({ updated: 1, problems: [] });
  expect((await getRecord(catalogue, print)).document.creators).toMatchObject([{ actor: elder }, {}]);
  expect(await importRow()).toMatchObject({ unchanged: 1, problems: [] });
});
