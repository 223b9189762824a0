// Rows that stand among the records but are none: units under the header, totals, ruled lines and Markdown fences.

import { units } from "../../../model/lists/physical.ts";
import { type Problem, problem } from "../../../problems/problem.ts";

const DIVIDER_LINE = /^(?:`{3,}\w*|~{3,}|:?[-–—]+:?|[=_*]{3,}|\p{Cc})$/u;
const TOTAL =
  /^(?:(?:grand |sub-?)?totals?|totaal|totale|sum|summe|gesamt(?:summe)?|insgesamt|anzahl|count|aantal)\b:?[\s\d.,]*\p{L}*$/iu;
const COUNT = /^\(?\d[\d.,]* (?:rows?|records?|items|datensätze|zeilen|enregistrements|lignes|rijen|registros)\b/i;
const FIGURE = /^[-€$£\s\d.,]+$/;
const FORMAT = /^(?:[ydmjta]{2,4}[-./ ]){2}[ydmjta]{2,4}$|^(?:yyyy|jjjj|aaaa)$/i;
const HINT = /^(?:[-–]|text|string|number|integer|date|year|years|units?|%|kg|g|px|dpi|eur|usd)$/i;

const stripBrackets = (cell: string) => cell.replace(/^[([](.*)[)\]]$/, "$1").replace(/^in (?=\w)/i, "");

/** "(cm)" or "in cm". */
export const unitOfCell = (cell: string) => units.match(stripBrackets(cell));

const isUnitOrFormat = (cell: string) => unitOfCell(cell) || FORMAT.test(stripBrackets(cell));

const isUnitsRow = (cells: readonly string[]) =>
  cells.some(isUnitOrFormat) && cells.every((cell) => isUnitOrFormat(cell) || HINT.test(stripBrackets(cell)));

function isTotalsRow([first = "", ...others]: readonly string[]): boolean {
  // Two words with no figure, such as "Total eclipse", are a title.
  const mayBeTitle = /^\p{L}+ \p{L}+$/u.test(first.replace(/^grand /i, ""));
  const namesTotal = (TOTAL.test(first) && !mayBeTitle) || COUNT.test(first);
  return namesTotal && others.every((cell) => FIGURE.test(cell));
}

export const UNITS_ROW_REASON = problem("row-gives-units");

/** Why the row is no record, if it is none. */
export function nonRecordReason(
  cells: readonly string[],
  position: { first: boolean; last: boolean },
): Problem | undefined {
  const filled = cells.filter((cell) => cell !== "");
  if (filled.every((cell) => DIVIDER_LINE.test(cell))) return problem("row-is-divider");
  if (position.first && isUnitsRow(filled)) return UNITS_ROW_REASON;
  if (position.last && isTotalsRow(filled)) return problem("row-is-total");
  return undefined;
}
