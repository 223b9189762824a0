import { Refusal } from "../../../problems/refusal.ts";

export const SAVE_AS_ADVICE = "Open it in a spreadsheet program and save it as XLSX or CSV.";
const EXPORT_ADVICE = "Export the table as CSV or XLSX from the program that holds it.";
export const UNPACK_ADVICE = "Unpack it and import the table inside.";
const SCANS_ADVICE = "To attach scans to a table's rows, name their folder with --images.";

/** Matched against the first bytes, read as Latin-1 with each control byte shown as its symbol (␀). */
const SIGNATURES: [RegExp, string, string][] = [
  [
    /^ÐÏ␑à/,
    "an Excel 97-2003 workbook (.xls), a workbook with a password, or another old Office file",
    `${SAVE_AS_ADVICE} Leave out any password.`,
  ],
  [/^%PDF-/, "a PDF document", EXPORT_ADVICE],
  [
    /^(ÿØÿ|\x89PNG|GIF8[79]a|II[*+]␀|MM␀[*+]|RIFF....WEBP|␀␀␀.(jP {2}|ftyp(hei|avi|mif))|8BPS␀|BM....␀␀␀␀)/s,
    "an image",
    SCANS_ADVICE,
  ],
  [/^(␟\x8b|7z¼¯|Rar!␚|BZh\d1AY|ý7zXZ|\(µ\/ý)/, "a compressed archive", UNPACK_ADVICE],
  [/^(SQLite format 3␀|␀␁␀␀Standard (Jet|ACE))/, "a database", EXPORT_ADVICE],
  [/^\d{5}[a-z]{2}.{3}22\d{5}.{3}45/, "a file of MARC records", "Import it without the options for tables."],
];

const TEXT_SIGNATURES: [RegExp, string, string][] = [
  [/^<\?xml.*urn:schemas-microsoft-com:office:spreadsheet/s, "an Excel 2003 XML workbook", SAVE_AS_ADVICE],
  [/^(<\?xml[^>]*>\s*)?<(!doctype html|html|head|meta|body|table)[\s>]/i, "a web page (HTML)", SAVE_AS_ADVICE],
  [/^<(\?xml|!--|!DOCTYPE|[\w:.-]+(\s+[\w:.-]+\s*=|\s*\/?>\s*<))/, "an XML document", EXPORT_ADVICE],
  [/^(\[\s*)*\{\s*("[^"\n]*"\s*:|\})|^\[\s*\[\s*["\d]|^\[\s*("|\]\s*$)/, "JSON", EXPORT_ADVICE],
  [/^\{\\rtf/, "a word processor's document (RTF)", EXPORT_ADVICE],
  [/^ID;P(WXL|S?CALC)/, "a SYLK spreadsheet", SAVE_AS_ADVICE],
];

export function notATableError(source: string, kind: string, advice: string): Refusal {
  return new Refusal(`${source} is ${kind}, which cannot be read as a table. ${advice}`);
}

/** Refuses a file whose first bytes show it to be neither text nor a workbook. */
export function refuseBinary(head: Buffer, source: string, isWideText: boolean): void {
  const shown = String.fromCharCode(...Array.from(head, (byte) => (byte < 32 ? 0x2400 + byte : byte)));
  for (const [signature, kind, advice] of SIGNATURES)
    if (signature.test(shown)) throw notATableError(source, kind, advice);
  const controls = shown.match(/[␀-␈␎-␙]/g)?.length ?? 0;
  if (!isWideText && controls > 8 && controls > head.length / 25)
    throw notATableError(source, "a binary file", EXPORT_ADVICE);
}

export function refuseOtherText(text: string, source: string): void {
  const head = text.trimStart().slice(0, 2000);
  for (const [signature, kind, advice] of TEXT_SIGNATURES)
    if (signature.test(head)) throw notATableError(source, kind, advice);
}
