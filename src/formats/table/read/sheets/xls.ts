// Excel's binary workbooks, from version 2 to 2003. The format cannot be streamed, so its size is limited.

import { readFile, stat } from "node:fs/promises";
import type { CellObject, WorkBook, WorkSheet } from "@e965/xlsx";
import { problem } from "../../../../problems/problem.ts";
import { Refusal } from "../../../../problems/refusal.ts";
import { cleanCell } from "../cell.ts";
import { tableLimits } from "../limits.ts";
import { notATableError } from "../other-file-types.ts";
import { type NumberFormat, numberFormat } from "../xlsx/number-format.ts";
import { damagedWorkbookError } from "../xlsx/zip.ts";
import { RowCells } from "./row-cells.ts";
import { type SheetNote, type SheetRow, sequentialWorkbook, type Workbook } from "./workbook.ts";

/** An OLE container or, before Excel 5, a bare first record. */
export const isXls = (head: Buffer) =>
  /^(d0cf11e0a1b11ae1|09(0004|0206|0406|08(08|10))00)/.test(head.toString("hex", 0, 8));

async function parse(path: string, source: string): Promise<WorkBook> {
  if ((await stat(path)).size > tableLimits.xlsBytes)
    throw new Refusal(problem("xls-too-large", { file: source, limit: tableLimits.xlsBytes / 2 ** 20 }));
  const library = await import("@e965/xlsx");
  library.set_cptable(await import("@e965/xlsx/dist/cpexcel.full.mjs"));
  const bytes = await readFile(path);
  try {
    return library.read(bytes, { dense: true, cellNF: true, cellStyles: true, cellFormula: false, cellHTML: false });
  } catch (error) {
    const detail = error instanceof Error ? error.message : String(error);
    if (/password|encrypt|Cannot find Workbook/i.test(detail)) throw notATableError(source, "office");
    throw damagedWorkbookError(source, detail);
  }
}

function notesOf(sheet: WorkSheet, index: number, cells: (CellObject | undefined)[]): SheetNote[] {
  const notes: SheetNote[] = [];
  if (sheet["!rows"]?.[index]?.hidden) notes.push("sheet-has-hidden-rows");
  if (cells.some((cell) => cell?.l)) notes.push("sheet-has-links");
  return notes;
}

export async function openXls(path: string, source: string): Promise<Workbook> {
  const book = await parse(path, source);
  const dates = book.Workbook?.WBProps?.date1904 ? "1904" : "1900";
  const formats = new Map<string | number, NumberFormat>();

  function textOf({ v: value, w: shown, z: code = "General", t: type }: CellObject): string {
    if (type === "e") return shown ?? "#VALUE!";
    if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
    if (typeof value !== "number") return String(value ?? "");
    const format = formats.get(code) ?? numberFormat(code, dates);
    formats.set(code, format);
    return format(value);
  }

  async function* rows(): AsyncGenerator<SheetRow> {
    for (const [id, name] of book.SheetNames.entries()) {
      const content = book.Sheets[name] ?? {};
      const sheet = { id, name, hidden: Boolean(book.Workbook?.Sheets?.[id]?.Hidden) };
      const data: (CellObject | undefined)[][] = content["!data"] ?? [];
      const hasMergedRows = content["!merges"]?.some(({ s: start, e: end }) => end.r > start.r);
      for (const [index, cells = []] of data.entries()) {
        const built = new RowCells(source, index + 1);
        for (const [column, cell] of cells.entries()) {
          if (cell?.t === "e") built.markError(column, textOf(cell));
          if (cell) built.set(column, cleanCell(textOf(cell)));
        }
        const notes = notesOf(content, index, cells);
        if (hasMergedRows) notes.push("sheet-has-merged-rows");
        yield { sheet, row: built.row, notes };
      }
    }
  }
  return sequentialWorkbook(source, rows);
}
