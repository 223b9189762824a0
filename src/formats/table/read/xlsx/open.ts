import { readFirstRows } from "../grid.ts";
import type { Sheet, SheetNote, Workbook } from "../sheets/workbook.ts";
import { sheetRows } from "./sheet.ts";
import { readWorkbookParts } from "./workbook.ts";
import { WorkbookZip } from "./zip.ts";

export async function openXlsx(path: string, archive: WorkbookZip): Promise<Workbook> {
  const { source } = archive;
  const parts = await readWorkbookParts(archive);
  async function* batches(sheet: Sheet, notes = new Set<SheetNote>()) {
    const part = parts.sheets.find((each) => each === sheet)?.part ?? "";
    const reopened = await WorkbookZip.open(path, source);
    try {
      yield* sheetRows(reopened, parts, part, notes);
    } finally {
      reopened.close();
    }
  }
  return { source, sheets: parts.sheets, batches, firstRows: (sheet) => readFirstRows(batches(sheet)) };
}
