import { problem } from "../../problems/problem.ts";
import { type CalendarDate, dateSortKey, firstDay, formatCalendarDate, lastDay } from "./calendar.ts";
import { DateParseError, type DatePeriod, type DateSpan, type ParsedDate } from "./parsed-date.ts";

/** No photograph is dated later; such a number is a code, a typing error or a year of another calendar. */
const MAX_YEAR = 2199;

type End = DateSpan["from"];

function qualifier({ approximate, uncertain }: Pick<DatePeriod, "approximate" | "uncertain">): string {
  if (approximate && uncertain) return "%";
  if (approximate) return "~";
  return uncertain ? "?" : "";
}

const isQualified = (end: End) => typeof end !== "string" && qualifier(end) !== "";

const startKey = ({ from }: DateSpan) => (typeof from === "string" ? -Infinity : dateSortKey(from.start));
const endKey = ({ to }: DateSpan) => (typeof to === "string" ? Infinity : dateSortKey(lastDay(to.end)));

/** The two ends at the finer of their precisions. */
function atSamePrecision(start: CalendarDate, end: CalendarDate): [CalendarDate, CalendarDate] {
  const [first, last] = [firstDay(start), lastDay(end)];
  if ((start.day ?? end.day) !== undefined) return [first, last];
  if ((start.month ?? end.month) === undefined) return [start, end];
  return [
    { ...first, day: undefined },
    { ...last, day: undefined },
  ];
}

/** A span as a member of a set, which can carry no qualifier. */
function writeSetMember({ from, to }: DateSpan): string {
  if (typeof from === "string") return typeof to === "string" ? ".." : `..${formatCalendarDate(to.end)}`;
  if (typeof to === "string") return `${formatCalendarDate(from.start)}..`;
  const [first, last] = atSamePrecision(from.start, to.end).map(formatCalendarDate);
  return first === last ? `${first}` : `${first}..${last}`;
}

function writeIntervalEnd(end: End, side: "start" | "end"): string {
  if (end === "open") return "..";
  if (end === "unknown") return "";
  return formatCalendarDate(end[side]) + qualifier(end);
}

function writeInterval({ from, to }: DateSpan): string {
  if (typeof from === "string" || typeof to === "string" || dateSortKey(from.start) < dateSortKey(to.end)) {
    return `${writeIntervalEnd(from, "start")}/${writeIntervalEnd(to, "end")}`;
  }
  const [first, last] = atSamePrecision(from.start, to.end).map(formatCalendarDate);
  if (first !== last) return `${first}${qualifier(from)}/${last}${qualifier(to)}`;
  return (
    first + qualifier({ approximate: from.approximate || to.approximate, uncertain: from.uncertain || to.uncertain })
  );
}

function writeSpan(span: DateSpan): string {
  const { from, to, within } = span;
  if (isQualified(from) || isQualified(to)) return writeInterval(span);
  if (from === to && typeof from !== "string" && from.code) return from.code;
  return within && writeSetMember(span).includes("..") ? `[${writeSetMember(span)}]` : writeInterval(span);
}

/** The one span that holds them all. */
function enclosingSpan(spans: DateSpan[]): DateSpan {
  const first = spans.reduce((best, span) => (startKey(span) < startKey(best) ? span : best));
  const last = spans.reduce((best, span) => (endKey(span) > endKey(best) ? span : best));
  return { from: first.from, to: last.to };
}

export function writeEdtf({ spans, oneOf }: ParsedDate): string {
  const sorted = spans.toSorted((a, b) => startKey(a) - startKey(b));
  const [only, another] = sorted;
  if (only && !another) return writeSpan(only);
  const areDisjoint = sorted.every((span, index) =>
    sorted.slice(0, index).every((earlier) => endKey(earlier) < startKey(span)),
  );
  const areClosedAndUnqualified = sorted.every(({ from, to }) =>
    [from, to].every((end) => typeof end !== "string" && !isQualified(end)),
  );
  if (!areDisjoint || !areClosedAndUnqualified) return writeInterval(enclosingSpan(spans));
  const members = sorted.map(writeSetMember).join(",");
  return oneOf ? `[${members}]` : `{${members}}`;
}

export function boundsOfParsedDate({ spans }: ParsedDate): { earliest: string | null; latest: string | null } {
  for (const span of spans) {
    if (startKey(span) > endKey(span)) throw new DateParseError(problem("date-ends-before-start"));
    for (const end of [span.from, span.to]) {
      if (typeof end === "string") continue;
      if (end.end.year > MAX_YEAR) throw new DateParseError(problem("date-too-late"));
      if (end.start.year < -9999) throw new DateParseError(problem("date-too-early"));
    }
  }
  const { from, to } = enclosingSpan(spans);
  if (typeof from === "string" && typeof to === "string") throw new DateParseError(problem("date-unbounded"));
  return {
    earliest: typeof from === "string" ? null : formatCalendarDate(firstDay(from.start)),
    latest: typeof to === "string" ? null : formatCalendarDate(lastDay(to.end)),
  };
}
