import { problem } from "../../problems/problem.ts";
import { type CalendarDate, dateSortKey, daysInMonth } from "./calendar.ts";
import { canEndSpan } from "./numeric-dates.ts";
import {
  type DateOptions,
  DateParseError,
  type DatePeriod,
  type DateSpan,
  type ParsedDate,
  periodAt,
} from "./parsed-date.ts";
import { monthsPeriod, seasonPeriod } from "./periods.ts";
import { writeEdtf } from "./write-edtf.ts";

const DATE = /^[?~%]?(-?[\dX]{4})[?~%]?(?:-[?~%]?([\dX]{2})[?~%]?(?:-[?~%]?([\dX]{2})[?~%]?)?)?$/;
const DATE_TIME = /^(\d{4}-\d\d-\d\d)T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:Z|[+-](?:0[1-9]|1[01]):[03]0)?$/;
const LONG_YEAR = /^Y-?(?:\d{5,}|\d+E\d+)(?:S\d+)?$/;

/** First and last month of the codes 25 to 41: northern and southern seasons, quarters, thirds and halves. */
const SUB_YEAR_MONTHS = "3-5 6-8 9-11 1-14 9-11 1-14 3-5 6-8 1-3 4-6 7-9 10-12 1-4 5-8 9-12 1-6 7-12".split(" ");

/** The numbers from 1 to `last` that fit two digits in which X stands for any. */
function numbersMatchingMask(mask: string, last: number): number[] {
  const fits = (digits: string) => [...mask].every((digit, index) => digit === "X" || digit === digits[index]);
  return Array.from({ length: last }, (_, index) => index + 1).filter((n) => fits(String(n).padStart(2, "0")));
}

function maskedPeriod(year: string, month?: string, day?: string): DatePeriod {
  const years = ["0", "9"].map((digit) => Number(year.replaceAll("X", digit)) || 0).sort((a, b) => a - b);
  const matchingDatesIn = (year: number): CalendarDate[] => {
    if (month === undefined) return [{ year }];
    // A leap day with an open year is bounded by the end of February.
    const days = (month: number) =>
      day ? numbersMatchingMask(day, daysInMonth(years[0] === years[1] ? year : 0, month)) : [undefined];
    return numbersMatchingMask(month, 12).flatMap((month) =>
      days(month).map((day) => ({ year, month, day: day && Math.min(day, daysInMonth(year, month)) })),
    );
  };
  const start = matchingDatesIn(years[0] ?? 0).at(0);
  const end = matchingDatesIn(years[1] ?? 0).at(-1);
  if (!start || !end) throw new DateParseError(problem(day ? "date-no-such-day" : "date-no-such-month"));
  return { start, end };
}

function subYearPeriod(year: number, code: number): DatePeriod {
  const [first = 1, last = 12] = SUB_YEAR_MONTHS[code - 25]?.split("-").map(Number) ?? [];
  return code < 25 ? seasonPeriod(year, code - 20) : monthsPeriod(year, first, last);
}

function readPeriod(text: string): DatePeriod | undefined {
  const [, year, month, day] = DATE.exec(text) ?? [];
  if (!year || year === "-0000" || month === "00" || day === "00") return undefined;
  if (year.startsWith("X")) throw new DateParseError(problem("date-without-year"));
  const qualifiers = { approximate: /[~%]/.test(text), uncertain: /[?%]/.test(text) };
  if (text.includes("X")) return { ...maskedPeriod(year, month, day), ...qualifiers };
  const [y, m] = [Number(year), month ? Number(month) : undefined];
  if (m !== undefined && m > 12 && !day) {
    const isDivision = m >= 21 && m <= 41 && !canEndSpan(y, String(m));
    return isDivision ? { ...subYearPeriod(y, m), ...qualifiers } : undefined;
  }
  return { ...periodAt({ year: y, month: m, day: day ? Number(day) : undefined }), ...qualifiers };
}

function readSpan(text: string, separator: string): DateSpan | undefined {
  const empty = separator === "/" ? "unknown" : "open";
  const readEnd = (end: string): DateSpan["from"] | undefined => {
    if (end === "..") return "open";
    return end === "" ? empty : readPeriod(end);
  };
  const ends = text.split(separator).map(readEnd);
  const from = ends.at(0);
  const to = ends.at(-1);
  if (!from || !to || ends.length > 2 || (typeof from === "string" && typeof to === "string")) return undefined;
  return { from, to, within: separator === ".." };
}

