import { recogniseFile } from "../../../src/formats/readers/registry.ts";
import { isKnownHeader } from "../../../src/formats/table/proposal/standards.ts";
import { file } from "../../support/scratch.ts";

/** A file as its reader gives it: each row is an object of its filled cells. */
export async function readTable(content, options = {}) {
  const { file: input, reader } = await recogniseFile(file("export.dat", content));
  const table = await reader.open(input, { knowsHeader: isKnownHeader, ...options });
  const rows = [];
  for await (const { cells } of table.rows())
    rows.push(Object.fromEntries(table.headers.map((header, at) => [header, cells[at]]).filter(([, text]) => text)));
  return { rows, table, notes: table.notes.map(({ code }) => code), sheets: await reader.sheets?.(input) };
}

export const rowsOf = async (content, options = {}) => (await readTable(content, options)).rows;
