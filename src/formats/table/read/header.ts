import { columnLetters } from "../column-letters.ts";
import { type GridRow, isFilled } from "./grid.ts";

export interface HeaderHints {
  headerRow?: number;
  knowsHeader?: (cell: string) => boolean;
}

const MAX_HEADER_ROW = 40;

const filled = (row: GridRow) => row.cells.filter(isFilled);
const isComment = (row: GridRow) => /^(#+\s|#+$|\/\/)/.test(row.cells[0] ?? "") && row.cells[0] !== "#";
const looksLikeValue = (cell: string) => cell.length > 80 || /^\P{L}*\d\P{L}*$|\d{3}|^https?:/u.test(cell);
const holdsDigits = (row: GridRow) => row.cells.some((cell) => /\d/.test(cell));
export const looksLikeData = (row: GridRow): boolean => row.cells.some(looksLikeValue);

export const countKnownHeaders = (row: GridRow, { knowsHeader }: HeaderHints): number =>
  knowsHeader ? new Set(filled(row).filter((cell) => cell.length <= 80 && knowsHeader(cell))).size : 0;

/** The header among a table's opening rows: by its shape, unless the caller's column names point elsewhere. */
export function findHeader(rows: GridRow[], hints: HeaderHints): GridRow | undefined {
  if (hints.headerRow !== undefined) return rows.find((row) => row.number === hints.headerRow);
  const candidates = rows.slice(0, MAX_HEADER_ROW);
  const byShape = candidates.find((row, index) => !isPreamble(row, rows.slice(index + 1))) ?? rows[0];
  if (!byShape) return undefined;
  let best = byShape;
  let mostKnown = countKnownHeaders(byShape, hints);
  for (const row of candidates) {
    const known = countKnownHeaders(row, hints);
    if (known <= mostKnown || !mayReplaceHeader(row, known, byShape)) continue;
    best = row;
    mostKnown = known;
  }
  return best;
}

/** A cell of data may well be "Photograph" or "Portrait", so one known column name never displaces a full header. */
function mayReplaceHeader(row: GridRow, knownNames: number, header: GridRow): boolean {
  const width = filled(row).length;
  const headerWidth = filled(header).length;
  if (width <= 1 && headerWidth !== 1) return false;
  const isMostlyKnown = knownNames >= 2 && knownNames * 2 >= width;
  if (row.number < header.number) return isMostlyKnown;
  return !looksLikeData(row) && (width > headerWidth || isMostlyKnown || width === 1);
}

/** A title, a comment, "Exported:, 2021-03-04", or a band of group names over the real header. */
function isPreamble(row: GridRow, below: GridRow[]): boolean {
  const width = filled(row).length;
  const widths = below.map((other) => filled(other).length).sort((a, b) => a - b);
  const medianWidth = widths[Math.floor(widths.length / 2)] ?? 0;
  if (below.length === 0) return false;
  if (isComment(row) && (width === 1 || row.cells.length !== below.at(-1)?.cells.length)) return true;
  if (width === 1 && medianWidth > 1) return true;

  const wider = below.slice(0, MAX_HEADER_ROW).find((other) => filled(other).length > width);
  if (!wider || looksLikeData(wider) || new Set(filled(wider)).size * 2 <= filled(wider).length) {
    // "Glass plates, box 3" over a header of two columns is as wide as the header, but holds a value and stands apart.
    const next = below[0];
    return next !== undefined && next.number > row.number + 1 && looksLikeData(row) && !looksLikeData(next);
  }
  const between = below.slice(0, below.indexOf(wider));
  const after = below.slice(between.length + 1);
  if (width === 1)
    return between.length <= 5 && filled(wider).length >= (widths.at(-1) ?? 0) && after.some(looksLikeData);
  if (between.length > after.length + 2 || between.length > 10) return false;
  if (holdsDigits(wider)) return looksLikeData(row);
  // Column names seldom hold digits, while titles and rows of data mostly do.
  return holdsDigits(row) || ((width * 2 <= filled(wider).length || after.length >= 3) && after.every(holdsDigits));
}

/** A unique name for each of `columns`. */
export function nameColumns(header: GridRow, columns: number[]): string[] {
  const given = columns.map((column) => header.cells[column]?.replace(/\s+/g, " ").trim() ?? "");
  const reserved = new Set(given.map((name) => name.toLowerCase()));
  const repeats = new Map<string, number>();
  return columns.map((column, index) => {
    const name = given[index] || `Column ${columnLetters(column)}`;
    const key = name.toLowerCase();
    let count = (repeats.get(key) ?? 0) + 1;
    while (count > 1 && reserved.has(`${key} (${count})`)) count++;
    repeats.set(key, count);
    return count === 1 ? name : `${name} (${count})`;
  });
}
