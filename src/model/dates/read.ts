import { inContext } from "./context.ts";
import { readEdtf } from "./edtf.ts";
import { type DateOptions, DateProblem } from "./meaning.ts";
import { parse } from "./parse.ts";
import { splitPrint, withoutRemarks } from "./remarks.ts";
import { fold } from "./token.ts";
import { tokenise } from "./tokenise.ts";
import { boundsOf, writeEdtf } from "./write.ts";

export type { DateOptions } from "./meaning.ts";

export interface DateReading {
  /** The wording, untouched. */
  text: string;
  edtf: string | null;
  /** YYYY-MM-DD as stated and not widened; null where open or unread. */
  earliest: string | null;
  latest: string | null;
  /** A clause to follow the quoted wording, such as "has no such day". */
  problem: string | null;
}

type Value = Omit<DateReading, "text">;

export const LONGEST_WORDING = 300;
const CACHE_SIZE = 10_000;
const NO_DATE: Value = { edtf: null, earliest: null, latest: null, problem: null };

/** What databases and typists put in place of a date. */
const PLACEHOLDER = /^[\s\-–—?.:/0[\]()]*$|^(?:x{4}|u{4})$/i;

/** The value of one wording. Throws a `DateProblem`. */
export function interpret(wording: string, options: DateOptions): Value {
  const text = wording.replace(/\s+/g, " ").trim();
  if (PLACEHOLDER.test(text)) return NO_DATE;
  const exact = readEdtf(text, options);
  const meaning = exact?.meaning ?? parse(inContext(tokenise(withoutRemarks(fold(text)), options)), options);
  if (meaning.spans.length === 0) return NO_DATE;
  return { ...NO_DATE, ...boundsOf(meaning), edtf: exact ? exact.edtf() : writeEdtf(meaning) };
}

const cache = new Map<string, Value>();

function cached(text: string, options: DateOptions): Value {
  const key = `${options.order} ${options.century} ${options.shortSpans} ${text}`;
  let value = cache.get(key);
  if (value) return value;
  try {
    value = interpret(text, options);
  } catch (error) {
    if (!(error instanceof DateProblem)) throw error;
    value = { ...NO_DATE, problem: error.message };
  }
  if (cache.size >= CACHE_SIZE) cache.clear();
  cache.set(key, value);
  return value;
}

/** Reads a wording that may date both the exposure and the print: "1950, printed 1975". */
export function readDates(
  text: string,
  options: DateOptions = {},
): { exposure: DateReading; print: DateReading | null } {
  if (text.length > LONGEST_WORDING) {
    return { exposure: { text, ...NO_DATE, problem: `is longer than ${LONGEST_WORDING} characters` }, print: null };
  }
  const parts = splitPrint(text);
  if (!parts) return { exposure: { text, ...cached(text, options) }, print: null };
  const read = cached(parts.printDate, options);
  // "printed later" is a fact worth keeping, though it gives no date.
  const print = read.edtf || /\d/.test(parts.printDate) ? read : NO_DATE;
  const exposure = parts.exposure ? cached(parts.exposure, options) : { ...NO_DATE, problem: "dates only the print" };
  return { exposure: { text, ...exposure }, print: { text: parts.print, ...print } };
}

/** Reads a cataloguer's wording of a date. Where it also dates a print, this is the exposure. */
export const readDate = (text: string, options: DateOptions = {}): DateReading => readDates(text, options).exposure;
