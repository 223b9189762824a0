/** A year, a month or a day of the proleptic Gregorian calendar. Year 0 is 1 BCE, as in ISO 8601. */
export interface CalendarDate {
  year: number;
  month?: number;
  day?: number;
}

export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

export const firstDay = ({ year, month = 1, day = 1 }: CalendarDate): Required<CalendarDate> => ({ year, month, day });

export const lastDay = ({
  year,
  month = 12,
  day = daysInMonth(year, month),
}: CalendarDate): Required<CalendarDate> => ({
  year,
  month,
  day,
});

/** A number that orders points by their first day, also before year 0, where their text does not. */
export const dateSortKey = ({ year, month = 1, day = 1 }: CalendarDate): number => year * 10_000 + month * 100 + day;

export function formatCalendarDate({ year, month, day }: CalendarDate): string {
  const rest = [month, day].map((part) => (part === undefined ? "" : `-${String(part).padStart(2, "0")}`));
  return `${year < 0 ? "-" : ""}${String(Math.abs(year)).padStart(4, "0")}${rest.join("")}`;
}

/** Whether the text is a day that exists, written YYYY-MM-DD. */
export function isIsoDay(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const [year = 0, month = 0, day = 0] = text.split("-").map(Number);
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

/** The year of a bound: 1865 for "1865-01-01", and -43 for "-0043-03-15", which is in 44 BCE. */
export const yearOf = (bound: string): number => Number.parseInt(bound, 10);

/** Whether any part of an EDTF string is marked approximate. */
export const isApproximate = (edtf: string): boolean => /[~%]/.test(edtf);
