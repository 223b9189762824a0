// Rows that stand among the records but are none: units under the header, totals, rules and fences.
import { units } from "../../../model/lists/physical.ts";

const RULE = /^(?:`{3,}\w*|~{3,}|:?[-–—]+:?|[=_*]{3,}|\p{Cc})$/u;
const TOTAL =
  /^(?:(?:grand |sub-?)?totals?|totaal|totale|sum|summe|gesamt(?:summe)?|insgesamt|anzahl|count|aantal)\b:?[\s\d.,]*\p{L}*$/iu;
const COUNT = /^\(?\d[\d.,]* (?:rows?|records?|items|datensätze|zeilen|enregistrements|lignes|rijen|registros)\b/i;
const FIGURE = /^[-€$£\s\d.,]+$/;
const FORMAT = /^(?:[ydmjta]{2,4}[-./ ]){2}[ydmjta]{2,4}$|^(?:yyyy|jjjj|aaaa)$/i;
const HINT = /^(?:[-–]|text|string|number|integer|date|year|years|units?|%|kg|g|px|dpi|eur|usd)$/i;

const bare = (cell: string) => cell.replace(/^[([](.*)[)\]]$/, "$1").replace(/^in (?=\w)/i, "");

/** "(cm)" or "in cm". */
export const unitOfCell = (cell: string) => units.match(bare(cell));

export const UNITS_ROW = "gives units or formats, not a record";

/** Why the row is no record. */
export function asideOf(cells: readonly string[], place: { first: boolean; last: boolean }): string | undefined {
  const filled = cells.filter((cell) => cell !== "");
  const [opening = "", ...others] = filled;
  if (filled.every((cell) => RULE.test(cell))) return "is a rule or a fence, not a record";
  const isTelling = (cell: string) => unitOfCell(cell) || FORMAT.test(bare(cell));
  if (place.first && filled.some(isTelling) && filled.every((cell) => isTelling(cell) || HINT.test(bare(cell))))
    return UNITS_ROW;
  const isTotal =
    (TOTAL.test(opening) && !/^\p{L}+ \p{L}+$/u.test(opening.replace(/^grand /i, ""))) || COUNT.test(opening);
  return place.last && isTotal && others.every((cell) => FIGURE.test(cell))
    ? "is a line of totals, not a record"
    : undefined;
}
