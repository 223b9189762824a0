import { type Problem, problem } from "../../problems/problem.ts";
import { type CalendarDate, daysInMonth } from "./calendar.ts";

export interface DateOptions {
  /** How to read 01/02/1950. */
  order?: "dmy" | "mdy";
  /** The first year of the hundred in which two-digit years fall, such as 1900 or 1930. */
  century?: number;
  /**
   * True reads a bare "1910-11" as 1910 to 1911, not as November 1910. "never" reads even "2002/11" as a month.
   * `DateColumnAnalyser` sets it.
   */
  shortSpans?: boolean | "never";
}

/** One stretch of the calendar that has a name of its own: a day, a season, the late 1860s. */
export interface DatePeriod {
  start: CalendarDate;
  end: CalendarDate;
  /** EDTF's short form for the whole stretch, where it has one: 194X, 1960-22. */
  code?: string;
  approximate?: boolean;
  uncertain?: boolean;
}

/** From one period to another, or to the same one. */
export interface DateSpan {
  from: DatePeriod | "open" | "unknown";
  to: DatePeriod | "open" | "unknown";
  /** The wording means one moment inside the span ("between", "before"), not all of it. */
  within?: boolean;
}

/** What a wording says: all of its spans, or one of them. */
export interface ParsedDate {
  spans: DateSpan[];
  oneOf?: boolean;
}

/** Ends the reading of a date. `readDate` catches it, and returns the reason. */
export class DateParseError extends Error {
  readonly reason: Problem;

  constructor(reason: Problem) {
    super(reason.message);
    this.reason = reason;
  }
}

export const NOT_UNDERSTOOD = problem("date-not-understood");

export function periodAt(point: CalendarDate): DatePeriod {
  const { year, month, day } = point;
  if (month !== undefined && (month < 1 || month > 12)) throw new DateParseError(problem("date-no-such-month"));
  if (day !== undefined && (day < 1 || day > daysInMonth(year, month ?? 1)))
    throw new DateParseError(problem("date-no-such-day"));
  return { start: point, end: point };
}
