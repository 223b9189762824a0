import { FileSpool } from "../../src/catalogue/export/spool.ts";
import { buildExportTable, tableRowsOf } from "../../src/formats/table/export.ts";
import { scratch } from "./scratch.ts";

/** The headers and rows that an export of these views has. */
export function exportTableOf(views) {
  async function* records() {
    for await (const view of views) yield tableRowsOf(view);
  }
  return buildExportTable(records(), new FileSpool(scratch()));
}
