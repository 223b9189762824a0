import { createReadStream } from "node:fs";
import { openTextFile } from "../../../common/text-file.ts";
import { decodeHead } from "../../../text/head.ts";
import { openXlsx } from "../xlsx/open.ts";
import { WorkbookZip } from "../xlsx/zip.ts";
import { openExcelXml } from "./excel-xml.ts";
import { markupWorkbookType } from "./markup.ts";
import { openFlatOds, openOds } from "./ods.ts";
import type { Workbook } from "./workbook.ts";
import { isXls, openXls } from "./xls.ts";

async function openZipped(path: string, source: string): Promise<Workbook> {
  const archive = await WorkbookZip.open(path, source);
  try {
    return await (archive.has("content.xml") ? openOds(path, source) : openXlsx(path, archive));
  } finally {
    archive.close();
  }
}

/** By its first bytes, whatever its name. Undefined for a file that is no workbook. */
export async function openWorkbook(path: string, source: string, head: Buffer, encoding?: string) {
  if (/^504b0(304|506)/.test(head.toString("hex", 0, 4))) return openZipped(path, source);
  if (isXls(head)) return openXls(path, source);
  const type = markupWorkbookType(decodeHead(head));
  if (!type) return undefined;
  const file = await openTextFile({ name: source, open: () => createReadStream(path), encoding });
  const openers = {
    excelXml: openExcelXml,
    flatOds: openFlatOds,
    // Few imports need the HTML parser, so it is loaded only here.
    html: async () => (await import("./html.ts")).openHtml(file),
  };
  return { ...(await openers[type](file)), encodingNote: file.note };
}
