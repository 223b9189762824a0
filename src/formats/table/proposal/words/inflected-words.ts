// Finds the listed word or phrase behind an inflected one, by the endings of its own language.
import { addToMultimap } from "../../../../model/multimap.ts";
import { searchTokens } from "../../../../model/search/fold.ts";
import { entriesOf, type InflectedVocabulary, type Term } from "./terms.ts";

type Finder = (tokens: readonly string[]) => readonly Term[];

/** Short stems in Latin letters are too often words of another language. */
const isLongEnough = (stem: string) => stem.length >= (/[a-z]/.test(stem) ? 4 : 3);

function finderFor({ endings, words }: InflectedVocabulary, listed: ReadonlySet<string>): Finder {
  const shortestFirst = searchTokens(endings).sort((a, b) => a.length - b.length);
  const stemsOf = (token: string) =>
    shortestFirst
      .filter((ending) => token.endsWith(ending))
      .map((ending) => token.slice(0, -ending.length))
      .filter(isLongEnough);
  const phraseStem = (tokens: readonly string[]) => tokens.map((each) => stemsOf(each).at(-1) ?? each).join(" ");
  const stemsOfAll = (tokens: readonly string[]) => (tokens.length > 1 ? [phraseStem(tokens)] : stemsOf(tokens.join()));

  const termsByWord = new Map<string, Term[]>();
  const termsByStem = new Map<string, Term[]>();
  for (const { term, tokens } of entriesOf(words)) {
    addToMultimap(termsByWord, tokens.join(" "), term);
    // A listed word goes before another's stem: "фотографа" is of the photographer, not of the photograph.
    for (const stem of stemsOfAll(tokens)) if (!listed.has(stem)) addToMultimap(termsByStem, stem, term);
  }
  return (tokens) =>
    [tokens.join(" "), ...stemsOfAll(tokens)]
      .map((form) => termsByWord.get(form) ?? termsByStem.get(form))
      .find(Boolean) ?? [];
}

/** The stems are worked out when the first word is asked for. */
export function inflectedWordFinder(languages: readonly InflectedVocabulary[]) {
  function makeFinders(): Finder[] {
    const inflecting = languages.filter(({ endings }) => endings);
    const listed = new Set(inflecting.flatMap(({ words }) => entriesOf(words)).map(({ tokens }) => tokens.join(" ")));
    return inflecting.map((language) => finderFor(language, listed));
  }

  let finders: Finder[] | undefined;
  return (tokens: readonly string[]): Term[] | undefined => {
    finders ??= makeFinders();
    const terms = new Set(finders.flatMap((find) => find(tokens)));
    return terms.size > 0 ? [...terms] : undefined;
  };
}
