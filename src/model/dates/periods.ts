import { daysIn, writePoint } from "./bounds.ts";
import { DateProblem, NOT_UNDERSTOOD, type Period } from "./meaning.ts";

/** The nth of so many equal parts. Early, mid and late are the thirds. */
export interface Share {
  nth: number;
  of: number;
}

function years(first: number, count: number): Period {
  const period = { start: { year: first }, end: { year: first + count - 1 } };
  if (first < 0) return period;
  const known = writePoint(period.start).slice(0, count === 10 ? 3 : 2);
  return { ...period, code: known.padEnd(4, "X") };
}

export const decade = (first: number): Period => years(first, 10);

export const hundred = (first: number): Period => years(first, 100);

/** Cataloguers count the 20th century as 1900 to 1999. The 5th century BCE is 500 to 401 BCE. */
export const century = (nth: number, bce: boolean): Period => hundred(bce ? 1 - nth * 100 : (nth - 1) * 100);

export const months = (year: number, first: number, last: number): Period => ({
  start: { year, month: first },
  end: last > 12 ? { year: year + 1, month: last - 12 } : { year, month: last },
});

export const WINTER = 4;

/** Northern seasons, 1 for spring. "Winter 1960" may mean either end of 1960, so its bounds hold both winters. */
export const season = (year: number, nth: number): Period => ({
  ...(nth === WINTER ? months(year, 1, 14) : months(year, nth * 3, nth * 3 + 2)),
  code: `${writePoint({ year })}-${20 + nth}`,
});

/** Offsets of a share's first and last unit. A decade's thirds are 0-3, 4-6 and 7-9. */
function offsets(count: number, { nth, of }: Share): [number, number] {
  const cut = (index: number) => (count === 10 ? Math.ceil : Math.round)((count * index) / of);
  return [cut(nth - 1), cut(nth) - 1];
}

export function shareOf(period: Period, share: Share): Period {
  const { start, end } = period;
  if (share.nth < 1 || share.nth > share.of || start.day !== undefined) throw new DateProblem(NOT_UNDERSTOOD);
  const { year, month } = start;
  if (month !== undefined) {
    // Nobody agrees on when late summer is, so a season stays whole.
    if (end.month !== month) return period;
    const [first, last] = offsets(30, share);
    const day = share.nth === share.of ? daysIn(year, month) : last + 1;
    return { start: { year, month, day: first + 1 }, end: { year, month, day } };
  }
  if (year === end.year) {
    const [first, last] = offsets(12, share);
    return months(year, first + 1, last + 1);
  }
  const [first, last] = offsets(end.year - year + 1, share);
  return { start: { year: year + first }, end: { year: year + last } };
}
