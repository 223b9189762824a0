import { problem } from "../../problems/problem.ts";
import type { CalendarDate } from "./calendar.ts";
import { type DateOptions, DateParseError, periodAt } from "./parsed-date.ts";

/** Day and month in either order, then a year: 04.03.1879, 4. 3. 1879, 11/4/2005, 19-09-09. */
export const YEAR_LAST_DATE =
  /(\d\d?)(?:(\.) ?(\d\d?)\. ?|\/(\d\d?)\/|-(\d\d?)-| (\d\d?) (?=\d{4}))'?(\d{4}|\d\d)(?!\d)/;

interface YearLastDate {
  first: number;
  second: number;
  year: string;
  dotted: boolean;
}

export function parseYearLastDate(match: RegExpMatchArray): YearLastDate {
  const [, first, dot, afterDot, afterSlash, afterHyphen, afterSpace, year = ""] = match;
  const second = afterDot ?? afterSlash ?? afterHyphen ?? afterSpace;
  return { first: Number(first), second: Number(second), year, dotted: dot !== undefined };
}

/** The year with these last two digits among the hundred years from `first`. */
export function yearEndingIn(first: number, digits: number): number {
  const sameCentury = Math.floor(first / 100) * 100 + digits;
  return sameCentury < first ? sameCentury + 100 : sameCentury;
}

export function expandTwoDigitYear(digits: number, { century }: DateOptions): number {
  if (century === undefined || !Number.isInteger(century)) {
    // The wording does not name the digits, but `DateColumnAnalyser` needs them to find the century.
    throw new DateParseError({ ...problem("date-two-digit-year"), params: { digits } });
  }
  return yearEndingIn(century, digits);
}

/** Databases write a part that is not known as zeros: 1950-00-00, 00.05.1950. */
export function calendarDateOf(year: number, month: number, day: number): CalendarDate {
  if (day === 0) return month === 0 ? { year } : periodAt({ year, month }).start;
  return periodAt({ year, month, day }).start;
}

function isDayFirst({ first, second, dotted }: YearLastDate, { order }: DateOptions): boolean {
  if (order) return order === "dmy";
  if (dotted || first === second || first > 12 || first === 0) return true;
  if (second > 12 || second === 0) return false;
  const dayFirst = problem("day-and-month", { day: first, month: second });
  const monthFirst = problem("day-and-month", { day: second, month: first });
  throw new DateParseError(problem("date-ambiguous-order", { dayFirst, monthFirst }));
}

export function resolveYearLastDate(date: YearLastDate, options: DateOptions): CalendarDate {
  const year = date.year.length === 2 ? expandTwoDigitYear(Number(date.year), options) : Number(date.year);
  return isDayFirst(date, options)
    ? calendarDateOf(year, date.second, date.first)
    : calendarDateOf(year, date.first, date.second);
}

/** The end of a span written short, as in 1945-52 or 1898-02, or undefined where the digits cannot be one. */
export function expandShortEndYear(start: number, end: number, digits: number): number | undefined {
  const unit = 10 ** digits;
  const year = start - (start % unit) + end;
  if (year > start) return year;
  const crossesCentury = digits === 2 && start % 100 >= 80 && end <= 20;
  return crossesCentury ? year + 100 : undefined;
}

/** Whether the "11" of "1910-11" can be a later year of the same century. */
export const canEndSpan = (year: number, end: string): boolean => Number(end) > year % 10 ** end.length;
