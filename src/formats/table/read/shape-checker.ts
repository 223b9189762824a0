import { type Problem, problem } from "../../../problems/problem.ts";
import { columnLetters } from "../column-letters.ts";
import { type GridRow, isFilled } from "./grid.ts";
import type { TableHeader } from "./header-rows.ts";

/** UTF-8 that was once opened as Windows-1252 and saved again: "RÃ¶mer", "donâ€™t". */
const GARBLED = /Ã[\u00a1-\u00bcŸ–œ]|â€[™œ“”ž]/;
const TOTALS = /^(total|totaal|totale|sum|summe|gesamt):?[\s\d.,]*$/i;

/** What the checking pass learns: which rows are data, which columns are used, and what an ordinary row is like. */
export class TableShapeChecker {
  rowCount = 0;
  readonly #header: GridRow;
  readonly #firstHeaderRow: number;
  readonly #delimited: boolean;
  readonly #namedWidth: number;
  readonly #used: boolean[];
  readonly #rowsAboveHeader = new RowTally();
  readonly #repeats = new RowTally();
  readonly #garbled = new RowTally();
  #asLongAsHeader = 0;
  #overflowingRows = 0;
  #lastRow = 0;

  constructor({ row: header, firstRow }: TableHeader, delimited: boolean) {
    this.#firstHeaderRow = firstRow;
    this.#header = header;
    this.#delimited = delimited;
    this.#namedWidth = header.cells.findLastIndex(isFilled) + 1;
    this.#used = header.cells.map(isFilled);
  }

  add(row: GridRow): void {
    if (!this.isData(row)) {
      if (row.number < this.#firstHeaderRow) this.#rowsAboveHeader.add(row);
      if (row.number > this.#header.number) this.#repeats.add(row);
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

  /** An odd number of cells counts as damage only if few rows have it: some programs write all rows that way. */
  damageOf(row: GridRow): Problem | undefined {
    if (row.problem) return row.problem;
    if (row.number === this.#lastRow && TOTALS.test(row.cells.join(" ").trim())) return problem("row-of-totals");
    if (this.#namedWidth === 0) return undefined;
    const cells = row.cells.length;
    const expected = this.#header.cells.length;
    const overflowsHeader = this.#overflowsHeader(row);
    const irregularRows = this.rowCount - this.#asLongAsHeader;
    if (this.#delimited && cells > expected && (overflowsHeader || irregularRows * 2 <= this.rowCount)) {
      return problem("row-has-extra-cells", { cells, expected });
    }
    if (this.#delimited && cells < this.#namedWidth && irregularRows <= Math.max(1, this.rowCount / 20)) {
      return problem("row-lacks-cells", { cells, expected });
    }
    if (overflowsHeader && this.#overflowingRows * 4 <= this.rowCount) {
      return problem("row-runs-past-header", { column: columnLetters(row.cells.findLastIndex(isFilled)) });
    }
    return undefined;
  }

  notes(): Problem[] {
    const notes: Problem[] = [];
    const above = this.#rowsAboveHeader;
    if (above.count > 0) {
      notes.push(
        problem("rows-above-header", { row: this.#firstHeaderRow, rows: above.rows(), text: above.firstText }),
      );
    }
    if (this.#repeats.count > 0) notes.push(problem("header-repeated", { rows: this.#repeats.rows() }));
    if (this.#garbled.count > 0) notes.push(problem("garbled-accents", { rows: this.#garbled.rows() }));
    return notes;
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

  rows(): Problem {
    return problem("table-row-numbers", {
      count: this.count,
      first: this.#first,
      more: this.count - this.#first.length,
    });
  }
}
