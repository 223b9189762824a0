// 6.8 to 6.29: the form of a name.

import { problem } from "../../../problems/problem.ts";
import { stateInQualifier } from "./headings.ts";
import { patternRule, type TextRule } from "./text-rule.ts";
import { australianStateOf, givenNames, NOT_A_PERSON, TERM_OF_ADDRESS, towns } from "./word-lists.ts";

const STUDIO = /\b(?:and|&) (?:Co|Company|Sons?)\b|& ?(?:Co|Sons?)\b|\bPty\b|\bLtd\b|\bStudios?\b|\bBros\b/i;

/** 6.22: a studio is recognised by words such as "and Co" or "Ltd" in its name. */
export const isStudio = (name: string) => STUDIO.test(name);

const TERMS = new RegExp(String.raw`^((?:${TERM_OF_ADDRESS}\.? )+)(.+)$`);
const NAME_WORD = /^(?:\p{Lu}\.|\p{Lu}[\p{L}'’-]+)$/u;
const isInitial = (word: string) => /^\p{Lu}\.$/u.test(word);

/** 6.15 keeps "Mrs", and 19.19 "Sir". */
const isKeptTermOfAddress = (term: string) => /^(?:Mrs|Sir|Dame|Lady|Lord)$/.test(term);

/** The guidelines have a section for each combination of a term of address and given names. */
function surnameFirstSection(term: string, given: string[]): string {
  if (!term) return "6.8";
  if (given.length === 0) return "6.14";
  return term === "Mrs" ? "6.15" : "6.13";
}

const surnameFirst: TextRule = (written) => {
  const [, name = "", dates = ""] = /^(.*?)(, (?:[bd]\. )?\d{4}.*)?$/s.exec(written) ?? [];
  const [, terms = "", rest = name] = TERMS.exec(name) ?? [];
  const term = terms.trim().replace(/^(Mrs?)\.$/, "$1");
  const words = rest.split(/ +|(?<=\.)(?=\p{Lu})/u);
  const given = words.slice(0, -1);
  const surname = words.at(-1) ?? "";
  // 6.12: a name such as "Abdullah bin Nuh" stays as it appears.
  if (!words.every((word) => NAME_WORD.test(word)) || (given.length === 0 && !term)) return undefined;
  const known = given.every((word) => isInitial(word) || givenNames.has(word));
  // "John Hall" is a person, although "Hall" usually marks a building.
  const hasBuildingSurname = known && given.length > 0 && /^(?:Hall|Church|Park|Street)$/.test(surname);
  if (NOT_A_PERSON.test(rest) && !hasBuildingSurname) return undefined;
  const isFixSafe =
    known && !isInitial(surname) && !NOT_A_PERSON.test(rest) && !/^(?:Jn?r|Sn?r|Junior|Senior|I+)$/.test(surname);
  const parts = [
    surname,
    given.join(" "),
    (given.length === 0 || isKeptTermOfAddress(term)) && term.replace("Reverend", "Rev."),
  ];
  return {
    rule: surnameFirstSection(term, given),
    problem: problem("style-surname-first", { name }),
    ...(isFixSafe && { fixed: parts.filter(Boolean).join(", ") + dates }),
  };
};

const address = patternRule(
  "6.24",
  "style-photographer-address",
  /^((?:\p{Lu}\. ?)+|\p{Lu}\p{Ll}+ )(\p{Lu}\p{L}+), (?!(?:Jn?r|Sn?r|Mrs?)\b)(\p{Lu}\p{Ll}[^()\d]*)$/gu,
  ([, first = "", surname, rest = ""]) => {
    const given = first.trim();
    if (!given.endsWith(".") && !givenNames.has(given)) return undefined;
    return rest.split(", ").every((place) => towns.has(place) || australianStateOf(place))
      ? `${surname}, ${given}`
      : null;
  },
);

const termOfAddress = patternRule(
  "6.13",
  "style-term-of-address",
  new RegExp(
    String.raw`(?<=^[^,]+, )((?:${TERM_OF_ADDRESS}\.? )+)(?=\p{Lu})|(?<=^[^,]+, [^,]+), ((?:${TERM_OF_ADDRESS}\.? ?)+)(?=$|,)`,
    "gu",
  ),
  ([, leading, trailing]) => {
    const term = (leading ?? trailing ?? "").replace(/[. ]+$/, "");
    // 6.8 allows an honorific that tells the sex. "Major" and "Bishop" may be given names.
    if (trailing) return isKeptTermOfAddress(term) || /^(?:Miss|Ms|Mr)$/.test(term) ? undefined : "";
    return /^(?:Rev|Revd|Reverend|Dr|Prof|Professor|Capt|Captain|Sister|Father)$/.test(term) ? "" : null;
  },
);

const initials = patternRule(
  "4.5.1",
  "style-initials",
  /(?<=^[^,(]+, (?:\p{Lu}\p{Ll}+ )?)\p{Lu}(?:(?:\. ?| )\p{Lu})*\.?(?=$|,| \()/gu,
  ([written]) => written.replace(/[. ]/g, "").replace(/./gu, "$&. ").trim(),
);

const contraction = patternRule("4.5.2", "style-contraction-full-stop", /(?<=, )(Mrs?)\./g, ([, word]) => word);

const datesAfterComma = patternRule(
  "6.9",
  "style-life-dates-comma",
  /(?<=^[^,]+, [^,]*[^,\s]) \(?(\d{4}-\d{4}|[bd]\. \d{4})\)?$/g,
  ([, dates]) => `, ${dates}`,
);

export const lifeDateRules = [
  patternRule(
    "6.10",
    "style-birth-date",
    /(?<=^|, )(?:(?:born|b\.?|\*) ?(\d{4})|(\d{4}) ?[-–] ?)$/gi,
    ([, one, other]) => `b. ${one ?? other}`,
  ),
  patternRule("6.10", "style-death-date", /(?<=^|, )(?:died|d\.?|†|[-–]) ?(\d{4})$/gi, ([, year]) => `d. ${year}`),
  patternRule(
    "6.9",
    "style-life-dates-form",
    /(?<=^|, )(\d{4})(?: ?[-–] ?| to )(\d{4})$/g,
    ([, born, died]) => `${born}-${died}`,
  ),
];

export const personRules = [
  surnameFirst,
  address,
  termOfAddress,
  initials,
  contraction,
  datesAfterComma,
  ...lifeDateRules,
];

export const studioRules = [
  patternRule("6.27", "style-studio-article", /^The (?=\p{Lu}\S* \S)/gu, () => ""),
  patternRule(
    "6.20",
    "style-studio-address",
    /(?<=\b(?:Studios?|Sons?|Co\.?|Ltd\.?|Bros\.?)), [^()]+$/g,
    ([address]) => (isStudio(address) || /\b(?:Inc|Limited)\b/.test(address) ? undefined : ""),
  ),
  patternRule("6.25", "style-photographer-with-studio", /^(?:\p{Lu}\. ?)+\p{L}+, [^,&]+ Studios?\b/gu),
];

export const qualifierRule = stateInQualifier("6.17");

export const corporateBodyRules = [
  qualifierRule,
  patternRule("6.18", "style-organisation-levels", /(?<=\p{L}) (?:--?|–|\/|>) (?=\p{Lu})/gu),
  patternRule(
    "6.18",
    "style-department-jurisdiction",
    /^(?:Queensland,? [^.]*\b(?:Dept|Department)\b|(?:Dept\.?|Department) of ).*/g,
  ),
];
