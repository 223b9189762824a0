import { fullYear, shortEnd } from "./figures.ts";
import { type DateOptions, DateProblem, NOT_UNDERSTOOD, type Period, periodAt } from "./meaning.ts";
import { century, decade, hundred, season, shareOf } from "./periods.ts";
import { type Term, yearIn } from "./term.ts";

const needsYear = (term: Term) => term.year === undefined && (term.month ?? term.season ?? term.day) !== undefined;

const namesNothing = ({ year, month, day, season, tens, hundreds, century, loose }: Term) =>
  (year ?? month ?? day ?? season ?? tens ?? hundreds ?? century ?? loose) === undefined;

/** What "27" or "September" takes from the date after it, in "27-29 March" or "September - October 1960". */
function fromNext(term: Term, next: Term): Term {
  const era = term.era ?? (next.era === "bce" || term.loose ? next.era : undefined);
  const { loose, ...rest } = { ...term, era };
  if (term.share && namesNothing(term)) return { ...next, share: term.share, approximate: term.approximate };
  if (loose && next.century !== undefined) return { ...rest, century: loose.value };
  if (loose && next.day !== undefined && next.month !== undefined) {
    return { ...rest, day: loose.value, month: next.month, year: next.year };
  }
  return needsYear(term) ? { ...rest, year: next.year } : { ...term, era };
}

/** What "29, 1956" or "52" takes from the date before it, in "March 27-29, 1956" or "1945-52". */
function fromPrevious(term: Term, previous: Term): Term {
  const { loose, ...rest } = term;
  if (term.tens && term.tens.value < 100 && previous.tens && previous.tens.value >= 100) {
    const value = shortEnd(previous.tens.value, term.tens.value, 2);
    if (value !== undefined) return { ...term, tens: { ...term.tens, value } };
  }
  if (loose && previous.century !== undefined) return { ...rest, century: loose.value };
  if (loose && previous.day !== undefined) {
    return { ...rest, day: loose.value, month: previous.month, year: previous.year };
  }
  if (loose?.digits && previous.year !== undefined && !term.era) {
    const year = loose.digits < 3 ? shortEnd(previous.year, loose.value, loose.digits) : undefined;
    if (year === undefined) throw new DateProblem(NOT_UNDERSTOOD);
    return { ...rest, year };
  }
  if (term.day !== undefined && term.month === undefined && previous.day !== undefined) {
    return { ...term, month: previous.month };
  }
  return needsYear(term) ? { ...term, year: previous.year } : term;
}

/** Fills in what each date of a span or list leaves to its neighbours. */
export function completeTerms(written: Term[]): Term[] {
  const terms = [...written];
  const borrow = (index: number, from: number, take: (term: Term, neighbour: Term) => Term) => {
    const [term, neighbour] = [terms[index], terms[from]];
    if (term && neighbour) terms[index] = take(term, neighbour);
  };
  for (let index = 1; index < terms.length; index++) borrow(index, index - 1, fromPrevious);
  for (let index = terms.length - 2; index >= 0; index--) borrow(index, index + 1, fromNext);
  return terms;
}

/** English "1800s" and "late 1900s" are centuries; "1900s" alone, or beside another decade, is ten years. */
function tensPeriod({ tens, share }: Term, amongDecades: boolean, options: DateOptions): Period | undefined {
  if (!tens) return undefined;
  if (tens.value < 100) return decade(fullYear(tens.value, options));
  const roundEnglish = tens.text === "s" && tens.value % 100 === 0 && !amongDecades;
  return roundEnglish && (tens.value < 1900 || (share && tens.value === 1900))
    ? hundred(tens.value)
    : decade(tens.value);
}

function wholePeriod(term: Term, amongDecades: boolean, options: DateOptions): Period {
  const bce = term.era === "bce";
  if (term.century === 0) throw new DateProblem("has no such century");
  if (term.century !== undefined) return century(term.century, bce);
  const round = term.hundreds === undefined ? tensPeriod(term, amongDecades, options) : hundred(term.hundreds);
  if (round && bce) throw new DateProblem(NOT_UNDERSTOOD);
  if (round) return round;
  // A bare "12" is more often a stray number than a year, whatever the century.
  const looseYear = term.loose?.kind === "number" && (term.era || term.loose.text || term.loose.value > 31);
  const stated = term.loose && looseYear ? yearIn(term.loose, term, options) : term.year;
  if (stated === undefined) throw new DateProblem("has no year");
  if (stated === 0) throw new DateProblem("has no such year");
  const year = bce ? 1 - stated : stated;
  if (term.season) return season(year, term.season);
  if (term.day !== undefined && term.month === undefined) throw new DateProblem(NOT_UNDERSTOOD);
  return periodAt({ year, month: term.month, day: term.day });
}

export function periodOf(term: Term, all: Term[], options: DateOptions): Period {
  const amongDecades = all.some(({ tens }) => tens !== undefined && tens.value % 100 !== 0);
  const whole = wholePeriod(term, amongDecades, options);
  const period = term.share ? shareOf(whole, term.share) : whole;
  return { ...period, approximate: term.approximate, uncertain: term.uncertain };
}
