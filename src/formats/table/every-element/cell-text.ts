// How one value is written in a table of every element, so that it is read back exactly.
import { readDate } from "../../../model/dates/read.ts";
import type { DateValue } from "../../../model/elements/declare.ts";
import { readOngoingDate, toDateValue } from "../../../model/records/date-values.ts";
import { LIST_SEPARATORS } from "../mapping/element-targets.ts";

/** `depth` is the number of lists that the value stands in. Outside any list a text is left as it is. */
export function escapeValue(text: string, depth: number): string {
  if (depth === 0) return text;
  const separators = LIST_SEPARATORS.slice(0, depth);
  return text.replace(/[\\|;+]/g, (sign) => (sign === "\\" || separators.includes(sign) ? `\\${sign}` : sign));
}

export const unescapeValue = (text: string, depth: number) => (depth === 0 ? text : text.replace(/\\([\\|;+])/g, "$1"));

/** The entries of a list that stands in `depth` others. They keep their escapes. */
export function splitEntries(cell: string, depth: number): string[] {
  const entries: string[] = [];
  let start = 0;
  for (let at = 0; at < cell.length; at++) {
    if (cell[at] === "\\") at++;
    else if (cell[at] === LIST_SEPARATORS[depth]) {
      entries.push(cell.slice(start, at));
      start = at + 1;
    }
  }
  return [...entries, cell.slice(start)].map((entry) => entry.trim());
}

/** After a date's wording: its EDTF, and then its bounds unless they follow from that. */
const STATED_READING = /^(.*) \{(\S*)(?: (-?\d{4}-\d\d-\d\d|open) (-?\d{4}-\d\d-\d\d|open))?\}$/s;

export function parseDateCell(cell: string): DateValue {
  const [, text, edtf, earliest, latest] = STATED_READING.exec(cell) ?? [];
  if (text === undefined) return toDateValue(readOngoingDate(cell) ?? readDate(cell));
  const bounds = earliest && latest ? { earliest, latest } : readDate(edtf ?? "");
  const closed = (bound: string | null) => (bound === "open" ? null : bound);
  return toDateValue({ text, edtf: edtf || null, earliest: closed(bounds.earliest), latest: closed(bounds.latest) });
}

/** The wording alone where that reads as the same date, and else with its reading: "4/3/1902 {1902-03-04}". */
export function formatDateCell({ text, edtf, earliest, latest }: DateValue): string {
  function readsBack(cell: string) {
    const read = parseDateCell(cell);
    return read.text === text && read.edtf === edtf && read.earliest === earliest && read.latest === latest;
  }
  const shorter = [text, `${text} {${edtf ?? ""}}`].find(readsBack);
  return shorter ?? `${text} {${edtf ?? ""} ${earliest ?? "open"} ${latest ?? "open"}}`;
}
