import { problem } from "../../../../problems/problem.ts";
import type { Grid } from "../grid.ts";
import type { TableOptions } from "../table.ts";
import { chooseSheet } from "./choose-sheet.ts";
import { type SheetNote, sheetRows } from "./sheet.ts";
import { readWorkbook } from "./workbook.ts";
import { WorkbookZip } from "./zip.ts";

/** Each pass opens the file anew, so that a table holds nothing that has to be closed. */
export async function openXlsx(path: string, source: string, options: TableOptions): Promise<Grid> {
  const archive = await WorkbookZip.open(path, source);
  try {
    const workbook = await readWorkbook(archive);
    const choice = await chooseSheet(archive, workbook, options);
    const sheetNotes = new Set<SheetNote>();
    async function* batches() {
      const reopened = await WorkbookZip.open(path, source);
      try {
        yield* sheetRows(reopened, workbook, choice.sheet, sheetNotes);
      } finally {
        reopened.close();
      }
    }
    const notes = () => [...choice.notes, ...[...sheetNotes].map((code) => problem(code))];
    return { batches, delimited: false, notes };
  } finally {
    archive.close();
  }
}
