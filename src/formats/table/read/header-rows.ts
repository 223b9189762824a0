// Tables whose header is not one row: it takes two, or there is none.

import { type Problem, problem } from "../../../problems/problem.ts";
import { type GridRow, isFilled } from "./grid.ts";
import { countKnownHeaders, type HeaderHints, looksLikeData } from "./header.ts";

export interface TableHeader {
  /** Its number is that of the last row before the data. */
  row: GridRow;
  /** The number of the first row that is part of it. */
  firstRow: number;
  note?: Problem;
}

const hasDigit = (cell: string) => /\d/.test(cell);
const widthOf = (row: GridRow) => row.cells.filter(isFilled).length;
const cellsIn = (rows: GridRow[], column: number) => rows.map((row) => row.cells[column] ?? "").filter(isFilled);

/** The columns in which most cells hold a digit, as codes, dates and measures do and names of columns seldom. */
function numericColumns(rows: GridRow[]): number[] {
  const width = Math.max(0, ...rows.map((row) => row.cells.length));
  return Array.from({ length: width }, (_, column) => column).filter((column) => {
    const cells = cellsIn(rows, column);
    return cells.filter(hasDigit).length * 2 > cells.length;
  });
}

const shapeOf = (cell: string) => cell.replace(/\p{L}+/gu, "a").replace(/\d+/g, "9");

/** It has digits wherever the rows below have, in some column spelt as theirs are, and hardly a known name. */
function isRowOfData(row: GridRow, below: GridRow[], hints: HeaderHints): boolean {
  if (!looksLikeData(row) || countKnownHeaders(row, hints) * 3 > widthOf(row)) return false;
  const columns = numericColumns(below).filter((column) => row.cells[column]);
  const cellAt = (column: number) => row.cells[column] ?? "";
  const hasSameShape = (column: number) =>
    cellsIn(below, column)
      .map(shapeOf)
      .includes(shapeOf(cellAt(column)));
  return columns.every((column) => hasDigit(cellAt(column))) && columns.some(hasSameShape);
}

/** "Size" over "Height" and "Width". A name in the upper row reaches to the right until the next one. */
function joinRows(upper: GridRow, lower: GridRow): TableHeader {
  let group = "";
  const cells = Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, column) => {
    const [above = "", own = ""] = [upper.cells[column], lower.cells[column]];
    if (above || !own) group = own && above;
    return own && group && own !== group ? `${group} ${own}` : own || above;
  });
  const note = problem("header-has-two-rows", { first: upper.number, second: lower.number });
  return { row: { number: lower.number, cells }, firstRow: upper.number, note };
}

/** The row above names columns that the header leaves blank, or tells apart those that it names alike. */
function completesHeader(above: GridRow, header: GridRow, below: GridRow[]): boolean {
  if (widthOf(above) < 2 || looksLikeData(above)) return false;
  const namesBlank = above.cells.some((cell, column) => cell && !header.cells[column] && cellsIn(below, column)[0]);
  return namesBlank || new Set(header.cells.filter(isFilled)).size < widthOf(header);
}

/** The row under the header has words where all later rows have figures, or known names under a group's name. */
function dividesHeader(header: GridRow, next: GridRow, below: GridRow[], hints: HeaderHints): boolean {
  if (looksLikeData(next) || below.length === 0) return false;
  const isInGroup = (column: number) =>
    next.cells[column] &&
    next.cells[column - 1] &&
    (header.cells[column] || header.cells[column - 1]) === header.cells[column - 1];
  if (!next.cells.some((_, column) => isInGroup(column))) return false;
  const hasWordsOverFigures = numericColumns(below).some((column) => /^\D+$/.test(next.cells[column] ?? ""));
  const leavesCodeBlank = !next.cells[0] && cellsIn(below, 0).length === below.length;
  const hasUndividedName = header.cells.some((cell, column) => cell && !next.cells[column]);
  return (
    (hasUndividedName && hasWordsOverFigures) || leavesCodeBlank || countKnownHeaders(next, hints) === widthOf(next)
  );
}

/** Templates have a row of labels under the row of field names, and some tables a row in a second language. */
function repeatsHeaderInOtherWords(next: GridRow, below: GridRow[], hints: HeaderHints): boolean {
  const known = countKnownHeaders(next, hints);
  if (looksLikeData(next) || known < 2 || known * 2 <= widthOf(next)) return false;
  const columns = numericColumns(below);
  return columns.length > 0 && columns.every((column) => /^\D+$/.test(next.cells[column] ?? ""));
}

/** `found` is the likeliest single row among `rows`, the first of the table. A row that the user named is left alone. */
export function completeHeader(found: GridRow, rows: GridRow[], hints: HeaderHints): TableHeader {
  const single = { row: found, firstRow: found.number };
  if (hints.headerRow !== undefined) return single;
  const below = rows.filter((row) => row.number > found.number);
  if (isRowOfData(found, below, hints)) {
    const note = problem("table-has-no-header", { row: found.number });
    return { row: { number: found.number - 1, cells: [] }, firstRow: found.number, note };
  }
  const above = rows.find((row) => row.number === found.number - 1);
  if (above && completesHeader(above, found, below)) return joinRows(above, found);
  const [next, ...rest] = below;
  if (next?.number !== found.number + 1) return single;
  if (dividesHeader(found, next, rest, hints)) return joinRows(found, next);
  if (!repeatsHeaderInOtherWords(next, rest, hints)) return single;
  const note = problem("second-header-skipped", { row: next.number });
  return { row: { ...found, number: next.number }, firstRow: found.number, note };
}
