import { open, stat } from "node:fs/promises";
import { basename } from "node:path";
import { Refusal } from "../../../problems/refusal.ts";
import { detectUtf16Or32, encodingFromBom } from "../../text/unicode.ts";
import { openDelimited } from "./delimited/grid.ts";
import { refuseBinary } from "./other-file-types.ts";
import { type Table, type TableOptions, tableFromGrid } from "./table.ts";
import { openXlsx } from "./xlsx/grid.ts";

export type { Table, TableOptions, TableRow } from "./table.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EACCES: "you are not allowed to read it",
  EBUSY: "another program has it open",
};

/** Opens delimited text or an XLSX workbook, whatever its name. A file with a fault anywhere in it is refused here. */
export async function openTable(path: string, options: TableOptions = {}): Promise<Table> {
  const source = basename(path);
  if (options.headerRow !== undefined && !(Number.isInteger(options.headerRow) && options.headerRow >= 1)) {
    throw new Refusal(`--header-row takes a row's number, counted from 1; not ${options.headerRow}`);
  }
  const head = await readHead(path);
  const isZip = /^504b0(304|506)/.test(head.toString("hex", 0, 4));
  if (!isZip) refuseBinary(head, source, (encodingFromBom(head) ?? detectUtf16Or32(head)) !== undefined);
  const grid = await (isZip ? openXlsx : openDelimited)(path, source, options);
  return tableFromGrid(grid, source, options);
}

async function readHead(path: string): Promise<Buffer> {
  try {
    // A table is read several times over, which a pipe does not allow.
    if (!(await stat(path)).isFile()) throw new Refusal(`${path} is a folder or a pipe; name a CSV or XLSX file`);
    const file = await open(path);
    const { buffer, bytesRead } = await file.read(Buffer.alloc(4096), 0, 4096, 0).finally(() => file.close());
    return buffer.subarray(0, bytesRead);
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
    throw new Refusal(`${path} cannot be read: ${CAUSES[String(error.code)] ?? error.message}`);
  }
}
