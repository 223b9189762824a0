import { problem } from "../../problems/problem.ts";
import { completeTerms, periodOfTerm } from "./complete-terms.ts";
import {
  type DateOptions,
  DateParseError,
  type DatePeriod,
  type DateSpan,
  NOT_UNDERSTOOD,
  type ParsedDate,
} from "./parsed-date.ts";
import { monthsPeriod, WINTER } from "./periods.ts";
import { type DateTerm, readDateTerm, tokenShapeOf } from "./term.ts";
import type { DateToken } from "./token.ts";

/*
 * The grammar of a date:
 * wording = span { ("," | and | or) span }
 * span    = between term (and | to) term | [since] term [to [term | "?"]] | to term
 */
interface WrittenSpan {
  from: DateTerm | "open" | "unknown";
  to?: DateTerm | "open" | "unknown";
  within?: boolean;
}

function splitTokens(
  tokens: DateToken[],
  isSeparator: (token: DateToken, soFar: DateToken[]) => boolean,
): DateToken[][] {
  let current: DateToken[] = [];
  const groups = [current];
  for (const token of tokens) {
    if (isSeparator(token, current)) {
      current = [];
      groups.push(current);
    } else current.push(token);
  }
  return groups;
}

const hasKind = (tokens: DateToken[], ...kinds: DateToken["kind"][]) => tokens.some(({ kind }) => kinds.includes(kind));

/** The "and" of "between 1885 and 1895" ends no span. */
const endsSpan = ({ kind }: DateToken, soFar: DateToken[]) =>
  kind === "comma" || kind === "or" || (kind === "and" && (!hasKind(soFar, "between") || hasKind(soFar, "and", "to")));

/** Spreadsheets join the parts of one date with hyphens: 1-Sep-51, Oct-55, 1951-Sep-01. */
function withoutJoiningHyphens(tokens: DateToken[]): DateToken[] {
  const figures = tokens.filter(({ kind }) => !/^(circa|probably|question|before|after)$/.test(kind));
  const shape = tokenShapeOf(figures);
  // The letters are those of `SHAPE_LETTERS` in term.ts.
  if (!/^(N-[MR]-[NY]|M-[NY]|M-N-[NY]|Y-M(-N)?)$/.test(shape)) return tokens;
  // In "May-12" the number is a year. The apostrophe marks it as one, as in "May '12".
  const markYear = (token: DateToken) => (shape === "M-N" && token.kind === "number" ? { ...token, text: "'" } : token);
  return tokens.filter(({ kind }) => kind !== "to").map(markYear);
}

function readEnd(tokens: DateToken[], options: DateOptions): WrittenSpan["from"] {
  if (tokens.length === 0) return "open";
  return tokens.every(({ kind }) => kind === "question" || kind === "undated")
    ? "unknown"
    : readDateTerm(tokens, options);
}

function readSpan(tokens: DateToken[], options: DateOptions): WrittenSpan {
  const within = hasKind(tokens, "between");
  const rest = withoutJoiningHyphens(tokens.filter(({ kind }) => kind !== "between" && kind !== "since"));
  const [first = [], second, third] = splitTokens(rest, ({ kind }) => kind === "to" || kind === "and");
  if (third || (within && !second?.length)) throw new DateParseError(NOT_UNDERSTOOD);
  const from = readEnd(first, options);
  if (second) return { from, to: readEnd(second, options), within };
  return hasKind(tokens, "since") ? { from, to: "open" } : { from };
}

/** "Winter 1960/61" is one winter, not a season and the whole of the next year. */
function winterAcrossYears(from: DateTerm, to: DateTerm): DatePeriod | undefined {
  const nextYear = from.year !== undefined && to.year === from.year + 1 && !to.season && !to.month;
  if (from.season !== WINTER || from.year === undefined || !nextYear || from.era) return undefined;
  return {
    ...monthsPeriod(from.year, 12, 14),
    approximate: from.approximate,
    uncertain: from.uncertain || to.uncertain,
  };
}

/** The stated year stays inside the bounds, but not a whole decade: "before the 1920s" ends with 1920. */
function limitOf(period: DatePeriod, side: "before" | "after"): DatePeriod {
  if (period.start.month !== undefined) return period;
  const year = side === "before" ? period.start : period.end;
  return { ...period, start: year, end: year, code: undefined };
}

function spanOf({ from, to, within }: WrittenSpan, period: (term: DateTerm) => DatePeriod): DateSpan {
  if (to === undefined) {
    if (typeof from === "string") throw new DateParseError(problem("date-absent"));
    const only = period(from);
    if (!from.side) return { from: only, to: only };
    const limit = limitOf(only, from.side);
    return from.side === "before"
      ? { from: "open", to: limit, within: true }
      : { from: limit, to: "open", within: true };
  }
  if (typeof from === "string" || typeof to === "string") {
    const stated = [from, to].find((end) => typeof end !== "string");
    if (!stated) throw new DateParseError(problem("date-absent"));
    if (stated.side) throw new DateParseError(NOT_UNDERSTOOD);
    const end = (written: WrittenSpan["from"]) => (typeof written === "string" ? written : period(written));
    return { from: end(from), to: end(to) };
  }
  // "before 1900-1910" has no limit that can be stated; "after 1900 - before 1910" has two.
  if (from.side === "before" || to.side === "after") throw new DateParseError(NOT_UNDERSTOOD);
  if (from.side === "after" && !to.side) throw new DateParseError(NOT_UNDERSTOOD);
  const winter = winterAcrossYears(from, to);
  if (winter) return { from: winter, to: winter };
  // "c. 1950-1970" is approximate at both ends.
  return { from: period(from), to: period({ ...to, approximate: to.approximate || from.approximate }), within };
}

/** "after 1867, before 1870" sets two limits on one date. */
function mergeLimits(spans: DateSpan[]): DateSpan[] {
  const after = spans.find(({ to, within }) => within && to === "open");
  const before = spans.find(({ from, within }) => within && from === "open");
  return spans.length === 2 && after && before ? [{ from: after.from, to: before.to, within: true }] : spans;
}

const termsOf = (spans: WrittenSpan[]) =>
  spans.flatMap(({ from, to }) => [from, to]).filter((end) => typeof end === "object");

function completeSpans(spans: WrittenSpan[]): WrittenSpan[] {
  const stated = termsOf(spans);
  const terms = completeTerms(stated);
  const completed = <End extends WrittenSpan["to"]>(end: End) =>
    typeof end === "object" ? (terms[stated.indexOf(end)] ?? end) : end;
  return spans.map(({ from, to, within }) => ({ from: completed(from), to: completed(to), within }));
}

/** The meaning of a wording's tokens; no spans where it says that there is no date. */
export function parseDateTokens(tokens: DateToken[], options: DateOptions): ParsedDate {
  const undated = (group: DateToken[]) => group.length > 0 && group.every(({ kind }) => kind === "undated");
  const groups = splitTokens(tokens, endsSpan).filter((group) => !undated(group));
  // A date borrows from the other end of its own span before it looks further: "May 1949, March-April 1950".
  const completedWithinSpans = groups.flatMap((group) => completeSpans([readSpan(group, options)]));
  const written = completeSpans(completedWithinSpans);
  const spans = written.map((span) => spanOf(span, (term) => periodOfTerm(term, termsOf(written), options)));
  const oneOf = hasKind(tokens, "or");
  return { spans: oneOf ? spans : mergeLimits(spans), oneOf };
}
