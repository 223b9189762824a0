import { problem } from "../../../../problems/problem.ts";
import { Refusal } from "../../../../problems/refusal.ts";
import { columnIndex, columnLetters } from "../../column-letters.ts";
import { cleanCell, resolveEscapes } from "../cell.ts";
import { type GridRow, holdsSomething } from "../grid.ts";
import { tableLimits } from "../limits.ts";
import { RowCells } from "../sheets/row-cells.ts";
import type { SheetNote } from "../sheets/workbook.ts";
import { plainNumber } from "./number-format.ts";
import { type PartListener, streamPart, type TagAttributes } from "./part.ts";
import { RichText } from "./rich-text.ts";
import type { WorkbookParts } from "./workbook.ts";
import type { WorkbookZip } from "./zip.ts";

/** Streams a sheet's rows in batches, and adds to `notes` on the way. */
export async function* sheetRows(archive: WorkbookZip, workbook: WorkbookParts, part: string, notes: Set<SheetNote>) {
  const listener = new SheetListener(archive.source, workbook, notes);
  for await (const _ of streamPart(archive, part, tableLimits.sheetBytes, listener)) yield listener.rows.splice(0);
}

class SheetListener implements PartListener {
  readonly rows: GridRow[] = [];
  readonly #source: string;
  readonly #workbook: WorkbookParts;
  readonly #notes: Set<SheetNote>;
  readonly #inline = new RichText();
  #cells = new RowCells("", 0);
  #rowIsHidden = false;
  #column = -1;
  #cell: TagAttributes = {};
  #value = "";
  #inValue = false;
  #hasFormula = false;

  constructor(source: string, workbook: WorkbookParts, notes: Set<SheetNote>) {
    this.#source = source;
    this.#workbook = workbook;
    this.#notes = notes;
  }

  rowNumber(): number {
    return this.#cells.row.number;
  }

  open(name: string, attributes: TagAttributes): void {
    if (name === "c") {
      const column = columnIndex(attributes.r ?? "");
      this.#column = column < 0 ? this.#column + 1 : column;
      this.#cell = attributes;
      this.#value = "";
      this.#hasFormula = false;
    } else if (name === "v") this.#inValue = true;
    else if (name === "f") this.#hasFormula = true;
    else if (name === "row") {
      this.#cells = new RowCells(this.#source, Number(attributes.r) || this.rowNumber() + 1);
      this.#rowIsHidden = attributes.hidden === "1" || attributes.hidden === "true";
      this.#column = -1;
    } else if (name === "mergeCell" && !/^[A-Z]+(\d+):[A-Z]+\1$/.test(attributes.ref ?? "")) {
      this.#notes.add("sheet-has-merged-rows");
    } else if (name === "hyperlink") {
      this.#notes.add("sheet-has-links");
    } else this.#inline.open(name);
  }

  text(text: string): void {
    if (this.#inValue) this.#value += text;
    else this.#inline.text(text);
  }

  close(name: string): void {
    if (name === "v") this.#inValue = false;
    else if (name === "c") this.#cells.set(this.#column, cleanCell(this.#cellText()));
    else if (name !== "row") this.#inline.close(name);
    else if (holdsSomething(this.#cells.row)) {
      this.rows.push(this.#cells.row);
      if (this.#rowIsHidden) this.#notes.add("sheet-has-hidden-rows");
    }
  }

  #cellText(): string {
    const [value, type] = [this.#value, this.#cell.t];
    if (type === "inlineStr") return this.#inline.take() || value;
    if (type === "str") return resolveEscapes(value);
    if (value === "") {
      if (this.#hasFormula)
        this.#cells.row.problem ??= problem("formula-without-result", { column: columnLetters(this.#column) });
      return "";
    }
    if (type === "s") {
      const shared = this.#workbook.strings[Number(value)];
      if (shared === undefined) throw new Refusal(problem("shared-string-missing", this.#cells.position(this.#column)));
      return shared;
    }
    if (type === "b") return value === "1" || value === "true" ? "TRUE" : "FALSE";
    if (type === "e") this.#cells.markError(this.#column, value);
    const format = this.#workbook.formats[Number(this.#cell.s ?? 0)] ?? plainNumber;
    if (type === "d") return isoCell(value, format);
    return Number.isFinite(Number(value)) ? format(Number(value)) : value;
  }
}

/** Strict workbooks store a date as ISO text. A trial date shows how much of it the cell's format keeps. */
export function isoCell(value: string, format: (serial: number) => string): string {
  const trial = format(10_000.5);
  const text = value.replace(/T00:00(:00(\.0+)?)?Z?$/, "").replace("T", " ");
  return /^\d{4}(-|$)/.test(trial) ? text.slice(0, trial.length) : text;
}
