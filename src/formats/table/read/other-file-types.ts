import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";

/** The types of file that are recognised only to be refused, each with the code of its remedy. */
const REMEDIES = {
  office: "save-as-table-without-password",
  xlsb: "save-as-table",
  openDocument: "paste-into-spreadsheet",
  html: "export-as-table",
  sylk: "save-as-table",
  apple: "export-from-numbers",
  word: "paste-into-spreadsheet",
  powerPoint: "paste-into-spreadsheet",
  pdf: "export-as-table",
  database: "export-as-table",
  xml: "export-as-table",
  json: "export-as-table",
  rtf: "export-as-table",
  binary: "export-as-table",
  compressed: "unpack-table",
  zip: "unpack-table",
  image: "attach-scans-to-table",
  marc: "import-without-table-options",
} as const;

export type OtherFileType = keyof typeof REMEDIES;

/** Matched against the first bytes, read as Latin-1 with each control byte shown as its symbol (␀). */
const SIGNATURES: [RegExp, OtherFileType][] = [
  [/^%PDF-/, "pdf"],
  [/^(ÿØÿ|\x89PNG|GIF8[79]a|II[*+]␀|MM␀[*+]|RIFF....WEBP|␀␀␀.(jP {2}|ftyp(hei|avi|mif))|8BPS␀|BM....␀␀␀␀)/s, "image"],
  [/^(␟\x8b|7z¼¯|Rar!␚|BZh\d1AY|ý7zXZ|\(µ\/ý)/, "compressed"],
  [/^(SQLite format 3␀|␀␁␀␀Standard (Jet|ACE))/, "database"],
  [/^\d{5}[a-z]{2}.{3}22\d{5}.{3}45/, "marc"],
];

const TEXT_SIGNATURES: [RegExp, OtherFileType][] = [
  [/^<(\?xml|!--|!DOCTYPE|[\w:.-]+(\s+[\w:.-]+\s*=|\s*\/?>\s*<))/, "xml"],
  [/^(\[\s*)*\{\s*("[^"\n]*"\s*:|\})|^\[\s*\[\s*["\d]|^\[\s*("|\]\s*$)/, "json"],
  [/^\{\\rtf/, "rtf"],
  [/^ID;P(WXL|S?CALC)/, "sylk"],
];

export const notATableError = (file: string, type: OtherFileType): Refusal =>
  new Refusal(problem("not-a-table", { file, type, remedy: problem(REMEDIES[type]) }));

/** Refuses a file whose first bytes show it to be neither text nor a workbook. */
export function refuseBinary(head: Buffer, source: string, isWideText: boolean): void {
  const shown = String.fromCharCode(...Array.from(head, (byte) => (byte < 32 ? 0x2400 + byte : byte)));
  for (const [signature, type] of SIGNATURES) if (signature.test(shown)) throw notATableError(source, type);
  const controls = shown.match(/[␀-␈␎-␙]/g)?.length ?? 0;
  if (!isWideText && controls > 8 && controls > head.length / 25) throw notATableError(source, "binary");
}

export function refuseOtherText(text: string, source: string): void {
  const head = text.trimStart().slice(0, 2000);
  for (const [signature, type] of TEXT_SIGNATURES) if (signature.test(head)) throw notATableError(source, type);
}
