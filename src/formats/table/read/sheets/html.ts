// The tables of a web page, which many systems save under the name .xls. Each table is a sheet.

import { Parser } from "htmlparser2";
import { problem } from "../../../../problems/problem.ts";
import { Refusal } from "../../../../problems/refusal.ts";
import type { TextFile } from "../../../common/text-file.ts";
import { DecodingError } from "../../../text/decode.ts";
import { cleanCell } from "../cell.ts";
import { tableLimits } from "../limits.ts";
import { notATableError } from "../other-file-types.ts";
import { damagedWorkbookError } from "../xlsx/zip.ts";
import { RowCells } from "./row-cells.ts";
import { type SheetNote, type SheetRow, sequentialWorkbook } from "./workbook.ts";

type Attributes = Record<string, string | undefined>;

/** The largest that HTML allows. */
const MAX_COLUMN_SPAN = 1000;
const spanOf = (given: string | undefined) => Math.max(1, Number.parseInt(given ?? "", 10) || 1);

class OpenTable {
  rowNumber = 0;
  private built: RowCells | undefined;
  private notes = new Set<SheetNote>();
  private cell: { column: number; text: string } | undefined;
  private nextColumn = 0;
  /** For each column, the last row that a cell from above reaches down to. */
  private readonly coveredUntil: number[] = [];

  constructor(
    private readonly source: string,
    private readonly sheet: SheetRow["sheet"],
    private readonly rows: SheetRow[],
  ) {}

  startCell({ colspan, rowspan }: Attributes): void {
    this.endCell();
    this.built ??= new RowCells(this.source, this.rowNumber + 1);
    const { number } = this.built.row;
    while ((this.coveredUntil[this.nextColumn] ?? 0) >= number) this.nextColumn++;
    this.cell = { column: this.nextColumn, text: "" };
    const end = Math.min(this.nextColumn + Math.min(spanOf(colspan), MAX_COLUMN_SPAN), tableLimits.columns + 1);
    for (; this.nextColumn < end; this.nextColumn++) this.coveredUntil[this.nextColumn] = number + spanOf(rowspan) - 1;
    if (spanOf(rowspan) > 1) this.notes.add("sheet-has-merged-rows");
  }

  addText(text: string): void {
    if (!this.cell) return;
    this.cell.text += text;
    // The row refuses the cell, before it can fill the memory.
    if (this.cell.text.length > tableLimits.rowCharacters) this.built?.set(this.cell.column, this.cell.text);
  }

  noteLink(): void {
    if (this.cell) this.notes.add("sheet-has-links");
  }

  endCell(): void {
    const { cell } = this;
    if (cell) this.built?.set(cell.column, cleanCell(cell.text.replace(/ +/g, " ").replace(/ ?\n[ \n]*/g, "\n")));
    this.cell = undefined;
  }

  endRow(): void {
    this.endCell();
    if (!this.built) return;
    this.rows.push({ sheet: this.sheet, row: this.built.row, notes: this.notes });
    this.rowNumber++;
    this.built = undefined;
    this.notes = new Set();
    this.nextColumn = 0;
  }
}

const BREAKS_LINE = /^(br|p|div|li|h\d)$/;
const NOT_SHOWN = /^(script|style|xml|template)$/;

async function* htmlRows(file: TextFile): AsyncGenerator<SheetRow> {
  const rows: SheetRow[] = [];
  const tables: OpenTable[] = [];
  let tableCount = 0;
  let hiddenDepth = 0;
  const parser = new Parser({
    onopentag(name, attributes) {
      const table = tables.at(-1);
      if (name === "table") {
        const id = ++tableCount;
        tables.push(new OpenTable(file.name, { id, name: `Table ${id}`, hidden: false }, rows));
      } else if (name === "tr") table?.endRow();
      else if (name === "td" || name === "th") table?.startCell(attributes);
      else if (name === "a" && attributes.href) table?.noteLink();
      else if (NOT_SHOWN.test(name)) hiddenDepth++;
      else if (BREAKS_LINE.test(name)) table?.addText("\n");
    },
    ontext(text) {
      if (hiddenDepth === 0) tables.at(-1)?.addText(text.replace(/\s+/g, " "));
    },
    onclosetag(name) {
      if (name === "table") tables.pop()?.endRow();
      else if (name === "tr") tables.at(-1)?.endRow();
      else if (name === "td" || name === "th") tables.at(-1)?.endCell();
      else if (NOT_SHOWN.test(name)) hiddenDepth--;
      else if (BREAKS_LINE.test(name)) tables.at(-1)?.addText("\n");
    },
  });
  try {
    for await (const chunk of file.chunks()) {
      parser.write(chunk);
      yield* rows.splice(0);
    }
  } catch (error) {
    if (!(error instanceof DecodingError)) throw error;
    const row = (tables.at(-1)?.rowNumber ?? 0) + 1;
    throw new Refusal(problem("undecodable-row", { file: file.name, row, encoding: error.encoding }));
  }
  if (tables.length > 0) throw damagedWorkbookError(file.name, problem("workbook-end-missing"));
  if (tableCount === 0) throw notATableError(file.name, "html");
}

export const openHtml = (file: TextFile) => sequentialWorkbook(file.name, () => htmlRows(file));
