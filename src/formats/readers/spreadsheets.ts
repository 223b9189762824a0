import { Refusal } from "../../problems/refusal.ts";
import { openTable } from "../table/read/open.ts";
import { openWorkbook } from "../table/read/sheets/open.ts";
import type { TableReader } from "./reader.ts";

export const spreadsheetReader: TableReader = {
  name: "CSV or a workbook",
  yields: "table",
  extensions: ["xlsx", "csv", "tsv", "tab", "xlsm", "xls", "ods", "fods"],
  // Delimited text has no signature. So this reader comes last, and refuses with advice what is not a table.
  recognises: async (file) => (await file.xmlRoot()) === undefined,
  open: (file, options) => openTable(file.path, options),
  async sheets({ path, name, head, bytes }) {
    try {
      const workbook = await openWorkbook(path, name, head, bytes.encoding);
      return workbook?.sheets.map((sheet) => sheet.name) ?? [];
    } catch (error) {
      // What is wrong with a damaged workbook is said when it is opened.
      if (error instanceof Refusal) return [];
      throw error;
    }
  },
};
