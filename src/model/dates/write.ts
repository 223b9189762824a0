import { firstDay, lastDay, type Point, rank, writePoint } from "./bounds.ts";
import { DateProblem, type Meaning, type Period, type Span } from "./meaning.ts";

/** No photograph is dated later; such a number is a code, a slip or a year of another calendar. */
const LAST_YEAR = 2199;

type End = Span["from"];

const qualifier = ({ approximate, uncertain }: Pick<Period, "approximate" | "uncertain">) =>
  approximate ? (uncertain ? "%" : "~") : uncertain ? "?" : "";

const isQualified = (end: End) => typeof end !== "string" && qualifier(end) !== "";

const opens = ({ from }: Span) => (typeof from === "string" ? -Infinity : rank(from.start));
const closes = ({ to }: Span) => (typeof to === "string" ? Infinity : rank(lastDay(to.end)));

/** The two ends at the finer of their precisions. */
function alike(start: Point, end: Point): [Point, Point] {
  const [first, last] = [firstDay(start), lastDay(end)];
  if ((start.day ?? end.day) !== undefined) return [first, last];
  if ((start.month ?? end.month) === undefined) return [start, end];
  return [
    { ...first, day: undefined },
    { ...last, day: undefined },
  ];
}

/** A span as a member of a set, which can carry no qualifier. */
function member({ from, to }: Span): string {
  if (typeof from === "string") return typeof to === "string" ? ".." : `..${writePoint(to.end)}`;
  if (typeof to === "string") return `${writePoint(from.start)}..`;
  const [first, last] = alike(from.start, to.end).map(writePoint);
  return first === last ? `${first}` : `${first}..${last}`;
}

function interval({ from, to }: Span): string {
  const end = (which: End, point: (period: Period) => Point) =>
    typeof which === "string" ? (which === "open" ? ".." : "") : writePoint(point(which)) + qualifier(which);
  if (typeof from === "string" || typeof to === "string" || rank(from.start) < rank(to.end)) {
    return `${end(from, ({ start }) => start)}/${end(to, (period) => period.end)}`;
  }
  const [first, last] = alike(from.start, to.end).map(writePoint);
  if (first !== last) return `${first}${qualifier(from)}/${last}${qualifier(to)}`;
  return (
    first + qualifier({ approximate: from.approximate || to.approximate, uncertain: from.uncertain || to.uncertain })
  );
}

function writeSpan(span: Span): string {
  const { from, to, within } = span;
  if (isQualified(from) || isQualified(to)) return interval(span);
  if (from === to && typeof from !== "string" && from.code) return from.code;
  return within && member(span).includes("..") ? `[${member(span)}]` : interval(span);
}

/** The one span that holds them all. */
function hull(spans: Span[]): Span {
  const first = spans.reduce((best, span) => (opens(span) < opens(best) ? span : best));
  const last = spans.reduce((best, span) => (closes(span) > closes(best) ? span : best));
  return { from: first.from, to: last.to };
}

export function writeEdtf({ spans, oneOf }: Meaning): string {
  const sorted = spans.toSorted((a, b) => opens(a) - opens(b));
  const [only, another] = sorted;
  if (only && !another) return writeSpan(only);
  const apart = sorted.every((span, index) => sorted.slice(0, index).every((earlier) => closes(earlier) < opens(span)));
  const plain = sorted.every(({ from, to }) => [from, to].every((end) => typeof end !== "string" && !isQualified(end)));
  if (!apart || !plain) return interval(hull(spans));
  const members = sorted.map(member).join(",");
  return oneOf ? `[${members}]` : `{${members}}`;
}

export function boundsOf({ spans }: Meaning): { earliest: string | null; latest: string | null } {
  for (const span of spans) {
    if (opens(span) > closes(span)) throw new DateProblem("ends before it begins");
    for (const end of [span.from, span.to]) {
      if (typeof end === "string") continue;
      if (end.end.year > LAST_YEAR) throw new DateProblem("lies too far in the future");
      if (end.start.year < -9999) throw new DateProblem("lies too far in the past");
    }
  }
  const { from, to } = hull(spans);
  if (typeof from === "string" && typeof to === "string") throw new DateProblem("sets no limit at either end");
  return {
    earliest: typeof from === "string" ? null : writePoint(firstDay(from.start)),
    latest: typeof to === "string" ? null : writePoint(lastDay(to.end)),
  };
}
