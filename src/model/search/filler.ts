// The words of a query that a record need not have: "show me pictures of the" flood.
import { DEFAULT_LANGUAGES, type LanguageSet, wordLists } from "./languages.ts";
import type { QueryClause } from "./query.ts";

/** The filler among words that stand side by side. Never all of them. */
export function fillerAmong(clauses: readonly QueryClause[], languages: LanguageSet): Set<QueryClause> {
  const isIn = (list: keyof typeof wordLists, clause: QueryClause | undefined) => {
    if (!clause || clause.quoted || clause.prefix) return false;
    const isInitial = /^\p{L}\.$/u.test(clause.text);
    const listedIn = wordLists[list].get(clause.tokens.join("")) ?? 0;
    return !isInitial && (listedIn & (languages | DEFAULT_LANGUAGES)) !== 0;
  };
  const isFunctionWord = (clause?: QueryClause) => isIn("articles", clause) || isIn("functionWords", clause);
  const requestLength = clauses.findIndex((clause) => !isIn("requestWords", clause));
  const opensWithRequest = isIn("pictureWords", clauses[requestLength]) || requestLength > 1;

  const filler = clauses.filter((clause, at) => {
    const next = clauses[at + 1];
    if (at < requestLength) return opensWithRequest;
    // In "photo studio" the word means something, and so does the letter in "Block A".
    if (isIn("pictureWords", clause)) return !next || isFunctionWord(next);
    return next !== undefined && isFunctionWord(clause);
  });
  return new Set(filler.length < clauses.length ? filler : []);
}
