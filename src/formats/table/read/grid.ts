import type { Problem } from "../../../problems/problem.ts";

/** A row that holds something, its cells cleaned, before anything is known about headers. */
export interface GridRow {
  number: number;
  cells: string[];
  problem?: Problem;
}

/** What a file format gives. Rows come in batches because an `await` for each row costs more than reading it. */
export interface Grid {
  batches(): AsyncIterable<GridRow[]>;
  /** In delimited text a row's length is evidence of damage; in a sheet it means nothing. */
  delimited: boolean;
  /** Complete once the rows have been read to their end. */
  notes(): Problem[];
}

export const isFilled = (cell: string): boolean => cell !== "";

export const holdsSomething = (row: GridRow): boolean => row.cells.some(isFilled) || row.problem !== undefined;

export const SAMPLED_ROWS = 100;

/** The first rows, from which the layout is judged. */
export async function readFirstRows(batches: AsyncIterable<GridRow[]>, fromRow = 1): Promise<GridRow[]> {
  const rows: GridRow[] = [];
  for await (const batch of batches) {
    rows.push(...batch.filter((row) => row.number >= fromRow).slice(0, SAMPLED_ROWS - rows.length));
    if (rows.length === SAMPLED_ROWS) break;
  }
  return rows;
}
