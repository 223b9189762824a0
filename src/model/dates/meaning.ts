import { daysIn, type Point } from "./bounds.ts";

export interface DateOptions {
  /** How to read 01/02/1950. */
  order?: "dmy" | "mdy";
  /** The first year of the hundred in which two-digit years fall, such as 1900 or 1930. */
  century?: number;
  /** Read a bare "1910-11" as 1910 to 1911, not as November 1910. `DateColumn` sets it. */
  shortSpans?: boolean;
}

/** One stretch of the calendar that has a name of its own: a day, a season, the late 1860s. */
export interface Period {
  start: Point;
  end: Point;
  /** EDTF's short form for the whole stretch, where it has one: 194X, 1960-22. */
  code?: string;
  approximate?: boolean;
  uncertain?: boolean;
}

/** From one period to another, or to the same one. */
export interface Span {
  from: Period | "open" | "unknown";
  to: Period | "open" | "unknown";
  /** The wording means one moment inside the span ("between", "before"), not all of it. */
  within?: boolean;
}

/** What a wording says: all of its spans, or one of them. */
export interface Meaning {
  spans: Span[];
  oneOf?: boolean;
}

/** Why a wording was not read. The message is a clause that follows the quoted wording. */
export class DateProblem extends Error {}

export const NOT_UNDERSTOOD = "is not a date in a known form";

export function periodAt(point: Point): Period {
  const { year, month, day } = point;
  if (month !== undefined && (month < 1 || month > 12)) throw new DateProblem("has no such month");
  if (day !== undefined && (day < 1 || day > daysIn(year, month ?? 1))) throw new DateProblem("has no such day");
  return { start: point, end: point };
}
