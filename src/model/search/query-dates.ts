// Finds the dates among a query's words: 1944, 1940s, May 1931, 1900-1910, 19th century.
import { readDate } from "../dates/read.ts";
import { dayNumber } from "./entry.ts";
import type { QueryClause } from "./query.ts";

export interface QueryDate {
  clauses: QueryClause[];
  /** As YYYYMMDD. */
  firstDay: number;
  lastDay: number;
  /** It runs from a first of January to a last of December. */
  isWholeYears: boolean;
}

const MAX_WORDS = 5;
/** A number outside these years is more likely a code or a house number. */
const DAYS = { first: 1700_00_00, last: 2100_12_31 };

function dateOf(clauses: QueryClause[]): QueryDate | undefined {
  const text = clauses.map((clause) => clause.text).join(" ");
  const hasYear = /(?<!\d)\d{4}(?!\d)/.test(text);
  const mayBeCentury = clauses.length > 1 && /\d|^[XVI]{2,}|teenth|tieth/.test(text);
  if (!(hasYear || mayBeCentury) || clauses.some(({ quoted, prefix }) => quoted || prefix)) return undefined;
  const { earliest, latest, problem } = readDate(text);
  if (problem || !earliest || !latest) return undefined;
  const isWholeYears = earliest.endsWith("-01-01") && latest.endsWith("-12-31");
  const date = { clauses, firstDay: dayNumber(earliest), lastDay: dayNumber(latest), isWholeYears };
  return date.firstDay >= DAYS.first && date.lastDay <= DAYS.last ? date : undefined;
}

const hasSameDays = (one: QueryDate, other?: QueryDate) =>
  one.firstDay === other?.firstDay && one.lastDay === other.lastDay;

/** The date reader passes over remarks, so a word belongs to a date only if the date is another without it. */
function longestDateAt(clauses: readonly QueryClause[], start: number): QueryDate | undefined {
  for (let end = Math.min(clauses.length, start + MAX_WORDS); end > start; end--) {
    const words = clauses.slice(start, end);
    const date = dateOf(words);
    if (!date || hasSameDays(date, dateOf(words.slice(1))) || hasSameDays(date, dateOf(words.slice(0, -1)))) continue;
    return date;
  }
  return undefined;
}

/** The dates among words that stand side by side. */
export function datesAmong(clauses: readonly QueryClause[]): QueryDate[] {
  const dates: QueryDate[] = [];
  for (let start = 0; start < clauses.length; ) {
    const date = longestDateAt(clauses, start);
    if (date) dates.push(date);
    start += date?.clauses.length ?? 1;
  }
  return dates;
}
