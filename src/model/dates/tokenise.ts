import { problem } from "../../problems/problem.ts";
import type { CalendarDate } from "./calendar.ts";
import { lookUpDateWord, lookUpMisspeltWord, MAX_PHRASE_WORDS } from "./lexicon.ts";
import { calendarDateOf, canEndSpan, parseYearLastDate, resolveYearLastDate, YEAR_LAST_DATE } from "./numeric-dates.ts";
import { type DateOptions, DateParseError, NOT_UNDERSTOOD } from "./parsed-date.ts";
import type { DateToken } from "./token.ts";

/** A rule that returns nothing leaves the text to the next rule. */
type TokenRule = [RegExp, (match: RegExpExecArray, options: DateOptions) => DateToken | undefined];

const keywordToken = (kind: DateToken["kind"], text?: string): DateToken => ({ kind, value: 0, text });
const pointToken = (at: CalendarDate): DateToken => ({ kind: "point", value: at.year, point: at });
const dayToken = ([, year, month, day]: RegExpExecArray) =>
  pointToken(calendarDateOf(Number(year), Number(month), Number(day)));

const ROMAN = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx xxi".split(" ");

function romanToken([written, text = ""]: RegExpExecArray): DateToken | undefined {
  const value = ROMAN.indexOf(text) + 1;
  // Beyond the months, the ending is kept: it tells "XIXe", a century, from "xx", a gap.
  return value > 0 ? { kind: "roman", value, text: value > 12 ? written : text } : undefined;
}

/** "1910-11" is left for a span of years, whose bounds hold the month as well. */
function yearMonthToken(
  [, year, sign, month = "", nextWord = ""]: RegExpExecArray,
  { shortSpans }: DateOptions,
): DateToken | undefined {
  // "1 May 1950-2 June 1951"
  if (lookUpDateWord(nextWord)?.kind === "month") return undefined;
  const [y, m] = [Number(year), Number(month)];
  const mayBeSpan = canEndSpan(y, month) || (y % 100 >= 95 && (m === 0 || (sign === "/" && m <= 5)));
  const isMonthSign = sign === "." || (sign === "/" && shortSpans === "never" && m > 0);
  return m > 12 || (!isMonthSign && mayBeSpan) ? undefined : pointToken(calendarDateOf(y, m, 0));
}

/** In Nordic usage 1800-talet and 1800-luku are the whole century. */
function nordicPeriodToken([, digits]: RegExpExecArray): DateToken {
  const value = Number(digits);
  return { kind: value > 0 && value % 100 === 0 ? "hundreds" : "tens", value };
}

