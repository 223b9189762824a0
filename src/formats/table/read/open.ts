import { open, stat } from "node:fs/promises";
import { basename } from "node:path";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { detectUtf16Or32, encodingFromBom } from "../../text/unicode.ts";
import { openDelimited } from "./delimited/grid.ts";
import { refuseBinary } from "./other-file-types.ts";
import { gridOfWorkbook } from "./sheets/choose-sheet.ts";
import { openWorkbook } from "./sheets/open.ts";
import { type Table, type TableOptions, tableFromGrid } from "./table.ts";

export type { Table, TableOptions, TableRow } from "./table.ts";

/** Opens delimited text or a workbook, whatever its name. A file with a fault anywhere in it is refused here. */
export async function openTable(path: string, options: TableOptions = {}): Promise<Table> {
  const source = basename(path);
  if (options.headerRow !== undefined && !(Number.isInteger(options.headerRow) && options.headerRow >= 1)) {
    throw new Refusal(problem("invalid-header-row", { row: options.headerRow }));
  }
  const head = await readHead(path);
  const workbook = await openWorkbook(path, source, head, options.encoding);
  if (workbook) return tableFromGrid(await gridOfWorkbook(workbook, options), source, options);
  refuseBinary(head, source, (encodingFromBom(head) ?? detectUtf16Or32(head)) !== undefined);
  return tableFromGrid(await openDelimited(path, source, options), source, options);
}

async function readHead(path: string): Promise<Buffer> {
  try {
    // A table is read several times over, which a pipe does not allow.
    if (!(await stat(path)).isFile()) throw new Refusal(problem("table-is-not-a-file", { path }));
    const file = await open(path);
    const { buffer, bytesRead } = await file.read(Buffer.alloc(4096), 0, 4096, 0).finally(() => file.close());
    return buffer.subarray(0, bytesRead);
  } catch (error) {
    if (error instanceof Refusal || !(error instanceof Error && "code" in error)) throw error;
    throw new Refusal(problem("table-file-unreadable", { path, errorCode: String(error.code), detail: error.message }));
  }
}
