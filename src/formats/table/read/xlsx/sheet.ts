import { problem } from "../../../../problems/problem.ts";
import { Refusal } from "../../../../problems/refusal.ts";
import { columnIndex, columnLetters } from "../../column-letters.ts";
import { cleanCell, resolveEscapes } from "../cell.ts";
import { type GridRow, isFilled } from "../grid.ts";
import { tableLimits } from "../limits.ts";
import { plainNumber } from "./number-format.ts";
import { type PartListener, streamPart, type TagAttributes } from "./part.ts";
import { RichText } from "./rich-text.ts";
import type { Sheet, Workbook } from "./workbook.ts";
import type { WorkbookZip } from "./zip.ts";

/** Ways in which the rows that are read differ from what a person sees in the sheet. */
export type SheetNote = "sheet-has-merged-rows" | "sheet-has-links" | "sheet-has-hidden-rows";

/** Streams a sheet's rows in batches, and adds to `notes` on the way. */
export async function* sheetRows(archive: WorkbookZip, workbook: Workbook, sheet: Sheet, notes = new Set<SheetNote>()) {
  const listener = new SheetListener(archive.source, workbook, notes);
  for await (const _ of streamPart(archive, sheet.part, tableLimits.sheetBytes, listener))
    yield listener.rows.splice(0);
}

class SheetListener implements PartListener {
  readonly rows: GridRow[] = [];
  readonly #source: string;
  readonly #workbook: Workbook;
  readonly #notes: Set<SheetNote>;
  readonly #inline = new RichText();
  #row: GridRow = { number: 0, cells: [] };
  #rowIsHidden = false;
  #rowLength = 0;
  #column = -1;
  #cell: TagAttributes = {};
  #value = "";
  #inValue = false;
  #hasFormula = false;

  constructor(source: string, workbook: Workbook, notes: Set<SheetNote>) {
    this.#source = source;
    this.#workbook = workbook;
    this.#notes = notes;
  }

  rowNumber(): number {
    return this.#row.number;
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
      this.#row = { number: Number(attributes.r) || this.#row.number + 1, cells: [] };
      this.#rowIsHidden = attributes.hidden === "1" || attributes.hidden === "true";
      this.#column = -1;
      this.#rowLength = 0;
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
    else if (name === "c") this.#store(cleanCell(this.#cellText()));
    else if (name !== "row") this.#inline.close(name);
    else if (this.#row.cells.some(isFilled) || this.#row.problem) {
      this.rows.push(this.#row);
      if (this.#rowIsHidden) this.#notes.add("sheet-has-hidden-rows");
    }
  }

  #cellText(): string {
    const [value, type] = [this.#value, this.#cell.t];
    if (type === "inlineStr") return this.#inline.take() || value;
    if (type === "str") return resolveEscapes(value);
    if (value === "") {
      if (this.#hasFormula)
        this.#row.problem ??= problem("formula-without-result", { column: columnLetters(this.#column) });
      return "";
    }
    if (type === "s") {
      const shared = this.#workbook.strings[Number(value)];
      if (shared === undefined) throw new Refusal(problem("shared-string-missing", this.#position()));
      return shared;
    }
    if (type === "b") return value === "1" || value === "true" ? "TRUE" : "FALSE";
    if (type === "e")
      this.#row.problem ??= problem("cell-shows-error", { column: columnLetters(this.#column), error: value });
    const format = this.#workbook.formats[Number(this.#cell.s ?? 0)] ?? plainNumber;
    if (type === "d") return isoCell(value, format);
    return Number.isFinite(Number(value)) ? format(Number(value)) : value;
  }

  #store(text: string): void {
    if (text === "") return;
    this.#rowLength += text.length;
    if (this.#column >= tableLimits.columns)
      throw new Refusal(problem("cell-beyond-last-column", { ...this.#position(), limit: tableLimits.columns }));
    if (text.length > tableLimits.cellCharacters)
      throw new Refusal(problem("table-cell-too-long", { ...this.#position(), limit: tableLimits.cellCharacters }));
    if (this.#rowLength > tableLimits.rowCharacters)
      throw new Refusal(problem("sheet-row-too-long", { ...this.#position(), limit: tableLimits.rowCharacters }));
    const { cells } = this.#row;
    while (cells.length < this.#column) cells.push("");
    cells[this.#column] = text;
  }

  #position() {
    return { file: this.#source, row: this.#row.number, column: columnLetters(this.#column) };
  }
}

/** Strict workbooks store a date as ISO text. A trial date shows how much of it the cell's format keeps. */
function isoCell(value: string, format: (serial: number) => string): string {
  const trial = format(10_000.5);
  const text = value.replace(/T00:00(:00(\.0+)?)?Z?$/, "").replace("T", " ");
  return /^\d{4}(-|$)/.test(trial) ? text.slice(0, trial.length) : text;
}
