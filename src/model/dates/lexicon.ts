import { type DateToken, foldDateText } from "./token.ts";
import { catalan } from "./words/catalan.ts";
import { czech } from "./words/czech.ts";
import { dutch } from "./words/dutch.ts";
import { english } from "./words/english.ts";
import { finnish } from "./words/finnish.ts";
import { french } from "./words/french.ts";
import { german } from "./words/german.ts";
import { icelandic } from "./words/icelandic.ts";
import { italian } from "./words/italian.ts";
import { polish } from "./words/polish.ts";
import { portuguese } from "./words/portuguese.ts";
import { scandinavian } from "./words/scandinavian.ts";
import { spanish } from "./words/spanish.ts";
import type { KeywordKind } from "./words/vocabulary.ts";

const LANGUAGES = [
  english,
  german,
  french,
  dutch,
  spanish,
  italian,
  scandinavian,
  finnish,
  icelandic,
  portuguese,
  catalan,
  polish,
  czech,
];

const KEYWORD_KINDS: KeywordKind[] = [
  "circa",
  "probably",
  "before",
  "after",
  "between",
  "since",
  "to",
  "and",
  "or",
  "century",
  "decade",
  "last",
  "bce",
  "ce",
  "undated",
  "filler",
];

const phrasesIn = (list = ""): string[] =>
  list
    .split(",")
    .map((phrase) => foldDateText(phrase).replaceAll("-", " ").trim())
    .filter(Boolean);

const lexicon = new Map<string, DateToken>();

/** The first meaning given to a phrase stands; the tokeniser sorts out the few that have two. */
function define(list: string | undefined, token: DateToken): void {
  for (const phrase of phrasesIn(list)) if (!lexicon.has(phrase)) lexicon.set(phrase, token);
}

function defineSeries(series: string, kind: DateToken["kind"], first: number): void {
  for (const [index, list] of series.split("|").entries()) define(list, { kind, value: first + index });
}

function defineMonthAbbreviations(): void {
  const monthsByPrefix = new Map<string, Set<number>>();
  for (const [name, { kind, value }] of lexicon) {
    if (kind !== "month") continue;
    for (let length = 3; length < name.length; length++) {
      const start = name.slice(0, length);
      monthsByPrefix.set(start, (monthsByPrefix.get(start) ?? new Set<number>()).add(value));
    }
  }
  // Finnish "marraskuu" is November, but "mar" is March everywhere else.
  monthsByPrefix.set("mar", new Set([3]));
  for (const [start, [value, another]] of monthsByPrefix) {
    if (value !== undefined && another === undefined) define(start, { kind: "month", value });
  }
}

for (const language of LANGUAGES) {
  defineSeries(language.months, "month", 1);
  defineSeries(language.seasons, "season", 1);
  defineSeries(language.stages, "stage", 1);
  defineSeries(language.fractions, "fraction", 2);
  defineSeries(language.ordinals, "ordinal", 1);
  for (const kind of KEYWORD_KINDS) define(language[kind], { kind, value: 0 });
}
defineMonthAbbreviations();
define("cinquecento", { kind: "hundreds", value: 1500 });
define("seicento", { kind: "hundreds", value: 1600 });
define("settecento", { kind: "hundreds", value: 1700 });
define("ottocento", { kind: "hundreds", value: 1800 });
define("novecento", { kind: "hundreds", value: 1900 });

export const MAX_PHRASE_WORDS = Math.max(...[...lexicon.keys()].map((phrase) => phrase.split(" ").length));

/** What a folded word or phrase means in a date. */
export const lookUpDateWord = (phrase: string): DateToken | undefined => lexicon.get(phrase);

export const PRINT_WORDS: ReadonlySet<string> = new Set(LANGUAGES.flatMap(({ printed }) => phrasesIn(printed)));

export const PUBLICATION_WORDS: ReadonlySet<string> = new Set(
  LANGUAGES.flatMap(({ published }) => phrasesIn(published)),
);

const singleDeletions = (word: string) => [...word].map((_, at) => word.slice(0, at) + word.slice(at + 1));

/** Words long enough to be recognised despite one typing error, indexed by each spelling that lacks one letter. */
const typoIndex = new Map(
  [...phrasesIn(english.months.replaceAll("|", ",")), "between"]
    .filter((word) => word.length >= 7)
    .flatMap((word) => [word, ...singleDeletions(word)].map((variant) => [variant, lexicon.get(word)] as const)),
);

/** What "Decemeber" or "betwen" was meant to be. */
export function lookUpMisspeltWord(word: string): DateToken | undefined {
  if (word.length < 6 || word.length > 10 || word.includes(" ")) return undefined;
  const candidates = new Set([word, ...singleDeletions(word)].flatMap((variant) => typoIndex.get(variant) ?? []));
  return candidates.size === 1 ? [...candidates][0] : undefined;
}
