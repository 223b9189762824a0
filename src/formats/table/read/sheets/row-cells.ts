import { problem } from "../../../../problems/problem.ts";
import { Refusal } from "../../../../problems/refusal.ts";
import { columnLetters } from "../../column-letters.ts";
import type { GridRow } from "../grid.ts";
import { tableLimits } from "../limits.ts";

/** Puts a row together from cells that name their columns, within the limits. */
export class RowCells {
  readonly row: GridRow;
  #length = 0;

  constructor(
    private readonly source: string,
    number: number,
  ) {
    this.row = { number, cells: [] };
  }

  set(column: number, text: string): void {
    if (text === "") return;
    this.#length += text.length;
    const { columns, cellCharacters, rowCharacters } = tableLimits;
    if (column >= columns)
      throw new Refusal(problem("cell-beyond-last-column", { ...this.position(column), limit: columns }));
    if (text.length > cellCharacters)
      throw new Refusal(problem("table-cell-too-long", { ...this.position(column), limit: cellCharacters }));
    if (this.#length > rowCharacters)
      throw new Refusal(problem("sheet-row-too-long", { ...this.position(column), limit: rowCharacters }));
    const { cells } = this.row;
    while (cells.length < column) cells.push("");
    cells[column] = text;
  }

  markError(column: number, error: string): void {
    this.row.problem ??= problem("cell-shows-error", { column: columnLetters(column), error });
  }

  position(column: number) {
    return { file: this.source, row: this.row.number, column: columnLetters(column) };
  }
}
