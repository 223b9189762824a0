const NEEDS_NORMALISING = /\r|_x|[\u0300-\uffff]/;
/** Only what Excel itself escapes, so that a file name such as "scan_x1024_.tif" is left alone. */
const ESCAPE = /_x(00[01][0-9A-Fa-f]|0020|005[Ff]|FFF[EF])_/g;
const FORMULA_GUARD = /^ *'('*[=+\-@\t\r])/;

/** Resolves the `_x000D_` escapes of Office Open XML, which also leak into CSV exports. */
export const resolveEscapes = (text: string): string =>
  text.includes("_x")
    ? text.replace(ESCAPE, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    : text;

/** Removes what depends only on how the table was saved, and the apostrophe that keeps "=…" from being a formula. */
export function cleanCell(raw: string): string {
  if (raw === "") return raw;
  const first = raw[0];
  const guard = first === "'" || first === " " ? FORMULA_GUARD.exec(raw) : null;
  return guard ? guard[1] + normalise(raw.slice(guard[0].length)).trimEnd() : normalise(raw).trim();
}

function normalise(text: string): string {
  if (!NEEDS_NORMALISING.test(text)) return text;
  // Line ends first as well: "_x000D_" before a CRLF is one break, not two.
  return resolveEscapes(text.replace(/\r\n?/g, "\n")).replace(/\r\n?/g, "\n").normalize("NFC");
}
