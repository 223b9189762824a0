import { columnLetters } from "../column-letters.ts";
import { type GridRow, isFilled } from "./grid.ts";

/** UTF-8 that was once opened as Windows-1252 and saved again: "RÃ¶mer", "donâ€™t". */
const GARBLED = /Ã[\u00a1-\u00bcŸ–œ]|â€[™œ“”ž]/;
const TOTALS = /^(total|totaal|totale|sum|summe|gesamt):?[\s\d.,]*$/i;

/** What the checking pass learns: which rows are data, which columns are used, and what an ordinary row is like. */
export class TableShapeChecker {
  rowCount = 0;
  readonly #header: GridRow;
  readonly #delimited: boolean;
  readonly #namedWidth: number;
  readonly #used: boolean[];
  readonly #rowsAboveHeader = new RowTally();
  readonly #repeats = new RowTally();
  readonly #garbled = new RowTally();
  #asLongAsHeader = 0;
  #overflowingRows = 0;
  #lastRow = 0;

  constructor(header: GridRow, delimited: boolean) {
    this.#header = header;
    this.#delimited = delimited;
    this.#namedWidth = header.cells.findLastIndex(isFilled) + 1;
    this.#used = header.cells.map(isFilled);
  }

  add(row: GridRow): void {
    if (!this.isData(row)) {
      if (row.number !== this.#header.number)
        (row.number < this.#header.number ? this.#rowsAboveHeader : this.#repeats).add(row);
      return;
    }
    this.rowCount++;
    this.#lastRow = row.number;
    row.cells.forEach((cell, column) => {
      if (cell === "") return;
      this.#used[column] = true;
      if (GARBLED.test(cell)) this.#garbled.add(row);
    });
    if (row.cells.length === this.#header.cells.length) this.#asLongAsHeader++;
    if (this.#overflowsHeader(row)) this.#overflowingRows++;
  }

  isData(row: GridRow): boolean {
    return row.number > this.#header.number && !this.#repeatsHeader(row);
  }

  columns(): number[] {
    return this.#used.flatMap((used, column) => (used ? [column] : []));
  }

  /** A row is damaged where its shape is the exception; a shape that many rows share is the file's habit. */
  problem(row: GridRow): string | undefined {
    if (row.problem) return row.problem;
    if (row.number === this.#lastRow && TOTALS.test(row.cells.join(" ").trim())) {
      return "the row looks like a line of totals, not a record";
    }
    const [length, expected] = [row.cells.length, this.#header.cells.length];
    const overflowsHeader = this.#overflowsHeader(row);
    const odd = this.rowCount - this.#asLongAsHeader;
    if (this.#delimited && length > expected && (overflowsHeader || odd * 2 <= this.rowCount)) {
      return `the row has ${length} cells but the header has ${expected}; a separator inside a cell may have shifted them`;
    }
    if (this.#delimited && length < this.#namedWidth && odd <= Math.max(1, this.rowCount / 20)) {
      return `the row has only ${length} of the header's ${expected} cells; it may be cut off or broken over two lines`;
    }
    if (overflowsHeader && this.#overflowingRows * 4 <= this.rowCount) {
      const column = columnLetters(row.cells.findLastIndex(isFilled));
      return `the row runs on to column ${column}, past the last header; its cells may have shifted`;
    }
    return undefined;
  }

  notes(): string[] {
    const [rowsAboveHeader, repeats, garbled] = [this.#rowsAboveHeader, this.#repeats, this.#garbled];
    return [
      rowsAboveHeader.count > 0 &&
        `Row ${this.#header.number} is the header; skipped above it: ${rowsAboveHeader} ("${rowsAboveHeader.firstText}"). ` +
          "--header-row chooses another row.",
      repeats.count > 0 && `Skipped where the header is repeated: ${repeats}.`,
      garbled.count > 0 &&
        `Accents look garbled in the file itself, as "Ã¶" for "ö", and are kept so: ${garbled}. Export it again as UTF-8.`,
    ].filter((note) => note !== false);
  }

  #overflowsHeader(row: GridRow): boolean {
    return row.cells.length > this.#namedWidth && row.cells.findLastIndex(isFilled) >= this.#namedWidth;
  }

  /** In a single column a cell may equal the header by chance, and a spare record is better than a lost one. */
  #repeatsHeader(row: GridRow): boolean {
    const names = this.#header.cells;
    const same = names.every((name, column) => name === (row.cells[column] ?? ""));
    return same && names.length > 1 && !this.#overflowsHeader(row);
  }
}

/** Counts rows, and names the first few. */
class RowTally {
  count = 0;
  firstText = "";
  #last = 0;
  readonly #first: number[] = [];

  add(row: GridRow): void {
    if (row.number === this.#last) return;
    this.#last = row.number;
    this.firstText ||= row.cells.filter(isFilled).join(" ").slice(0, 60);
    if (++this.count <= 5) this.#first.push(row.number);
  }

  toString(): string {
    const more = this.count - this.#first.length;
    return `${this.count === 1 ? "row" : "rows"} ${this.#first.join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
  }
}