function readSet(text: string): ParsedDate | undefined {
  // Brackets round one date are a cataloguer's, and "[1900-05]" is then a span of years.
  if (!/^(\[.*(,|\.\.).*\]|\{.*\})$/.test(text)) return undefined;
  const spans = text
    .slice(1, -1)
    .split(",")
    .map((member) => readSpan(member, ".."));
  return spans.every((span) => span !== undefined) ? { spans, oneOf: text.startsWith("[") } : undefined;
}

const PLAIN_DATE = /^(-?\d{4}(-(0\d|1[0-2])(-\d\d)?)?[?~%]?|\.\.)?$/;
const PLAIN_SET = /^[[{](\.\.)?\d{4}(-[01]\d(-\d\d)?)?(,\d{4}(-[01]\d(-\d\d)?)?)*(\.\.)?[\]}]$/;
/** Qualifiers all after their parts, or all before them: 1950?-06~-11, ?1950-~06. */
const PORTABLE_QUALIFIED_DATE =
  /^\d{4}[?~%]?-(0\d|1[0-2])[?~%]?(-\d\d)?$|^[?~%]?\d{4}(-[?~%]?(0\d|1[0-2])(-[?~%]?\d\d)?)?$/;

/**
 * Whether the text can stand as it is. Readers of EDTF differ on the rest, such as a qualified 194X or a season at
 * the end of an interval, so those are written again in a plainer form with the same bounds.
 */
function isPortable(text: string, { spans: [span] }: ParsedDate): boolean {
  const isPlain = (date: string) => PLAIN_DATE.test(date);
  if (/^[[{]/.test(text)) return PLAIN_SET.test(text);
  if (!text.includes("/")) {
    if (/[?~%]/.test(text)) return isPlain(text) || PORTABLE_QUALIFIED_DATE.test(text);
    const masksNegativeYear = /^-.*X/.test(text);
    const hasIrregularMask = /X\d|\dX$/.test(text.slice(4));
    return !masksNegativeYear && !hasIrregularMask;
  }
  if (!span || typeof span.from === "string" || typeof span.to === "string") return text.split("/").every(isPlain);
  const ordered = dateSortKey(span.from.start) < dateSortKey(span.to.start);
  return ordered && (text.split("/").every(isPlain) || /^\d\d[\dX]X\/\d\d[\dX]X$/.test(text));
}

/** 1950S2 is some year of the 1900s, estimated to be 1950. */
function readSignificantDigits(text: string): DatePeriod | undefined {
  const [, year, digits] = /^(\d{4})S([1-4])$/.exec(text) ?? [];
  return year ? maskedPeriod(year.slice(0, Number(digits)).padEnd(4, "X")) : undefined;
}

/** Reads a wording that is itself EDTF, of any level, or returns nothing. */
export function readEdtf(text: string, options: DateOptions): { meaning: ParsedDate; edtf: () => string } | undefined {
  if (!/^[-\d.,/:?~%+[\]{}XYESTZ]+$/.test(text)) return undefined;
  if (LONG_YEAR.test(text))
    throw new DateParseError(problem(text.startsWith("Y-") ? "date-too-early" : "date-too-late"));
  if (/^-(1[89]|20)\d\d$/.test(text))
    throw new DateParseError(problem("date-ambiguous-minus", { year: text.slice(1) }));
  const [, year, end] = /^(\d{4})-(\d\d)$/.exec(text) ?? [];
  if (options.shortSpans === true && end && canEndSpan(Number(year), end)) return undefined;
  const whole = readSignificantDigits(text) ?? readPeriod(DATE_TIME.exec(text)?.[1] ?? "");
  if (whole) return { meaning: { spans: [{ from: whole, to: whole }] }, edtf: () => text };
  const span = readSpan(text, "/");
  const meaning = span ? { spans: [span] } : readSet(text);
  return meaning && { meaning, edtf: () => (isPortable(text, meaning) ? text : writeEdtf(meaning)) };
}
