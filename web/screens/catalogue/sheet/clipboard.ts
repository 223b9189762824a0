// Blocks of cells as spreadsheets put them on the clipboard: tabs between cells, and a line for each row.

const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))([\t\n]|$)/y;

export function readBlock(clipboardText: string): string[][] {
  const text = clipboardText.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const rows: string[][] = [[]];
  CELL.lastIndex = 0;
  for (let match = CELL.exec(text); match; match = match[3] ? CELL.exec(text) : null) {
    const [, quoted, plain = "", separator] = match;
    // Spreadsheets add quotes only where they must, so any others are part of the text.
    const unquoted = quoted !== undefined && /["\t\n]/.test(quoted) ? quoted.replaceAll('""', '"') : `"${quoted}"`;
    rows.at(-1)?.push((quoted === undefined ? plain : unquoted).replace(/^'(?='*[=+\-@])/, ""));
    if (separator === "\n") rows.push([]);
  }
  return rows;
}

/** An apostrophe keeps a spreadsheet from running a cell as a formula. */
function writeCell(cell: string): string {
  const text = cell.replace(/^(?='*[=+\-@])/, "'");
  return /^"|[\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const writeBlock = (rows: string[][]) => rows.map((cells) => cells.map(writeCell).join("\t")).join("\n");
