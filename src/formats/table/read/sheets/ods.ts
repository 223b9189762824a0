// OpenDocument spreadsheets, zipped (.ods) or flat (.fods).

import { problem } from "../../../../problems/problem.ts";
import { Refusal } from "../../../../problems/refusal.ts";
import type { TextFile } from "../../../common/text-file.ts";
import { decodeChunks } from "../../../text/decode.ts";
import { readXml } from "../../../xml/read.ts";
import { childElements, childOf, type XmlNode } from "../../../xml/read-node.ts";
import { cleanCell } from "../cell.ts";
import { holdsSomething } from "../grid.ts";
import { tableLimits } from "../limits.ts";
import { notATableError } from "../other-file-types.ts";
import { WorkbookZip } from "../xlsx/zip.ts";
import { odsCellText } from "./ods-cell.ts";
import { RowCells } from "./row-cells.ts";
import { type SheetNote, type SheetRow, sequentialWorkbook } from "./workbook.ts";

const countIn = (node: XmlNode, attribute: string) => Math.max(1, Math.trunc(Number(node.attributes[attribute])) || 1);

function isHidden(table: XmlNode, root: XmlNode | undefined): boolean {
  const styles = childElements(childOf(root, "automatic-styles"), "style");
  const style = styles.find(({ attributes }) => attributes.name === table.attributes["style-name"]);
  return childOf(style, "table-properties")?.attributes.display === "false";
}

function readRow(node: XmlNode, built: RowCells): Set<SheetNote> {
  const notes = new Set<SheetNote>();
  if (/collapse|filter/.test(node.attributes.visibility ?? "")) notes.add("sheet-has-hidden-rows");
  let column = 0;
  for (const cell of childElements(node)) {
    // What a merged cell covers is not shown, even if it still holds text.
    const text = cell.name === "table-cell" ? cleanCell(odsCellText(cell)) : "";
    const end = column + countIn(cell, "number-columns-repeated");
    if (cell.attributes["value-type"] === "error") built.markError(column, text);
    if (countIn(cell, "number-rows-spanned") > 1) notes.add("sheet-has-merged-rows");
    if (childElements(cell, "p").some((paragraph) => childOf(paragraph, "a"))) notes.add("sheet-has-links");
    for (; text !== "" && column < end; column++) built.set(column, text);
    column = end;
  }
  return notes;
}

async function* odsRows(content: TextFile): AsyncGenerator<SheetRow> {
  let sheet: SheetRow["sheet"] | undefined;
  let next = 1;
  for await (const { node, ancestors } of readXml(content, ({ name }) => name === "table-row")) {
    if (ancestors.length === 0 && !childOf(childOf(node, "body"), "spreadsheet"))
      throw notATableError(content.name, "openDocument");
    const [root, , body, table] = ancestors;
    if (body?.name !== "spreadsheet" || table?.name !== "table") continue;
    if (sheet?.id !== table.number) {
      sheet = { id: table.number, name: table.attributes.name ?? "", hidden: isHidden(table, root) };
      next = 1;
    }
    const first = next;
    next += countIn(node, "number-rows-repeated");
    const built = new RowCells(content.name, first);
    const notes = readRow(node, built);
    const end = holdsSomething(built.row) ? next : first + 1;
    // One element can stand for any number of rows.
    if (end > first + 1 && end - 1 > tableLimits.odsRows)
      throw new Refusal(problem("sheet-has-too-many-rows", { file: content.name, limit: tableLimits.odsRows }));
    for (let number = first; number < end; number++) yield { sheet, row: { ...built.row, number }, notes };
  }
}

export const openFlatOds = (content: TextFile) => sequentialWorkbook(content.name, () => odsRows(content));

export function openOds(path: string, source: string) {
  async function* chunks() {
    const archive = await WorkbookZip.open(path, source);
    try {
      yield* decodeChunks(archive.bytes("content.xml", tableLimits.sheetBytes), "utf-8");
    } finally {
      archive.close();
    }
  }
  return openFlatOds({ name: source, encoding: "utf-8", omissions: new Map(), chunks });
}
