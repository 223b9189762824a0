import type { Point } from "./bounds.ts";
import { canEndSpan, pointOf, pointOfYearLast, YEAR_LAST, yearLast } from "./figures.ts";
import { LONGEST_PHRASE, lookUp, mistyped } from "./lexicon.ts";
import { type DateOptions, DateProblem, NOT_UNDERSTOOD } from "./meaning.ts";
import type { Token } from "./token.ts";

/** A rule that returns nothing leaves the text to the next rule. */
type Rule = [RegExp, (match: RegExpExecArray, options: DateOptions) => Token | undefined];

const mark = (kind: Token["kind"], text?: string): Token => ({ kind, value: 0, text });
const point = (at: Point): Token => ({ kind: "point", value: at.year, point: at });
const day = ([, year, month, day]: RegExpExecArray) => point(pointOf(Number(year), Number(month), Number(day)));

const ROMAN = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx xxi".split(" ");

function roman([written, text = ""]: RegExpExecArray): Token | undefined {
  const value = ROMAN.indexOf(text) + 1;
  // Beyond the months, the ending is kept: it tells "XIXe", a century, from "xx", a gap.
  return value > 0 ? { kind: "roman", value, text: value > 12 ? written : text } : undefined;
}

/** "1910-11" is left for a span of years, whose bounds hold the month as well. */
function yearAndMonth([, year, sign, month = "", nextWord = ""]: RegExpExecArray): Token | undefined {
  // "1 May 1950-2 June 1951"
  if (lookUp(nextWord)?.kind === "month") return undefined;
  const [y, m] = [Number(year), Number(month)];
  const spans = canEndSpan(y, month) || (y % 100 >= 95 && (m === 0 || (sign === "/" && m <= 5)));
  return m > 12 || (sign !== "." && spans) ? undefined : point(pointOf(y, m, 0));
}

/** In Nordic usage 1800-talet and 1800-luku are the whole century. */
function nordic([, digits]: RegExpExecArray): Token {
  const value = Number(digits);
  return { kind: value > 0 && value % 100 === 0 ? "hundreds" : "tens", value };
}

const RULES: Rule[] = [
  [
    /(?:t|at )?(?:[01]?\d|2[0-4]):[0-5]\d(?::[0-6]\d(?:\.\d+)?)?(?: ?(?:[ap]\.?m\b|uhr|utc|gmt)|z| ?\+\d\d:?\d\d|-\d\d:\d\d)?(?!\d)/y,
    () => mark("filler"),
  ],
  [/(\d{4})-(\d\d?)-(\d\d?)(?!\d)/y, day],
  [/(\d{4})\/(\d\d?)\/(\d\d?)(?!\d)/y, day],
  [/(\d{4})[.:_ ] ?(\d\d?)[.:_ ] ?(\d\d?)(?![\d:])/y, day],
  [/(\d{4})(\d\d)(\d\d)(?:t\d{6}z?)?(?!\d)/y, day],
  [
    /(\d{4}) ?年 ?(?:(\d\d?) ?月 ?(?:(\d\d?) ?日)?)?/y,
    ([, y, m, d]) => point(pointOf(Number(y), Number(m ?? 0), Number(d ?? 0))),
  ],
  [new RegExp(YEAR_LAST, "y"), (match, options) => point(pointOfYearLast(yearLast(match), options))],
  [/(\d{4})([-/.])(\d\d?)(?![\d\p{L}'])(?=\.? ?(\p{L}*))/uy, yearAndMonth],
  [/(0?[1-9]|1[0-2])[-/.](\d{4})(?!\d)/y, ([, month, year]) => point(pointOf(Number(year), Number(month), 0))],
  [
    /(\d\d)(?:--|––|__|\?\?|xx|uu|\.\.)(?![\d\p{L}])/uy,
    ([, digits]) => ({ kind: "hundreds", value: Number(digits) * 100 }),
  ],
  [/([12]\d\d)(?:[-–_?xu](?![\d\p{L}])|\.(?=[\]?]))/uy, ([, digits]) => ({ kind: "tens", value: Number(digits) * 10 })],
  [/(\d{3}0|\d0)[- ]?(?:tal(?:et|ets|let|lets)?|lu(?:ku|vun|vulla|vulta))(?!\p{L})/uy, nordic],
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
  [/([ivx]+)(?:eme|e|°|o)?(?!\p{L})/uy, (match) => (lookUp(match[0]) ? undefined : roman(match))],
  [/[-–]+|\/|(?<!\p{L}\.*)\.\.+(?= ?\d)/uy, ([text]) => mark("to", text)],
  [/[,;]/y, () => mark("comma")],
  [/[&+]/y, () => mark("and")],
  [/\?+/y, () => mark("question")],
  [/[~≈±]/y, () => mark("circa")],
  [/[<≤]=?(?![^>]*>)/y, () => mark("before")],
  [/[>≥]=?(?= ?\d)/y, () => mark("after")],
  [/[\s.:'"“”[\]()<>©℗¿]/y, () => mark("filler")],
];

const WORD = /(\p{L}+)(?:[ .'/-]+(?=\p{L}))?/uy;

/** The longest phrase of the lexicon that starts here, and where it ends. */
function phraseAt(text: string, start: number): [Token, number] | undefined {
  let found: [Token, number] | undefined;
  const words: string[] = [];
  WORD.lastIndex = start;
  while (words.length < LONGEST_PHRASE) {
    const match = WORD.exec(text);
    const word = match?.[1];
    if (!match || !word) break;
    words.push(word);
    const phrase = words.join(" ");
    const token = phrase === "of" ? mark("or") : (lookUp(phrase) ?? mistyped(phrase));
    if (token) found = [{ ...token, text: phrase }, match.index + word.length];
  }
  return found;
}

function tokenAt(text: string, start: number, options: DateOptions): [Token, number] {
  const phrase = phraseAt(text, start);
  if (phrase) return phrase;
  for (const [pattern, make] of RULES) {
    pattern.lastIndex = start;
    const match = pattern.exec(text);
    const token = match && make(match, options);
    if (token) return [token, pattern.lastIndex];
  }
  throw new DateProblem(/\d/.test(text) ? NOT_UNDERSTOOD : "holds no date");
}

/** Splits a folded wording into tokens. A word that is not known is a problem, since it might change the sense. */
export function tokenise(text: string, options: DateOptions): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < text.length; ) {
    const [token, end] = tokenAt(text, at, options);
    if (token.kind !== "filler" || token.text === "i" || token.text === "des") tokens.push(token);
    at = end;
  }
  return tokens;
}
