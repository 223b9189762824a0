import { basename } from "node:path";
import { openDelimited } from "./delimited/grid.ts";
import { type Table, type TableOptions, tableOf } from "./table.ts";

export type { Table, TableOptions, TableRow } from "./table.ts";

export async function openTable(path: string, options: TableOptions = {}): Promise<Table> {
  const source = basename(path);
  return tableOf(await openDelimited(path, source, options), source, options);
}
