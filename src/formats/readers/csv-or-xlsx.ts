import { openTable } from "../table/read/open.ts";
import { readWorkbook } from "../table/read/xlsx/workbook.ts";
import { WorkbookZip } from "../table/read/xlsx/zip.ts";
import type { TableReader } from "./reader.ts";
export const csvOrXlsxReader: TableReader = {
  name: "CSV or XLSX",
  yields: "table",
  extensions: ["xlsx", "csv", "tsv", "tab", "xlsm"],
  // Delimited text has no signature. So this reader comes last, and refuses with advice what is not a table.
  recognises: async (file) => (await file.xmlRoot()) === undefined,
  open: (file, options) => openTable(file.path, options),
  // What is wrong with a damaged workbook is said when it is opened.
  async sheets({ path, name }) {
    const archive = await WorkbookZip.open(path, name).catch(() => undefined);
    if (!archive) return [];
    const workbook = await readWorkbook(archive).catch(() => undefined);
    archive.close();
    return workbook?.sheets.map((sheet) => sheet.name) ?? [];
  },
};
