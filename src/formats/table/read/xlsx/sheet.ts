import { Refusal } from "../../../../problems/refusal.ts";
import { columnIndex, columnLetters } from "../../column-letters.ts";
import { cleanCell, resolveEscapes } from "../cell.ts";
import { type GridRow, isFilled } from "../grid.ts";
import { formatCount, tableLimits } from "../limits.ts";
import { plainNumber } from "./number-format.ts";
import { type PartListener, streamPart, type TagAttributes } from "./part.ts";
import { RichText } from "./rich-text.ts";
import type { Sheet, Workbook } from "./workbook.ts";
import type { WorkbookZip } from "./zip.ts";

/** Streams a sheet's rows, and adds to `notes` what a reader of the sheet would see differently. */
export async function* sheetRows(archive: WorkbookZip, workbook: Workbook, sheet: Sheet, notes = new Set<string>()) {
  const listener = new SheetListener(archive.source, workbook, notes);
  for await (const _ of streamPart(archive, sheet.part, tableLimits.sheetBytes, listener))
    yield listener.rows.splice(0);
}

class SheetListener implements PartListener {
  readonly rows: GridRow[] = [];
  readonly #source: string;
  readonly #workbook: Workbook;
  readonly #notes: Set<string>;
  readonly #inline = new RichText();
  #row: GridRow = { number: 0, cells: [] };
  #rowIsHidden = false;
  #rowLength = 0;
  #column = -1;
  #cell: TagAttributes = {};
  #value = "";
  #inValue = false;
  #hasFormula = false;

  constructor(source: string, workbook: Workbook, notes: Set<string>) {
    this.#source = source;
    this.#workbook = workbook;
    this.#notes = notes;
  }

  position(): string {
    return ` row ${this.#row.number}`;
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
      this.#notes.add("Some cells are merged over several rows; their text was read for the first of those rows only.");
    } else if (name === "hyperlink") {
      this.#notes.add("Some cells are links; their text was read, but not the address behind it.");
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
      if (this.#rowIsHidden) this.#notes.add("Some rows are hidden or filtered out in the sheet; they were read too.");
    }
  }

  #cellText(): string {
    const [value, type] = [this.#value, this.#cell.t];
    if (type === "inlineStr") return this.#inline.take() || value;
    if (type === "str") return resolveEscapes(value);
    if (value === "") {
      if (this.#hasFormula) this.#flag("holds a formula with no saved result; open the workbook and save it again");
      return "";
    }
    if (type === "s")
      return (
        this.#workbook.strings[Number(value)] ?? this.#refuse("points to text that the workbook lacks; save it again")
      );
    if (type === "b") return value === "1" || value === "true" ? "TRUE" : "FALSE";
    if (type === "e") this.#flag(`shows the error ${value}`);
    const format = this.#workbook.formats[Number(this.#cell.s ?? 0)] ?? plainNumber;
    if (type === "d") return isoCell(value, format);
    return Number.isFinite(Number(value)) ? format(Number(value)) : value;
  }

  #store(text: string): void {
    if (text === "") return;
    this.#rowLength += text.length;
    if (this.#column >= tableLimits.columns)
      this.#refuse(`lies beyond the limit of ${formatCount(tableLimits.columns)} columns`);
    if (text.length > tableLimits.cellCharacters)
      this.#refuse(`is longer than ${formatCount(tableLimits.cellCharacters)} characters; shorten it`);
    if (this.#rowLength > tableLimits.rowCharacters)
      this.#refuse(`takes the row past ${formatCount(tableLimits.rowCharacters)} characters`);
    const { cells } = this.#row;
    while (cells.length < this.#column) cells.push("");
    cells[this.#column] = text;
  }

  #flag(fault: string): void {
    this.#row.problem ??= `the cell in column ${columnLetters(this.#column)} ${fault}`;
  }

  #refuse(fault: string): never {
    throw new Refusal(`${this.#source}${this.position()}: the cell in column ${columnLetters(this.#column)} ${fault}`);
  }
}

/** Strict workbooks store a date as ISO text. A trial date shows how much of it the cell's format keeps. */
function isoCell(value: string, format: (serial: number) => string): string {
  const trial = format(10_000.5);
  const text = value.replace(/T00:00(:00(\.0+)?)?Z?$/, "").replace("T", " ");
  return /^\d{4}(-|$)/.test(trial) ? text.slice(0, trial.length) : text;
}
