// Rows that stand among the records but are none: units under the header, totals, rules and fences.
import { units } from "../../../model/lists/physical.ts";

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

export const UNITS_ROW_REASON = "gives units or formats, not a record";

/** Why the row is no record. */
export function nonRecordReason(
  cells: readonly string[],
  position: { first: boolean; last: boolean },
): string | undefined {
  const filled = cells.filter((cell) => cell !== "");
  const [opening = "", ...others] = filled;
  if (filled.every((cell) => DIVIDER_LINE.test(cell))) return "is a rule or a fence, not a record";
  const isUnitOrFormat = (cell: string) => unitOfCell(cell) || FORMAT.test(stripBrackets(cell));
  if (
    position.first &&
    filled.some(isUnitOrFormat) &&
    filled.every((cell) => isUnitOrFormat(cell) || HINT.test(stripBrackets(cell)))
  )
    return UNITS_ROW_REASON;
  const isTotal =
    (TOTAL.test(opening) && !/^\p{L}+ \p{L}+$/u.test(opening.replace(/^grand /i, ""))) || COUNT.test(opening);
  return position.last && isTotal && others.every((cell) => FIGURE.test(cell))
    ? "is a line of totals, not a record"
    : undefined;
}
