import { PassThrough, Readable } from "node:stream";
import { ZipFile } from "yazl";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { columnLetters } from "../column-letters.ts";
import { protectEscapes } from "./escapes.ts";
import { fixedParts, sheetEnd, sheetPath, sheetStart } from "./xlsx-parts.ts";

const CHUNK_CHARACTERS = 64 * 1024;
/** Excel cuts off whatever lies beyond these. */
const EXCEL = { rows: 1_048_576, columns: 16_384, cellCharacters: 32_767 };
const XML_ILLEGAL = /(?![\t\n\x7f-\x9f])[\p{Cc}\uFFFE\uFFFF]/gu;

type Rows = AsyncIterable<string[]> | Iterable<string[]>;

/** Refuses more rows than fit below the header. */
export function checkExcelRowLimit(rows: number): void {
  if (rows >= EXCEL.rows) throw new Refusal(problem("too-many-rows-for-excel", { limit: EXCEL.rows }));
}

/** A workbook of one sheet, in which every cell is text. */
export async function* xlsxChunks(headers: readonly string[], rows: Rows): AsyncIterable<Uint8Array> {
  const zip = new ZipFile();
  const output = zip.outputStream.pipe(new PassThrough());
  const sheet = Readable.from(sheetXml(headers, rows), { objectMode: false });
  sheet.on("error", (error) => output.destroy(error));
  zip.on("error", (error) => output.destroy(error));
  // A fixed time, so that the same table gives the same bytes.
  const entry = { mtime: new Date(2000, 0, 1), forceDosTimestamp: true };
  for (const [path, xml] of Object.entries(fixedParts)) zip.addBuffer(Buffer.from(xml), path, entry);
  zip.addReadStream(sheet, sheetPath, entry);
  zip.end();
  try {
    yield* output;
  } finally {
    sheet.destroy();
  }
}

async function* sheetXml(headers: readonly string[], rows: Rows): AsyncGenerator<string> {
  if (headers.length > EXCEL.columns)
    throw new Refusal(problem("too-many-columns-for-excel", { columns: headers.length, limit: EXCEL.columns }));
  let number = 1;
  let chunk = sheetStart(headers.length) + rowXml(headers, number, headers);
  for await (const row of rows) {
    checkExcelRowLimit(number++);
    chunk += rowXml(row, number, headers);
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk + sheetEnd;
}

function rowXml(cells: readonly string[], number: number, headers: readonly string[]): string {
  const style = number === 1 ? 2 : 1;
  const xml = cells.map((cell, column) => {
    if (cell === "") return "";
    if (cell.length > EXCEL.cellCharacters) {
      throw new Refusal(
        problem("cell-too-long-for-excel", {
          row: number,
          header: headers[column] ?? "",
          length: cell.length,
          limit: EXCEL.cellCharacters,
        }),
      );
    }
    const text = `<is><t xml:space="preserve">${textXml(cell)}</t></is>`;
    return `<c r="${columnLetters(column)}${number}" s="${style}" t="inlineStr">${text}</c>`;
  });
  return `<row r="${number}">${xml.join("")}</row>`;
}

function textXml(cell: string): string {
  if (!/[^ -~]|[&<>'_]/.test(cell)) return cell;
  // A text cell is never a formula; the apostrophe only keeps what the reader would otherwise take off.
  const kept = protectEscapes(cell).replace(/^(?='+[=+\-@\t\r]|[\t\r])/, "'");
  return protectEscapes(kept)
    .replace(XML_ILLEGAL, (illegal) => `_x${illegal.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}
