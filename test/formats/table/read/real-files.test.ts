import { expect, test } from "vitest";
import { describeNeeding, shared } from "../../../support/needs.ts";
import { readPath } from "./support.ts";

describeNeeding(["shared"], "museums' own tables", () => {
  test.each([
    ["cmoa-teenie-harris.csv", 6000, 29],
    ["cmoa-photographs.csv", 4834, 29],
    ["idaho-cities-contentdm.csv", 1083, 33],
    ["toronto-archives.csv", 7798, 8],
    ["nypl-milstein.csv", 498, 15],
    ["leipzig-stadtarchiv.csv", 51, 12],
    ["smithsonian-roosevelt.csv", 37, 12],
  ])("%s has %i rows of %i columns", async (name, rows, columns) => {
    const { table, numbers, problems } = await readPath(shared("data/tables", name));
    expect([table.rowCount, numbers.length, table.headers.length, problems]).toEqual([rows, rows, columns, []]);
  });

  test("text that spilled out of an EMu export's columns is kept and marked", async () => {
    const { table, problems } = await readPath(shared("data/tables/cmoa-emu-export.csv"));
    expect([table.rowCount, table.headers[15]]).toEqual([411, "Column P"]);
    expect(problems[0]).toMatch(/^53: .*past the last header/);
  });

  test("the Mylius workbook equals its CSV", async () => {
    const csv = await readPath(shared("data/collection/Metadaten_Mylius.csv"));
    expect(csv.grid).toHaveLength(131);
    expect((await readPath(shared("data/collection/Metadaten_Mylius.xls"))).grid).toEqual(csv.grid);
  });

  test("Leipzig's workbook is named as one sheet a record", async () => {
    await expect(readPath(shared("data/tables/leipzig-stadtmuseum.xlsx"))).rejects.toThrow(/one sheet a record: 71/);
  });
});