const RULES: TokenRule[] = [
  [
    /(?:t|at )?(?:[01]?\d|2[0-4]):[0-5]\d(?::[0-6]\d(?:\.\d+)?)?(?: ?(?:[ap]\.?m\b|uhr|utc|gmt)|z| ?\+\d\d:?\d\d|-\d\d:\d\d)?(?!\d)/y,
    () => keywordToken("filler"),
  ],
  [/(\d{4})-(\d\d?)-(\d\d?)(?!\d)/y, dayToken],
  [/(\d{4})\/(\d\d?)\/(\d\d?)(?!\d)/y, dayToken],
  [/(\d{4})[.:_ ] ?(\d\d?)[.:_ ] ?(\d\d?)(?![\d:])/y, dayToken],
  [/(\d{4})(\d\d)(\d\d)(?:t\d{6}z?)?(?!\d)/y, dayToken],
  [
    /(\d{4}) ?年 ?(?:(\d\d?) ?月 ?(?:(\d\d?) ?日)?)?/y,
    ([, y, m, d]) => pointToken(calendarDateOf(Number(y), Number(m ?? 0), Number(d ?? 0))),
  ],
  [
    new RegExp(YEAR_LAST_DATE, "y"),
    (match, options) => pointToken(resolveYearLastDate(parseYearLastDate(match), options)),
  ],
  [/(\d{4})([-/.])(\d\d?)(?![\d\p{L}'])(?=\.? ?(\p{L}*))/uy, yearMonthToken],
  [
    /(0?[1-9]|1[0-2])[-/.](\d{4})(?!\d)/y,
    ([, month, year]) => pointToken(calendarDateOf(Number(year), Number(month), 0)),
  ],
  [
    /(\d\d)(?:--|––|__|\?\?|xx|uu|\.\.)(?![\d\p{L}])/uy,
    ([, digits]) => ({ kind: "hundreds", value: Number(digits) * 100 }),
  ],
  [/([12]\d\d)(?:[-–_?xu](?![\d\p{L}])|\.(?=[\]?]))/uy, ([, digits]) => ({ kind: "tens", value: Number(digits) * 10 })],
  [/(\d{3}0|\d0)[- ]?(?:tal(?:et|ets|let|lets)?|lu(?:ku|vun|vulla|vulta))(?!\p{L})/uy, nordicPeriodToken],
  [
    /'?(\d{3}0|\d0)(?:[-']?(s|ern?|erne|ernes|arene|ara))(?!\p{L})/uy,
    ([, digits, text]) => ({ kind: "tens", value: Number(digits), text }),
  ],
  [
    /(\d\d?)(?:st|nd|rd|th|d|er|ere|re|eme|e|de|ste|te|ten|o|a|°|:[ae])(?!\p{L}|(?<=[ad])\.c\b)/uy,
    ([, digits]) => ({ kind: "ordinal", value: Number(digits) }),
  ],
  [/\d{4}(?!\d)/y, ([digits]) => ({ kind: "year", value: Number(digits) })],
  [
    /('?)(\d{1,3})(?!\d)/y,
    ([, text, digits = ""]) => ({ kind: "number", value: Number(digits), digits: digits.length, text }),
  ],
  [/([ivx]+)(?:eme|e|°|o)?(?!\p{L})/uy, (match) => (lookUpDateWord(match[0]) ? undefined : romanToken(match))],
  [/[-–]+|\/|(?<!\p{L}\.*)\.\.+(?= ?\d)/uy, ([text]) => keywordToken("to", text)],
  [/[,;]/y, () => keywordToken("comma")],
  [/(?<=\d)\+$/y, () => keywordToken("after")],
  [/[&+]/y, () => keywordToken("and")],
  [/\?+/y, () => keywordToken("question")],
  [/[~≈±]/y, () => keywordToken("circa")],
  [/[<≤]=?(?![^>]*>)/y, () => keywordToken("before")],
  [/[>≥]=?(?= ?\d)/y, () => keywordToken("after")],
  [/[\s.:'"“”[\]()<>©℗¿]/y, () => keywordToken("filler")],
];

const WORD = /(\p{L}+)(?:[ .'/-]+(?=\p{L}))?/uy;

/** The longest phrase of the lexicon that starts here, and where it ends. */
function phraseAt(text: string, start: number): [DateToken, number] | undefined {
  let found: [DateToken, number] | undefined;
  const words: string[] = [];
  WORD.lastIndex = start;
  while (words.length < MAX_PHRASE_WORDS) {
    const match = WORD.exec(text);
    const word = match?.[1];
    if (!match || !word) break;
    words.push(word);
    const phrase = words.join(" ");
    const token = phrase === "of" ? keywordToken("or") : (lookUpDateWord(phrase) ?? lookUpMisspeltWord(phrase));
    if (token) found = [{ ...token, text: phrase }, match.index + word.length];
  }
  return found;
}

function tokenAt(text: string, start: number, options: DateOptions): [DateToken, number] {
  const phrase = phraseAt(text, start);
  if (phrase) return phrase;
  for (const [pattern, make] of RULES) {
    pattern.lastIndex = start;
    const match = pattern.exec(text);
    const token = match && make(match, options);
    if (token) return [token, pattern.lastIndex];
  }
  throw new DateParseError(/\d/.test(text) ? NOT_UNDERSTOOD : problem("date-absent"));
}

/** Splits a folded wording into tokens. A word that is not known is a problem, since it might change the sense. */
export function tokenise(text: string, options: DateOptions): DateToken[] {
  const tokens: DateToken[] = [];
  for (let at = 0; at < text.length; ) {
    const [token, end] = tokenAt(text, at, options);
    // "i" may be a Roman numeral and "des" December; `disambiguateTokens` decides.
    if (token.kind !== "filler" || token.text === "i" || token.text === "des") tokens.push(token);
    at = end;
  }
  return tokens;
}
