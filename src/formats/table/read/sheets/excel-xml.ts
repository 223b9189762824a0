// Excel 2003's XML workbooks (SpreadsheetML), which many systems save under the name .xls.

import type { TextFile } from "../../../common/text-file.ts";
import { readXml } from "../../../xml/read.ts";
import { childElements, childOf, rawText, type XmlNode } from "../../../xml/read-node.ts";
import { cleanCell } from "../cell.ts";
import { type NumberFormat, numberFormat, plainNumber } from "../xlsx/number-format.ts";
import { isoCell } from "../xlsx/sheet.ts";
import { RowCells } from "./row-cells.ts";
import { type SheetNote, type SheetRow, sequentialWorkbook } from "./workbook.ts";

/** A format may be given by a name, such as "Short Date", whose letters are no code. */
const NAMED_FORMAT = /^(General|Fixed|Standard|Scientific|Percent|(Euro )?Currency|\w+ (Number|Date|Time)|\w+\/\w+)$/;

function formatsOf(root: XmlNode | undefined): Map<string | undefined, NumberFormat> {
  const formats = new Map<string | undefined, NumberFormat>();
  for (const style of childElements(childOf(root, "Styles"), "Style")) {
    const code = childOf(style, "NumberFormat")?.attributes.Format;
    const isCode = code && !(NAMED_FORMAT.test(code) && /^[A-Z][a-z]/.test(code));
    if (isCode) formats.set(style.attributes.ID, numberFormat(code, "1900"));
  }
  return formats;
}

function cellText(data: XmlNode | undefined, format: NumberFormat): string {
  const text = rawText(data);
  const type = data?.attributes.Type;
  if (type === "DateTime") return isoCell(text.trim(), format);
  if (type === "Boolean") return text.trim() === "1" ? "TRUE" : "FALSE";
  // Systems that write this format mark codes such as 007 as numbers.
  return type === "Number" && /^-?(0|[1-9]\d{0,14})(\.\d+)?(E[+-]?\d+)?$/i.test(text) ? format(Number(text)) : text;
}

/** Rows and cells give their position only after a gap. */
const positionOf = ({ attributes }: XmlNode, next: number) => Math.max(Math.trunc(Number(attributes.Index)) || 0, next);

async function* excelXmlRows(file: TextFile): AsyncGenerator<SheetRow> {
  let formats: ReturnType<typeof formatsOf> | undefined;
  let sheet: SheetRow["sheet"] | undefined;
  let next = 1;
  for await (const { node, ancestors } of readXml(file, ({ name }) => name === "Row")) {
    const [root, worksheet, table] = ancestors;
    if (!worksheet || table?.name !== "Table") continue;
    formats ??= formatsOf(root);
    if (sheet?.id !== worksheet.number) {
      sheet = { id: worksheet.number, name: worksheet.attributes.Name ?? "", hidden: false };
      next = 1;
    }
    const built = new RowCells(file.name, positionOf(node, next));
    next = built.row.number + 1 + (Number(node.attributes.Span) || 0);
    const notes = new Set<SheetNote>(node.attributes.Hidden === "1" ? ["sheet-has-hidden-rows"] : []);
    let nextColumn = 1;
    for (const cell of childElements(node, "Cell")) {
      const { StyleID: style, MergeAcross: across, MergeDown: down, HRef: link } = cell.attributes;
      const column = positionOf(cell, nextColumn);
      const data = childOf(cell, "Data");
      const text = cleanCell(cellText(data, formats.get(style) ?? plainNumber));
      built.set(column - 1, text);
      if (data?.attributes.Type === "Error") built.markError(column - 1, text);
      if (Number(down) > 0) notes.add("sheet-has-merged-rows");
      if (link) notes.add("sheet-has-links");
      nextColumn = column + 1 + Math.max(0, Math.trunc(Number(across)) || 0);
    }
    yield { sheet, row: built.row, notes };
  }
}

export const openExcelXml = (file: TextFile) => sequentialWorkbook(file.name, () => excelXmlRows(file));
