/**
 * - "unquoted": the mark was part of the text, as in `"Titanic" at sea`.
 * - "unclosed": the cell ran over a line end into a mark that cannot be its end.
 * - "unfinished": more text is needed.
 * - `doubtful`: the cell was read, but its quotation marks suggest a damaged row.
 */
type Quoted = { value: string; end: number; doubtful: boolean } | "unquoted" | "unclosed" | "unfinished";

/** Reads the cell whose opening quotation mark is at `open`: by RFC 4180 where that fits, else tolerating common export mistakes. */
export function readQuoted(text: string, open: number, separator: string): Quoted {
  let value = "";
  let checkedTo = open;
  let inInnerQuotation = false;
  for (let from = open + 1; ; ) {
    const mark = text.indexOf('"', from);
    if (mark < 0) return "unfinished";
    value += text.slice(from, mark);
    let after = mark + 1;
    while ((text[after] === " " || text[after] === "\u00a0" || text[after] === "\t") && text[after] !== separator)
      after++;
    const next = text[after];
    if (next === undefined) return "unfinished";
    if (next === separator || next === "\n" || next === "\r") {
      return { value, end: after, doubtful: inInnerQuotation || spansRows(value, separator) };
    }
    from = mark + 1;
    value += '"';
    if (inInnerQuotation) inInnerQuotation = false;
    else if (text[from] === '"') from++;
    else {
      if (/[\r\n]/.test(text.slice(checkedTo, mark))) return "unclosed";
      checkedTo = mark;
      // "The "Big" house": an export that quotes cells but does not double the marks inside them.
      inInnerQuotation = after === from && /[ (]/.test(text.charAt(mark - 1)) && text[mark - 2] !== separator;
      if (inInnerQuotation) continue;
      const holdsSeparator = separator !== "" && value.includes(separator);
      return holdsSeparator ? { value: `"${value}`, end: from, doubtful: true } : "unquoted";
    }
  }
}

/** Two lone marks in different rows (ditto marks, inches) make one valid cell out of all that lies between. */
function spansRows(value: string, separator: string): boolean {
  if (separator === "") return false;
  if (separator === "\t") return /[\r\n][^\t\r\n]+\t/.test(value) && /^[^\r\n]*\t/.test(value);
  return (value.startsWith(separator) || value.endsWith(separator)) && /^(?:[,;|].*)?[\r\n]/.test(value);
}
