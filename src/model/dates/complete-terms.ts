import { problem } from "../../problems/problem.ts";
import { expandShortEndYear, expandTwoDigitYear } from "./numeric-dates.ts";
import { type DateOptions, DateParseError, type DatePeriod, NOT_UNDERSTOOD, periodAt } from "./parsed-date.ts";
import { centuryPeriod, decadePeriod, fractionOfPeriod, hundredYearsPeriod, seasonPeriod } from "./periods.ts";
import { type DateTerm, yearOfToken } from "./term.ts";

const needsYear = (term: DateTerm) => term.year === undefined && (term.month ?? term.season ?? term.day) !== undefined;

const hasNoDateParts = ({ year, month, day, season, tens, hundreds, century, bareNumber }: DateTerm) =>
  (year ?? month ?? day ?? season ?? tens ?? hundreds ?? century ?? bareNumber) === undefined;

/** What "27" or "September" takes from the date after it, in "27-29 March" or "September - October 1960". */
function completeFromNext(term: DateTerm, next: DateTerm): DateTerm {
  const era = term.era ?? (next.era === "bce" || term.bareNumber ? next.era : undefined);
  const { bareNumber, ...rest } = { ...term, era };
  if (term.fraction && hasNoDateParts(term)) return { ...next, fraction: term.fraction, approximate: term.approximate };
  if (bareNumber && next.century !== undefined) return { ...rest, century: bareNumber.value };
  if (bareNumber && next.day !== undefined && next.month !== undefined) {
    return { ...rest, day: bareNumber.value, month: next.month, year: next.year };
  }
  return needsYear(term) ? { ...rest, year: next.year } : { ...term, era };
}

/** What "29, 1956" or "52" takes from the date before it, in "March 27-29, 1956" or "1945-52". */
function completeFromPrevious(term: DateTerm, previous: DateTerm): DateTerm {
  const { bareNumber, ...rest } = term;
  if (term.tens && term.tens.value < 100 && previous.tens && previous.tens.value >= 100) {
    const value = expandShortEndYear(previous.tens.value, term.tens.value, 2);
    if (value !== undefined) return { ...term, tens: { ...term.tens, value } };
  }
  if (bareNumber && previous.century !== undefined) return { ...rest, century: bareNumber.value };
  if (bareNumber && previous.day !== undefined) {
    return { ...rest, day: bareNumber.value, month: previous.month, year: previous.year };
  }
  if (bareNumber?.digits && previous.year !== undefined && !term.era) {
    const year =
      bareNumber.digits < 3 ? expandShortEndYear(previous.year, bareNumber.value, bareNumber.digits) : undefined;
    if (year === undefined) throw new DateParseError(NOT_UNDERSTOOD);
    return { ...rest, year };
  }
  if (term.day !== undefined && term.month === undefined && previous.day !== undefined) {
    return { ...term, month: previous.month };
  }
  return needsYear(term) ? { ...term, year: previous.year } : term;
}

/** Fills in what each date of a span or list leaves to its neighbours. */
export function completeTerms(written: DateTerm[]): DateTerm[] {
  const terms = [...written];
  const borrow = (index: number, from: number, take: (term: DateTerm, neighbour: DateTerm) => DateTerm) => {
    const [term, neighbour] = [terms[index], terms[from]];
    if (term && neighbour) terms[index] = take(term, neighbour);
  };
  for (let index = 1; index < terms.length; index++) borrow(index, index - 1, completeFromPrevious);
  for (let index = terms.length - 2; index >= 0; index--) borrow(index, index + 1, completeFromNext);
  return terms;
}

/** English "1800s" and "late 1900s" are centuries; "1900s" alone, or beside another decade, is ten years. */
function decadeOrCenturyPeriod(
  { tens, fraction }: DateTerm,
  amongDecades: boolean,
  options: DateOptions,
): DatePeriod | undefined {
  if (!tens) return undefined;
  if (tens.value < 100) return decadePeriod(expandTwoDigitYear(tens.value, options));
  const mayMeanCentury = tens.text === "s" && tens.value % 100 === 0 && !amongDecades;
  return mayMeanCentury && (tens.value < 1900 || (fraction && tens.value === 1900))
    ? hundredYearsPeriod(tens.value)
    : decadePeriod(tens.value);
}

function wholePeriod(term: DateTerm, amongDecades: boolean, options: DateOptions): DatePeriod {
  const bce = term.era === "bce";
  if (term.century === 0) throw new DateParseError(problem("date-no-such-century"));
  if (term.century !== undefined) return centuryPeriod(term.century, bce);
  const decadeOrCentury =
    term.hundreds === undefined
      ? decadeOrCenturyPeriod(term, amongDecades, options)
      : hundredYearsPeriod(term.hundreds);
  if (decadeOrCentury && bce) throw new DateParseError(NOT_UNDERSTOOD);
  if (decadeOrCentury) return decadeOrCentury;
  // A bare "12" is more often a stray number than a year, whatever the century.
  const bareNumberIsYear =
    term.bareNumber?.kind === "number" && (term.era || term.bareNumber.text || term.bareNumber.value > 31);
  const stated = term.bareNumber && bareNumberIsYear ? yearOfToken(term.bareNumber, term, options) : term.year;
  if (stated === undefined) throw new DateParseError(problem("date-without-year"));
  if (stated === 0) throw new DateParseError(problem("date-no-such-year"));
  const year = bce ? 1 - stated : stated;
  if (term.season) return seasonPeriod(year, term.season);
  if (term.day !== undefined && term.month === undefined) throw new DateParseError(NOT_UNDERSTOOD);
  return periodAt({ year, month: term.month, day: term.day });
}

export function periodOfTerm(term: DateTerm, all: DateTerm[], options: DateOptions): DatePeriod {
  const amongDecades = all.some(({ tens }) => tens !== undefined && tens.value % 100 !== 0);
  const whole = wholePeriod(term, amongDecades, options);
  const period = term.fraction ? fractionOfPeriod(whole, term.fraction) : whole;
  return { ...period, approximate: term.approximate, uncertain: term.uncertain };
}
