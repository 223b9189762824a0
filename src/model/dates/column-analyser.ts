import { yearOf } from "./calendar.ts";
import { canEndSpan, parseYearLastDate, TwoDigitYearError, YEAR_LAST_DATE, yearEndingIn } from "./numeric-dates.ts";
import { type DateOptions, DateParseError } from "./parsed-date.ts";
import { MAX_DATE_TEXT_LENGTH, parseDateText, readDate } from "./read.ts";

/** How far outside the column's full years a two-digit year may fall, and how many of those it takes to tell. */
const YEAR_MARGIN = 10;
const MIN_FULL_YEARS = 3;

const EVERY_YEAR_LAST = new RegExp(`(?<!\\d|\\d{4}[-/.])${YEAR_LAST_DATE.source}`, "g");

type Evidence =
  | "dayFirst"
  | "monthFirst"
  | "either"
  | "dottedDayFirst"
  | "dottedMonthFirst"
  | "dottedEither"
  | "shortYear"
  | "span"
  | "month"
  | "spanOrMonth";

interface Inference {
  options?: DateOptions;
  doubt?: string;
}

/** Settles from a whole column what no single cell can: day-month order, two-digit years and "1910-11". */
export class DateColumnAnalyser {
  /** The first wording seen of each kind. */
  readonly #examples: Partial<Record<Evidence, string>> = {};
  readonly #shortYears = new Set<number>();
  #fullYears = { count: 0, first: Infinity, last: -Infinity };

  add(text: string): void {
    if (text.length > MAX_DATE_TEXT_LENGTH) return;
    const wording = text.trim();
    this.#noteOrder(wording);
    this.#noteYearAndTwoDigits(wording);
    this.#noteYears(wording);
  }

  inferOptions(): { options: DateOptions; doubt: string | null } {
    const parts = [this.#inferOrder(), this.#inferCentury(), this.#inferShortSpans()];
    return {
      options: Object.assign({}, ...parts.map(({ options }) => options)),
      doubt: parts.flatMap(({ doubt }) => doubt ?? []).join("; ") || null,
    };
  }

  #noteOrder(text: string): void {
    for (const match of text.matchAll(EVERY_YEAR_LAST)) {
      const { first, second, dotted } = parseYearLastDate(match);
      const [low, high] = [Math.min(first, second), Math.max(first, second)];
      if (low === high || low === 0 || low > 12 || high > 31) continue;
      if (first > 12) this.#examples[dotted ? "dottedDayFirst" : "dayFirst"] ??= text;
      else if (second > 12) this.#examples[dotted ? "dottedMonthFirst" : "monthFirst"] ??= text;
      else this.#examples[dotted ? "dottedEither" : "either"] ??= text;
    }
  }

  #noteYearAndTwoDigits(text: string): void {
    const [, year, end] = /^(\d{4})-(\d\d)(?:-\d\d)?$/.exec(text) ?? [];
    if (!end) return;
    if (text.length > 7 || !canEndSpan(Number(year), end)) this.#examples.month ??= text;
    else this.#examples[Number(end) > 12 ? "span" : "spanOrMonth"] ??= text;
  }

  #noteYears(text: string): void {
    const { earliest, latest, problem } = readDate(text);
    // A century says too little about when the pictures were taken.
    const years = /\d{4}/.test(text) ? [earliest, latest].flatMap((bound) => (bound ? yearOf(bound) : [])) : [];
    if (years.length > 0) {
      const { count, first, last } = this.#fullYears;
      this.#fullYears = { count: count + 1, first: Math.min(first, ...years), last: Math.max(last, ...years) };
    }
    if (!problem?.includes("two-digit")) return;
    try {
      parseDateText(text, {});
    } catch (error) {
      if (!(error instanceof DateParseError)) throw error;
      if (error instanceof TwoDigitYearError) this.#shortYears.add(error.digits);
    }
    this.#examples.shortYear ??= text;
  }

  #inferOrder(): Inference {
    const { dayFirst, monthFirst, either, dottedDayFirst, dottedMonthFirst, dottedEither } = this.#examples;
    const month = monthFirst ?? dottedMonthFirst;
    const day = dayFirst ?? dottedDayFirst ?? (dottedMonthFirst ? undefined : dottedEither);
    if (month && day) return { doubt: `"${day}" puts the day first, but "${month}" the month` };
    if (month) return { options: { order: "mdy" } };
    // Dotted dates are day-first in any hand, so they say nothing about the slashed ones beside them.
    if (dayFirst) return { options: { order: "dmy" } };
    return either ? { doubt: `no date shows whether the day or the month comes first in "${either}"` } : {};
  }

  #inferCentury(): Inference {
    const { shortYear } = this.#examples;
    if (!shortYear) return {};
    const doubt = `the column's other dates do not settle the century of "${shortYear}"`;
    const [first, last] = [this.#fullYears.first - YEAR_MARGIN, this.#fullYears.last + YEAR_MARGIN];
    if (this.#fullYears.count < MIN_FULL_YEARS || this.#shortYears.size === 0) return { doubt };
    const years = [...this.#shortYears].map((digits) => yearEndingIn(first, digits));
    if (years.some((year) => year > last || year + 100 <= last)) return { doubt };
    const round = Math.floor(Math.min(...years) / 100) * 100;
    return { options: { century: Math.max(...years) < round + 100 ? round : first } };
  }

  #inferShortSpans(): Inference {
    const { span, month, spanOrMonth } = this.#examples;
    if (!span || !spanOrMonth) return {};
    if (!month) return { options: { shortSpans: true } };
    return {
      doubt: `"${spanOrMonth}" is read as a month, like "${month}", but could be a span of years, like "${span}"`,
    };
  }
}
