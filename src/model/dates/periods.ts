import { daysInMonth, formatCalendarDate } from "./calendar.ts";
import { DateParseError, type DatePeriod, NOT_UNDERSTOOD } from "./parsed-date.ts";

/** The nth of so many equal parts. Early, mid and late are the thirds. */
export interface PeriodFraction {
  nth: number;
  of: number;
}

function yearsPeriod(first: number, count: number): DatePeriod {
  const period = { start: { year: first }, end: { year: first + count - 1 } };
  if (first < 0) return period;
  const known = formatCalendarDate(period.start).slice(0, count === 10 ? 3 : 2);
  return { ...period, code: known.padEnd(4, "X") };
}

export const decadePeriod = (first: number): DatePeriod => yearsPeriod(first, 10);

export const hundredYearsPeriod = (first: number): DatePeriod => yearsPeriod(first, 100);

/** Cataloguers count the 20th century as 1900 to 1999. The 5th century BCE is 500 to 401 BCE. */
export const centuryPeriod = (nth: number, bce: boolean): DatePeriod =>
  hundredYearsPeriod(bce ? 1 - nth * 100 : (nth - 1) * 100);

export const monthsPeriod = (year: number, first: number, last: number): DatePeriod => ({
  start: { year, month: first },
  end: last > 12 ? { year: year + 1, month: last - 12 } : { year, month: last },
});

export const WINTER = 4;

/** Northern seasons, 1 for spring. "Winter 1960" may mean either end of 1960, so its bounds hold both winters. */
export const seasonPeriod = (year: number, nth: number): DatePeriod => ({
  ...(nth === WINTER ? monthsPeriod(year, 1, 14) : monthsPeriod(year, nth * 3, nth * 3 + 2)),
  code: `${formatCalendarDate({ year })}-${20 + nth}`,
});

/** Offsets of a fraction's first and last unit. A decade's thirds are 0-3, 4-6 and 7-9. */
function fractionOffsets(count: number, { nth, of }: PeriodFraction): [number, number] {
  const round = count === 10 ? Math.ceil : Math.round;
  const boundary = (index: number) => round((count * index) / of);
  return [boundary(nth - 1), boundary(nth) - 1];
}

export function fractionOfPeriod(period: DatePeriod, fraction: PeriodFraction): DatePeriod {
  const { start, end } = period;
  if (fraction.nth < 1 || fraction.nth > fraction.of || start.day !== undefined)
    throw new DateParseError(NOT_UNDERSTOOD);
  const { year, month } = start;
  if (month !== undefined) {
    // Nobody agrees on when late summer is, so a season stays whole.
    if (end.month !== month) return period;
    const [first, last] = fractionOffsets(30, fraction);
    const day = fraction.nth === fraction.of ? daysInMonth(year, month) : last + 1;
    return { start: { year, month, day: first + 1 }, end: { year, month, day } };
  }
  if (year === end.year) {
    const [first, last] = fractionOffsets(12, fraction);
    return monthsPeriod(year, first + 1, last + 1);
  }
  const [first, last] = fractionOffsets(end.year - year + 1, fraction);
  return { start: { year: year + first }, end: { year: year + last } };
}
