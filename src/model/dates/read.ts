import { LRUCache } from "lru-cache";
import { type Problem, problem } from "../../problems/problem.ts";
import { disambiguateTokens } from "./disambiguate.ts";
import { parseDateTokens } from "./parse.ts";
import { type DateOptions, DateParseError, type ParsedDate } from "./parsed-date.ts";
import { readEdtf } from "./read-edtf.ts";
import { splitExposureAndPrint, splitPublication, stripRemarks } from "./remarks.ts";
import { foldDateText } from "./token.ts";
import { tokenise } from "./tokenise.ts";
import { boundsOfParsedDate, writeEdtf } from "./write-edtf.ts";

export type { DateOptions } from "./parsed-date.ts";

export interface DateReading {
  /** The wording, untouched. */
  text: string;
  edtf: string | null;
  /** YYYY-MM-DD as stated and not widened; null where open or unread. */
  earliest: string | null;
  latest: string | null;
  /** Why it was not read, as a clause to follow the quoted wording: "has no such day". */
  problem: string | null;
  /** The same as data. Present only when there is a problem. */
  reason?: Problem;
}

type ParsedBounds = Omit<DateReading, "text">;

export const MAX_DATE_TEXT_LENGTH = 300;
const NO_DATE: ParsedBounds = { edtf: null, earliest: null, latest: null, problem: null };

/** What databases and typists put in place of a date. */
const PLACEHOLDER = /^[\s\-–—?.:/0[\]()]*$|^(?:x{4}|u{4})$/i;

/** Zeros, dashes or "XXXX", which are no wording of a date, as "undated" is. */
export const isDatePlaceholder = (text: string) => PLACEHOLDER.test(text);

const unreadBecause = (reason: Problem): ParsedBounds => ({ ...NO_DATE, problem: reason.message, reason });

function parseFreeText(text: string, options: DateOptions): ParsedDate {
  const cleaned = stripRemarks(foldDateText(text));
  const tokens = disambiguateTokens(tokenise(cleaned, options));
  return parseDateTokens(tokens, options);
}

/** Reads one date, without the cache. Throws a `DateParseError`. */
export function parseDateText(wording: string, options: DateOptions): ParsedBounds {
  const text = wording.replace(/\s+/g, " ").trim();
  if (PLACEHOLDER.test(text)) return NO_DATE;
  const exact = readEdtf(text, options);
  const meaning = exact?.meaning ?? parseFreeText(text, options);
  if (meaning.spans.length === 0) return NO_DATE;
  return { ...NO_DATE, ...boundsOfParsedDate(meaning), edtf: exact ? exact.edtf() : writeEdtf(meaning) };
}

const cache = new LRUCache<string, ParsedBounds>({ max: 10_000 });

function parseDateTextCached(text: string, options: DateOptions): ParsedBounds {
  const key = `${options.order} ${options.century} ${options.shortSpans} ${text}`;
  let value = cache.get(key);
  if (value) return value;
  try {
    value = parseDateText(text, options);
  } catch (error) {
    if (!(error instanceof DateParseError)) throw error;
    value = unreadBecause(error.reason);
  }
  cache.set(key, value);
  return value;
}

/** Reads a wording that may date both the exposure and the print: "1950, printed 1975". */
export function readExposureAndPrintDates(
  text: string,
  options: DateOptions = {},
): { exposure: DateReading; print: DateReading | null; publication?: DateReading } {
  if (text.length > MAX_DATE_TEXT_LENGTH) {
    const tooLong = problem("date-too-long", { limit: MAX_DATE_TEXT_LENGTH });
    return { exposure: { text, ...unreadBecause(tooLong) }, print: null };
  }
  const { earlier, published } = splitPublication(text) ?? {};
  const publication = published ? { text: published, ...parseDateTextCached(published, options) } : undefined;
  if (earlier && publication?.edtf) {
    const { exposure, print } = readExposureAndPrintDates(earlier, options);
    return { exposure: { ...exposure, text }, print, publication };
  }
  const parts = splitExposureAndPrint(text);
  if (!parts) return { exposure: { text, ...parseDateTextCached(text, options) }, print: null };
  const read = parseDateTextCached(parts.printDate, options);
  // "printed later" is a fact worth keeping, though it gives no date.
  const print = read.edtf || /\d/.test(parts.printDate) ? read : NO_DATE;
  const exposure = parts.exposure
    ? parseDateTextCached(parts.exposure, options)
    : unreadBecause(problem("date-of-print-only"));
  return { exposure: { text, ...exposure }, print: { text: parts.print, ...print } };
}

/** Reads a cataloguer's wording of a date. Where it also dates a print, this is the exposure. */
export const readDate = (text: string, options: DateOptions = {}): DateReading =>
  readExposureAndPrintDates(text, options).exposure;
