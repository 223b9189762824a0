import { fold, type Token } from "./token.ts";
import { dutch } from "./words/dutch.ts";
import { english } from "./words/english.ts";
import { finnish } from "./words/finnish.ts";
import { french } from "./words/french.ts";
import { german } from "./words/german.ts";
import { icelandic } from "./words/icelandic.ts";
import { italian } from "./words/italian.ts";
import type { Mark } from "./words/language.ts";
import { scandinavian } from "./words/scandinavian.ts";
import { spanish } from "./words/spanish.ts";

const LANGUAGES = [english, german, french, dutch, spanish, italian, scandinavian, finnish, icelandic];

const MARKS: Mark[] = [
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
    .map((phrase) => fold(phrase).replaceAll("-", " ").trim())
    .filter(Boolean);

const lexicon = new Map<string, Token>();

/** The first meaning given to a phrase stands; the tokeniser sorts out the few that have two. */
function define(list: string | undefined, token: Token): void {
  for (const phrase of phrasesIn(list)) if (!lexicon.has(phrase)) lexicon.set(phrase, token);
}

function defineSeries(series: string, kind: Token["kind"], first: number): void {
  for (const [index, list] of series.split("|").entries()) define(list, { kind, value: first + index });
}

function defineMonthAbbreviations(): void {
  const fits = new Map<string, Set<number>>();
  for (const [name, { kind, value }] of lexicon) {
    if (kind !== "month") continue;
    for (let length = 3; length < name.length; length++) {
      const start = name.slice(0, length);
      fits.set(start, (fits.get(start) ?? new Set<number>()).add(value));
    }
  }
  // Finnish "marraskuu" is November, but "mar" is March everywhere else.
  fits.set("mar", new Set([3]));
  for (const [start, [value, another]] of fits) {
    if (value !== undefined && another === undefined) define(start, { kind: "month", value });
  }
}

for (const language of LANGUAGES) {
  defineSeries(language.months, "month", 1);
  defineSeries(language.seasons, "season", 1);
  defineSeries(language.stages, "stage", 1);
  defineSeries(language.fractions, "fraction", 2);
  defineSeries(language.ordinals, "ordinal", 1);
  for (const kind of MARKS) define(language[kind], { kind, value: 0 });
}
defineMonthAbbreviations();
define("cinquecento", { kind: "hundreds", value: 1500 });
define("seicento", { kind: "hundreds", value: 1600 });
define("settecento", { kind: "hundreds", value: 1700 });
define("ottocento", { kind: "hundreds", value: 1800 });
define("novecento", { kind: "hundreds", value: 1900 });

export const LONGEST_PHRASE = Math.max(...[...lexicon.keys()].map((phrase) => phrase.split(" ").length));

/** What a folded word or phrase means in a date. */
export const lookUp = (phrase: string): Token | undefined => lexicon.get(phrase);

export const PRINT_WORDS: ReadonlySet<string> = new Set(LANGUAGES.flatMap(({ printed }) => phrasesIn(printed)));

const withOneLetterLess = (word: string) => [...word].map((_, at) => word.slice(0, at) + word.slice(at + 1));

/** Words long enough to be known after one slip of the finger, under each spelling that lacks a letter. */
const slips = new Map(
  [...phrasesIn(english.months.replaceAll("|", ",")), "between"]
    .filter((word) => word.length >= 7)
    .flatMap((word) => [word, ...withOneLetterLess(word)].map((slip) => [slip, lexicon.get(word)] as const)),
);

/** What "Decemeber" or "betwen" was meant to be. */
export function mistyped(word: string): Token | undefined {
  if (word.length < 6 || word.length > 10 || word.includes(" ")) return undefined;
  const meant = new Set([word, ...withOneLetterLess(word)].flatMap((slip) => slips.get(slip) ?? []));
  return meant.size === 1 ? [...meant][0] : undefined;
}
