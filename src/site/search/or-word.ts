import { languages } from "../words/languages.ts";

/** The word for "or" in a language. */
export function orIn(language: string): string {
  const parts = new Intl.ListFormat(language, { type: "disjunction" }).formatToParts(["a", "b"]);
  return parts.find(({ type }) => type === "literal")?.value.trim() ?? "or";
}

const orByLanguage = new Map<string, string>(languages.map((language) => [language, orIn(language)]));

/** Dutch "of" is also a common English word, so it counts on Dutch pages alone. */
const orWords = new Set(languages.filter((language) => language !== "nl").map(orIn));

/** Quoted phrases, and the words in small letters that stand between two others. */
const PHRASE_OR_INNER_WORD = /["“„«][^"“”»]*["“”»]?|(?<=\s)\p{Ll}+(?=\s)/gu;

/** The query with the operator OR for each "or" in one of the site's languages. */
export function withOrOperators(query: string, language: string): string {
  const ownWord = orByLanguage.get(language);
  return query.trim().replace(PHRASE_OR_INNER_WORD, (word) => (word === ownWord || orWords.has(word) ? "OR" : word));
}
