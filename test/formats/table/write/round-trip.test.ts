import { buffer } from "node:stream/consumers";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { csvChunks } from "../../../../src/formats/table/write/csv.ts";
import { xlsxChunks } from "../../../../src/formats/table/write/xlsx.ts";
import { read } from "../read/support.ts";

const HEADERS = ["code", "title"];
const RISKY = ["=1+1", "+49 69", "-5", "@home", "\tx", "\rx", "\t", '="007"', "- a\n- b"];
const AWKWARD = [
  "'=1",
  "''-",
  "'t Hooft",
  "'",
  "007",
  "1923-05",
  "_x000D_",
  "_x005F_x000D_",
  'a&<b>"',
  "a\x01b",
  "𠮷;|",
];
const rowsOf = (cells) => cells.map((cell, at) => [`A${at}`, cell]);

describe.each([
  ["CSV", csvChunks],
  ["XLSX", xlsxChunks],
])("%s", (_, chunks) => {
  const expectRoundTrip = async (rows, headers = HEADERS) => {
    expect((await read(await buffer(chunks(headers, rows)))).grid).toEqual([headers, ...rows]);
  };

  test("awkward cells come back unchanged", () => expectRoundTrip(rowsOf([...RISKY, ...AWKWARD, ""])));
  test("a table with no rows", () => expectRoundTrip([]));
  test("a table of one column", () => expectRoundTrip([["a, b"], ["c;d"]], ["title"]));
  test("a table of many chunks", () => expectRoundTrip(rowsOf(Array(8000).fill('Łódź,\n"東京"'))));

  test("any trimmed text comes back unchanged", async () => {
    const unit = fc.constantFrom(..."a é'=-@\",;|\t\n<&_", "_x000D_", "x005F_");
    const cells = fc.array(
      fc.string({ unit }).map((cell) => cell.trim()),
      { minLength: 20, maxLength: 40 },
    );
    await fc.assert(
      fc.asyncProperty(cells, (some) => expectRoundTrip(rowsOf(some))),
      { seed: 1, numRuns: 40 },
    );
  });

  test("a failure in the rows reaches the caller", async () => {
    async function* failing() {
      yield ["A", "b"];
      throw new Error("no more rows");
    }
    await expect(buffer(chunks(HEADERS, failing()))).rejects.toThrow("no more rows");
  });
});

test("CSV starts with a byte-order mark, and no cell starts a formula", async () => {
  const bytes = await buffer(csvChunks(["code", "=title"], rowsOf(RISKY)));
  expect(bytes.toString("hex", 0, 3)).toBe("efbbbf");
  expect(parse(bytes).map((row) => row[1])).toEqual(["=title", ...RISKY].map((cell) => `'${cell}`));
});

test("XLSX refuses a cell that Excel would cut short", async () => {
  await expect(buffer(xlsxChunks(HEADERS, rowsOf(["x".repeat(32_768)])))).rejects.toThrow(
    /Row 2, title.*Export as CSV/,
  );
});
