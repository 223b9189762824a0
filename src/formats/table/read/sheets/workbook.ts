// What all formats with sheets have in common.

import type { Problem } from "../../../../problems/problem.ts";
import type { GridRow } from "../grid.ts";
import { holdsSomething, SAMPLED_ROWS } from "../grid.ts";

export interface Sheet {
  name: string;
  hidden: boolean;
}

/** Ways in which the rows that are read differ from what a person sees in the sheet. */
export type SheetNote = "sheet-has-merged-rows" | "sheet-has-links" | "sheet-has-hidden-rows";

/** Each pass opens the file anew, so that a workbook holds nothing that has to be closed. */
export interface Workbook {
  source: string;
  sheets: Sheet[];
  /** How the file's text was decoded, where that was a guess. */
  encodingNote?: Problem;
  firstRows(sheet: Sheet): Promise<GridRow[]>;
  /** Adds to `notes` on the way. */
  batches(sheet: Sheet, notes: Set<SheetNote>): AsyncIterable<GridRow[]>;
}

export interface SheetRow {
  /** `id` tells the sheet from the others, and is the same in every pass. */
  sheet: Sheet & { id: number };
  row: GridRow;
  notes: Iterable<SheetNote>;
}

const BATCH_ROWS = 500;

/** For a file that holds its sheets one after another. One pass finds them all, with their first rows. */
export async function sequentialWorkbook(source: string, rows: () => AsyncIterable<SheetRow>): Promise<Workbook> {
  const found = new Map<number, SheetRow["sheet"] & { sample: GridRow[] }>();
  for await (const { sheet, row } of rows()) {
    const known = found.get(sheet.id) ?? { ...sheet, sample: [] };
    found.set(sheet.id, known);
    if (holdsSomething(row) && known.sample.length < SAMPLED_ROWS) known.sample.push(row);
  }
  const sheets = [...found.values()].sort((a, b) => a.id - b.id);
  const own = (sheet: Sheet) => sheets.find((each) => each === sheet);
  return {
    source,
    sheets,
    firstRows: async (sheet) => own(sheet)?.sample ?? [],
    async *batches(sheet, notes) {
      const id = own(sheet)?.id;
      const batch: GridRow[] = [];
      for await (const each of rows()) {
        if (each.sheet.id !== id || !holdsSomething(each.row)) continue;
        for (const note of each.notes) notes.add(note);
        if (batch.push(each.row) === BATCH_ROWS) yield batch.splice(0);
      }
      yield batch;
    },
  };
}
