// 4.8, in free text and in the period (8.20 to 8.25).
import { unquotedTextRule } from "./quotations.ts";
import { type MatchContext, patternRule } from "./text-rule.ts";
import { MONTHS } from "./word-lists.ts";

const YEAR = String.raw`(?:1[6-9]|20)\d\d`;
const MONTH = `(?:${MONTHS.join("|")})`;
const DAY = String.raw`(?:3[01]|[12]\d|0?[1-9])`;
const ORDINAL = "(?:st|nd|rd|th)";
/** Not within a longer number, a code or a sum of money. */
const START = String.raw`(?<![\p{L}\d$£#/–-]|\d[.,:])`;
const END = String.raw`(?![\p{L}\d]|[./–-]\d)`;

const pattern = (source: string) => new RegExp(source, "gu");

const followsNumberLabel = ({ before }: MatchContext) =>
  /\b(?:nos?|numbers?|neg|negative|accession|ref|item|file|lots?|plan|model|phone|album|series|pp?)\b[.:]? ?$/i.test(
    before,
  );

const circa = unquotedTextRule(
  "4.8.2",
  "style-approximate-date",
  pattern(
    String.raw`(?<![\p{L}\d.&/-])(?:(?:[Cc]irca|CIRCA|ca|c)\.? ?|(?<=^|, )Ca?\.? ?)(?=${YEAR}(?!\d)|(?:${DAY} )?${MONTH} ${YEAR})`,
  ),
  ([written], around) => {
    if (followsNumberLabel(around) || (written === "Ca. " && around.before === "")) return undefined;
    // A capital after a comma may be an initial.
    return /^C\.? ?$/.test(written) && around.before !== "" ? null : "ca. ";
  },
);

const decades = unquotedTextRule(
  "4.8.3",
  "style-decade-apostrophe",
  pattern(String.raw`(?<!\d)((?:1[6-9]|20)\d0)['’]s\b`),
  ([, decade]) => `${decade}s`,
);

const shortRanges = unquotedTextRule(
  "4.8.1",
  "style-short-year-range",
  pattern(String.raw`${START}(${YEAR})([/–-])(\d\d?)${END}`),
  ([, first = "", sign, short = ""], around) => {
    // 8.24 allows 1901-06, which is June.
    if (followsNumberLabel(around) || (sign === "-" && /^(?:0[1-9]|1[0-2])$/.test(short))) return undefined;
    if (new RegExp(`^ ${MONTH}`).test(around.after)) return undefined;
    const last = first.slice(0, -short.length) + short;
    // "1920-22 Centre Avenue" is an address.
    const isAddress = /^ (?:[\p{Lu}\d][\p{L}\d.]* ){1,3}(?:St|Street|Ave|Avenue|Rd|Road|Boulevard|Way)\b/u.test(
      around.after,
    );
    if (isAddress) return undefined;
    return last > first ? `${first}${sign}${last}` : null;
  },
);

const shortYears = unquotedTextRule("4.8.1", "style-short-year", /(?<![^\s(])['’‘]\d\ds?(?![\p{L}\d'’])/gu);

const numericDates = unquotedTextRule(
  "4.8.1",
  "style-date-form",
  pattern(String.raw`${START}(${DAY})([./-])(${DAY})\2(${YEAR}|\d\d)${END}`),
  ([, first, , second, year = ""], around) => {
    const day = Math.max(Number(first), Number(second));
    const month = Math.min(Number(first), Number(second));
    if (followsNumberLabel(around) || month > 12) return undefined;
    const exists = new Date(Date.UTC(Number(year), month - 1, day)).getUTCDate() === day;
    // No fix for a two-digit year, or for a date such as 3/4/1901 in which either number could be the month.
    return year.length === 4 && exists && (day > 12 || day === month) ? `${day} ${MONTHS[month - 1]} ${year}` : null;
  },
);

const shortMonths = unquotedTextRule(
  "4.8.1",
  "style-short-month",
  pattern(String.raw`\b(Jan|Feb|Mar|Apr|Jun|Jul|Aug|Sept?|Oct|Nov|Dec)\b\.?(?=,? (?:${DAY}${ORDINAL}?,? )?${YEAR}\b)`),
  ([written, short = ""], { before }) =>
    // Jan and Mar without a stop may be names.
    /^(?:Jan|Mar)$/.test(written) && /\p{L} $/u.test(before) && !/\b(?:in|on|\d+\w\w) $/.test(before)
      ? null
      : MONTHS.find((month) => month.startsWith(short)),
);

const ordinals = unquotedTextRule(
  "4.8.1",
  "style-ordinal-day",
  pattern(String.raw`(\b[Tt]he )?\b(${DAY})${ORDINAL} (?:of )?(${MONTH})\b(?:,? (${YEAR})\b)?`),
  ([, article, day, month, year], { before, after }) => {
    // No fix for "the 4th of July parade", which is a name, or for "3rd and 4th May", where "3rd" would remain.
    if (/\d\w\w(?: ?[,&–-] ?| (?:and|to|or) )$/.test(before)) return null;
    if (!year && !(/(?:^|\bon |, )$/.test(before) && /^(?:$|[.,)])/.test(after))) return null;
    return article && !/\b(?:on|from|until|of) $/i.test(before) ? null : [day, month, year].filter(Boolean).join(" ");
  },
);

const monthFirst = unquotedTextRule(
  "4.8.1",
  "style-date-form",
  pattern(String.raw`\b(${MONTH}) (${DAY})(?:${ORDINAL}?,? (${YEAR})${END}|${ORDINAL}\b)`),
  ([, month, day, year], { before, after }) =>
    year && !/^ ?[–-]/.test(after) && !/\d(?:\w\w)?(?: ?[–-] ?| (?:and|to|or) | )$/.test(before)
      ? `${Number(day)} ${month} ${year}`
      : null,
);

export const dateRules = [circa, decades, shortRanges, shortYears, numericDates, shortMonths, ordinals, monthFirst];

/** In a sentence "about 1930" is plain English; as the period it is not the convention. */
export const periodRules = [
  ...dateRules,
  patternRule(
    "8.20",
    "style-approximate-date",
    /^(?:about|around|approximately|approx\.?|abt\.?) (?=\d{4})|^Ca\. /gi,
    () => "ca. ",
  ),
  patternRule(
    "4.8.2",
    "style-probable-date",
    /^(?:probably|prob\.|\?) ?(\d{4})$|^(\d{4})(?: ?\(\?\)| \?)$/gi,
    ([, one, other]) => `${one ?? other}?`,
  ),
];
