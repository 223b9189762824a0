// Words that a table's system adds to its headers, and that say nothing of a column: "xq_title", "xq_rights".
import { addToMultimap } from "../../../model/multimap.ts";
import { tokensOf, wordsIn } from "./words/lexicon.ts";
import type { Term } from "./words/terms.ts";

const MIN_HEADERS = 3;
/** In Japanese and Chinese, a token is one character. */
const PART_OF_WORD = /^\P{ASCII}$/u;
/** A donor or a lender has a name, a town and a date, but none of these. */
const OF_CATALOGUE: readonly Term[] = [
  "subject",
  "rights",
  "collection",
  "classification",
  "photographer",
  "dimensions",
];

const termsOf = (tokens: readonly string[]) => wordsIn(tokens, { exact: true }).flatMap(({ terms }) => terms);

/** The unknown words that a third of the headers share, or that stand beside several of a catalogue's own words. */
export function systemWordsIn(headers: readonly string[]): Set<string> {
  const phrases = headers.map((header) => tokensOf(header.slice(0, 200))).filter((tokens) => tokens.length > 1);
  // A numbered repeat counts once.
  const distinct = [...new Map(phrases.map((tokens) => [tokens.join(" "), tokens])).values()];
  const headersByWord = new Map<string, string[][]>();
  for (const tokens of distinct) for (const word of new Set(tokens)) addToMultimap(headersByWord, word, tokens);

  function isSystemWord([word, sharing]: [string, string[][]]): boolean {
    if (PART_OF_WORD.test(word)) return false;
    if (sharing.length < 2 || termsOf([word]).some((term) => term !== "record")) return false;
    const beside = new Set(sharing.flatMap(termsOf));
    const catalogueTerms = OF_CATALOGUE.filter((term) => beside.has(term));
    const isWidespread = sharing.length >= Math.max(MIN_HEADERS, headers.length / 3);
    const isUnknown = wordsIn([word]).every(({ terms }) => terms.length === 0);
    return isWidespread || (isUnknown && catalogueTerms.length >= (sharing.length < MIN_HEADERS ? 2 : 1));
  }
  return new Set([...headersByWord].filter(isSystemWord).map(([word]) => word));
}
