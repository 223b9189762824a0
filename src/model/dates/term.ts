import { problem } from "../../problems/problem.ts";
import { expandTwoDigitYear } from "./numeric-dates.ts";
import { type DateOptions, DateParseError, NOT_UNDERSTOOD } from "./parsed-date.ts";
import type { PeriodFraction } from "./periods.ts";
import type { DateToken } from "./token.ts";

/** One date as written. It may lack what a neighbour supplies: "27" in "March 27-29, 1956". */
export interface DateTerm {
  year?: number;
  month?: number;
  day?: number;
  season?: number;
  tens?: DateToken;
  hundreds?: number;
  century?: number;
  /** A number on its own, which may be a day, a century or the end of a year. */
  bareNumber?: DateToken;
  fraction?: PeriodFraction;
  era?: "bce" | "ce";
  side?: "before" | "after";
  approximate?: boolean;
  uncertain?: boolean;
}

/** One letter for each token, so that a regular expression can match their order: "May 12 1950" is "MNY". */
const SHAPE_LETTERS: Partial<Record<DateToken["kind"], string>> = {
  year: "Y",
  number: "N",
  ordinal: "O",
  roman: "R",
  point: "P",
  month: "M",
  season: "S",
  tens: "T",
  hundreds: "H",
  century: "C",
  decade: "D",
  to: "-",
};

export const tokenShapeOf = (tokens: DateToken[]): string =>
  tokens.map(({ kind }) => SHAPE_LETTERS[kind] ?? "?").join("");

/** The orders in which the parts of a date are written, each with the part that every token plays. */
const SHAPES: [RegExp, ("year" | "month" | "day" | "season" | "century" | "hundreds" | "")[]][] = [
  [/^Y$/, ["year"]],
  [/^M$/, ["month"]],
  [/^S$/, ["season"]],
  [/^H$/, ["hundreds"]],
  [/^[MR]Y$/, ["month", "year"]],
  [/^YM$/, ["year", "month"]],
  [/^S[YN]$/, ["season", "year"]],
  [/^YS$/, ["year", "season"]],
  [/^[NO]M$/, ["day", "month"]],
  [/^M[NO]$/, ["month", "day"]],
  [/^[NO]Y$/, ["day", "year"]],
  [/^[NO][MR][YN]$/, ["day", "month", "year"]],
  [/^M[NO][YN]$/, ["month", "day", "year"]],
  [/^YM[NO]$/, ["year", "month", "day"]],
  [/^[NOR]C$/, ["century", ""]],
  [/^C[NOR]$/, ["", "century"]],
];

/** Takes the qualifiers out of the tokens, wherever they stand, and returns the rest. */
function takeQualifiers(tokens: DateToken[], term: DateTerm): DateToken[] {
  return tokens.filter(({ kind }) => {
    if (kind === "circa") term.approximate = true;
    else if (kind === "probably" || kind === "question") term.uncertain = true;
    else if (kind === "bce" || kind === "ce") term.era = kind;
    else if ((kind === "before" || kind === "after") && !term.side) term.side = kind;
    else return true;
    return false;
  });
}

/** Takes out "late", "second half" or Italian "metà", which on its own is the middle. */
function takeFraction(tokens: DateToken[], term: DateTerm): DateToken[] {
  const at = tokens.findIndex(({ kind }) => kind === "stage" || kind === "fraction");
  const [token, count] = [tokens[at], tokens[at - 1]];
  if (!token) return tokens;
  if (token.kind === "fraction" && count && /^(number|ordinal|roman|last)$/.test(count.kind)) {
    term.fraction = { nth: count.kind === "last" ? token.value : count.value, of: token.value };
    return tokens.toSpliced(at - 1, 2);
  }
  if (token.kind === "fraction" && token.value !== 2) throw new DateParseError(NOT_UNDERSTOOD);
  term.fraction = { nth: token.value, of: 3 };
  return tokens.toSpliced(at, 1);
}

export function yearOfToken(token: DateToken, term: DateTerm, options: DateOptions): number {
  if (token.kind === "year" || term.era) return token.value;
  if (token.digits === 2) return expandTwoDigitYear(token.value, options);
  throw new DateParseError(token.digits === 3 ? problem("date-three-digit-year") : problem("date-without-year"));
}

/** "lata 30. XX w.", "30. léta 20. století", "años 30 del siglo XX". */
function decadeOfCentury(tokens: DateToken[], shape: string): DateToken | undefined {
  if (!/^(D[NT]|[NO]D|T)([NOR]C|C[NOR])$/.test(shape)) return undefined;
  const [tens, century] = tokens.filter(({ kind }) => kind !== "decade" && kind !== "century");
  if (!tens || !century || tens.value % 10 !== 0 || tens.value > 90 || century.value < 2) return undefined;
  return { kind: "tens", value: (century.value - 1) * 100 + tens.value };
}

export function readDateTerm(all: DateToken[], options: DateOptions): DateTerm {
  const term: DateTerm = {};
  const tokens = takeFraction(takeQualifiers(all, term), term);
  const shape = tokenShapeOf(tokens);
  const [first, second] = tokens;
  if (!first) return term;
  if (shape === "P") return { ...term, ...first.point };
  if (shape === "R" && first.text?.endsWith("e")) return { ...term, century: first.value };
  if (/^[NOR]$/.test(shape)) return { ...term, bareNumber: first };
  if (/^D?T$/.test(shape)) return { ...term, tens: second ?? first };
  if (/^D[YN]$/.test(shape) && second?.value !== undefined && second.value % 10 === 0) return { ...term, tens: second };
  const decade = decadeOfCentury(tokens, shape);
  if (decade) return { ...term, tens: decade };
  if (shape === "DY") return { ...term, year: second?.value };
  // "May 53" and "May '12" end in a year, but "May 12" in a day.
  if (shape === "MN" && second && (second.value > 31 || second.text === "'")) {
    return { ...term, month: first.value, year: yearOfToken(second, term, options) };
  }
  const parts = SHAPES.find(([pattern]) => pattern.test(shape))?.[1];
  if (!parts) throw new DateParseError(NOT_UNDERSTOOD);
  for (const [index, token] of tokens.entries()) {
    const part = parts[index];
    if (part) term[part] = part === "year" ? yearOfToken(token, term, options) : token.value;
  }
  return term;
}
