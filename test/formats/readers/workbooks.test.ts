import { utils, write } from "@e965/xlsx";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { zipped } from "../table/read/support.ts";
import { readTable, rowsOf } from "./support.ts";

test.each(["biff8", "xlml"])("Excel's %s gives dates and padded numbers as XLSX does", async (bookType) => {
  const sheet = utils.aoa_to_sheet([
    ["code", "title", "date"],
    [{ t: "n", v: 7, z: "00000" }, "Mühle", { t: "n", v: 8525, z: "dd/mm/yyyy" }],
    [{ t: "n", v: 1983.1, z: "0.00" }, "Weir", { t: "n", v: 8525, z: "yyyy" }],
  ]);
  const book = utils.book_new(utils.aoa_to_sheet([["About this list"]]), "Cover");
  utils.book_append_sheet(book, sheet, "Plates");
  expect(await readTable(write(book, { type: "buffer", bookType }))).toMatchObject({
    rows: [
      { code: "00007", title: "Mühle", date: "1923-05-04" },
      { code: "1983.10", title: "Weir", date: "1923" },
    ],
    sheets: ["Cover", "Plates"],
  });
});

describe("ODS", () => {
  const cell = (text, attributes = "") => `<t:table-cell ${attributes}><x:p>${text}</x:p></t:table-cell>`;
  const row = (cells, attributes = "") => `<t:table-row ${attributes}>${cells}</t:table-row>`;
  const ods = (rows) =>
    zipped({
      "content.xml": `<o:document-content><o:body><o:spreadsheet><t:table t:name="Plates">${row(cell("title") + cell("code"))}${rows}</t:table></o:spreadsheet></o:body></o:document-content>`,
    });

  test.each([
    ["04.05.23", 'o:date-value="1923-05-04"', "1923-05-04"],
    ["Mai 23", 'o:date-value="1923-05-04"', "1923-05"],
    ["1923", 'o:date-value="1923-05-04"', "1923"],
    ["Ph-007", 'o:value="7"', "Ph-007"],
    ["1983,10", 'o:value="1983.1"', "1983.10"],
    ["1.923", 'o:value="1923"', "1923"],
    ["1,23", 'o:value="1.234"', "1.234"],
    ['a<x:s x:c="2"/>b<o:annotation><x:p>Ask first</x:p></o:annotation>', "", "a  b"],
  ])("%s", async (shown, attributes, code) => {
    expect(await rowsOf(await ods(row(cell("Mill") + cell(shown, attributes))))).toEqual([{ title: "Mill", code }]);
  });

  test("repeats are written out, within a limit", async () => {
    const twice = row(cell("x", 't:number-columns-repeated="2"'), 't:number-rows-repeated="2"');
    const blank = row('<t:table-cell t:number-columns-repeated="16384"/>', 't:number-rows-repeated="1048570"');
    expect(await rowsOf(await ods(twice + blank))).toEqual(Array(2).fill({ title: "x", code: "x" }));
    const endless = await ods(row(cell("x"), 't:number-rows-repeated="999999999"'));
    await expect(rowsOf(endless)).rejects.toThrow(/past row 1,048,576/);
  });
});

test("a web page's table is read with its spans, line breaks and code page", async () => {
  const page = `<html><meta charset="windows-1250"><style>td {}</style><table><tr><td>Menu</table>
    <table><tr><th>box<th>code<th>title<tr><td rowspan=2>3<td>007<td>Łódź &amp;
    <b>mill</b><br>in flood<tr><td>008<td>&nbsp;Weir</table>`;
  expect(await readTable(iconv.encode(page, "windows-1250"))).toMatchObject({
    rows: [
      { box: "3", code: "007", title: "Łódź & mill\nin flood" },
      { code: "008", title: "Weir" },
    ],
    notes: ["other-sheets-not-read", "sheet-has-merged-rows"],
  });
  await expect(rowsOf("<table><tr><td>code<tr><td>00")).rejects.toThrow(/cut-off/);
});

describe("headers", () => {
  const data = "P1,Mill,9,12\nP2,Weir,13,18\n";
  test.each([
    [
      "a group over its parts",
      "Code,Title,Size,\n,,Height,Width\n",
      "header-has-two-rows",
      "Code,Title,Size Height,Size Width",
    ],
    [
      "names told apart by their groups",
      "Plate,,Sheet,\nCode,Title,Code,Width\n",
      "header-has-two-rows",
      "Plate Code,Plate Title,Sheet Code,Sheet Width",
    ],
    [
      "labels under field names",
      "identifier,title,height,width\nSignatur,Titel,Höhe,Breite\n",
      "second-header-skipped",
      "identifier,title,height,width",
    ],
    ["a title above", "Plates of 1921,,,\nCode,Title,Height,Width\n", "rows-above-header", "Code,Title,Height,Width"],
    ["none", "", "table-has-no-header", "Column A,Column B,Column C,Column D"],
  ])("%s", async (_, top, note, headers) => {
    const { rows, table, notes } = await readTable(top + data);
    expect([table.headers.join(), notes]).toEqual([headers, [note]]);
    expect(rows.map((row) => `${Object.values(row)}\n`).join("")).toBe(data);
  });

  test("a first record without figures is no second header", async () => {
    const { rows, notes } = await readTable(
      "Title,Type,Date\nPortrait,Photograph,undated\nMill,Print,1921\nWeir,Print,1922\n",
    );
    expect([rows.length, notes]).toEqual([3, []]);
  });
});

test.each([
  ["Notes", ["Date", "Author", "Comment"], ["Xa", "Xb", "Xc", "Xd"]],
  ["Sheet1", ["Title", "Description"], ["code", "title", "date", "place"]],
  ["Sheet1", ["Xe", "Xf"], ["Xa", "Xb", "Xc", "Xd"]],
])("the table is found behind the sheet %s of %j", async (name, remarks, headers) => {
  const sheetOf = (cells) => utils.aoa_to_sheet([cells, cells.map((_, at) => `v${at}`)]);
  const book = utils.book_new(sheetOf(remarks), name);
  utils.book_append_sheet(book, sheetOf(headers), "Plates");
  expect((await readTable(write(book, { type: "buffer", bookType: "ods" }))).table.headers).toEqual(headers);
});
