import { protectEscapes } from "./escapes.ts";

const CHUNK_CHARACTERS = 64 * 1024;

/** RFC 4180 text, with the byte-order mark without which Excel does not take it for UTF-8. */
export async function* csvChunks(
  headers: readonly string[],
  rows: AsyncIterable<string[]> | Iterable<string[]>,
): AsyncIterable<string> {
  let chunk = `\uFEFF${csvLine(headers)}`;
  for await (const row of rows) {
    chunk += csvLine(row);
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk !== "") yield chunk;
}

const csvLine = (cells: readonly string[]) => `${cells.map(csvField).join(",")}\r\n`;

function csvField(cell: string): string {
  // The reader takes one apostrophe off again, so "'=1" needs a second one.
  const text = protectEscapes(cell).replace(/^ *(?='*[=+\-@\t\r])/, "'");
  // Other separators are quoted too: a spreadsheet set to split at ";" would start a new cell, and a formula, there.
  return /[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
