// Compares life dates, to tell one person described twice from two people of one name.
import { wholeWordPattern } from "./words.ts";

interface Years {
  from: number;
  to: number;
}

interface LifeSpan {
  birth?: Years;
  death?: Years;
  /** Years in which they were alive, where the wording gives neither end. */
  alive?: Years;
}

const LONGEST_LIFE = 110;
/** How far off a year with "c." or "?" may be. */
const ESTIMATE_MARGIN = 5;

const BORN = wholeWordPattern(String.raw`\*|b|born|geb|geboren|née?`);
const DIED = wholeWordPattern("†|d|died|gest|gestorben|morte?");
const ACTIVE = wholeWordPattern("active|flourished|fl|tätig|actif|werkzaam|activo");
const ESTIMATED = wholeWordPattern("ca?|circa|approximately|about|um|vers");
const BEFORE = wholeWordPattern("before|vor");
const AFTER = wholeWordPattern("after|nach");

const yearsWritten = (wording: string): string[] => wording.match(/\d{4}/g) ?? [];

function yearsIn(text: string): Years | undefined {
  const years = yearsWritten(text).map(Number);
  if (years.length === 0) return undefined;
  const margin = ESTIMATED.test(text) || /\?|\d{4}s/.test(text) ? ESTIMATE_MARGIN : 0;
  return {
    from: Math.min(...years) - (BEFORE.test(text) ? LONGEST_LIFE : margin),
    to: Math.max(...years) + (AFTER.test(text) ? LONGEST_LIFE : margin) + (/\d{4}s/.test(text) ? 9 : 0),
  };
}

/** Whole days are reduced to their years, and "1850-99" is written out, so that the only dash left separates birth from death. */
const simplified = (wording: string) =>
  wording
    .replace(/(?<!\d)\d\d?[-–./]\d\d?[-–./](\d{4})/g, "$1")
    .replace(/(\d{4})-\d\d-\d\d(?!\d)/g, "$1")
    .replace(/(\d\d)(\d\d) ?[-–] ?(\d\d)(?![\d.]| \p{L})/gu, "$1$2-$1$3")
    .replace(/(\d\d)th[ -]cent\p{L}*/giu, (_, century) => `active ${century - 1}00 ${century - 1}99`);

function lifeSpanOf(wording: string): LifeSpan {
  const text = simplified(wording);
  if (ACTIVE.test(text)) return { alive: yearsIn(text) };
  const death = DIED.exec(text);
  if (death) return { birth: yearsIn(text.slice(0, death.index)), death: yearsIn(text.slice(death.index)) };
  const dash = /(?<!\p{L})[-–—]|[-–—](?!\p{L})|\b(?:to|bis)\b|(?<=\d{4})\/(?=\d{4})/u.exec(text);
  if (dash) return { birth: yearsIn(text.slice(0, dash.index)), death: yearsIn(text.slice(dash.index)) };
  return BORN.test(text) ? { birth: yearsIn(text) } : { alive: yearsIn(text) };
}

const overlap = (a: Years | undefined, b: Years | undefined) => !a || !b || (a.from <= b.to && b.from <= a.to);

/** The years in which they can have been alive. */
function possibleYears({ birth, death, alive }: LifeSpan): Years | undefined {
  const known = birth ?? death ?? alive;
  if (!known) return undefined;
  return { from: birth?.from ?? known.from - LONGEST_LIFE, to: death?.to ?? known.to + LONGEST_LIFE };
}

const statedYears = ({ birth, death, alive }: LifeSpan) => [birth, death, alive];

const fitsWithin = (span: LifeSpan, other: LifeSpan) =>
  statedYears(span).every((years) => overlap(years, possibleYears(other)));

const spelling = (wording: string) =>
  wording
    .toLowerCase()
    .replace(/[–—]/g, "-")
    .replace(/[\s.,()]/g, "");

/** Whether two wordings differ in no more than spacing, case and punctuation. */
export const sameLifeDates = (a: string, b: string) => spelling(a) === spelling(b);

/** Whether both can be true of one person. Wordings with no year to compare must be the same. */
export function lifeDatesAgree(a: string, b: string): boolean {
  if (sameLifeDates(a, b)) return true;
  const [first, second] = [lifeSpanOf(a), lifeSpanOf(b)];
  if (!possibleYears(first) || !possibleYears(second)) return false;
  const endsAgree = overlap(first.birth, second.birth) && overlap(first.death, second.death);
  return endsAgree && fitsWithin(first, second) && fitsWithin(second, first);
}

/** Higher for a wording that gives more ends of the life, and then for one that gives them exactly. */
export function fullnessOf(wording: string): number {
  const { birth, death } = lifeSpanOf(wording);
  const score = (years: Years | undefined) => {
    if (!years) return 0;
    return years.from === years.to ? 4 : 3;
  };
  return score(birth) + score(death);
}

const exactYear = (years: Years | undefined) => (years && years.from === years.to ? years.from : undefined);

/** Picks the fullest of wordings that agree; the first wins a tie. `others` are those with a figure that it lacks. */
export function combineLifeDates(wordings: readonly string[]): { fullest: string | undefined; others: string[] } {
  const spans = wordings.map(lifeSpanOf);
  const birth = spans.map((span) => exactYear(span.birth)).find(Boolean);
  const death = spans.map((span) => exactYear(span.death)).find(Boolean);
  const joined = birth && death ? [`${birth}-${death}`] : [];
  const [fullest] = [...wordings, ...joined].sort((a, b) => fullnessOf(b) - fullnessOf(a));
  const saysMore = (wording: string) => (wording.match(/\d+/g) ?? []).some((figure) => !fullest?.includes(figure));
  return { fullest, others: wordings.filter(saysMore) };
}
