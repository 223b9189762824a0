// The syntax of a search: words, phrases, exclusions and prefixes.
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { searchTokens } from "./fold.ts";

/** Tokens that must stand next to each other, in this order. */
export interface QueryClause {
  tokens: string[];
  /** The last token matches any word that begins with it. */
  prefix: boolean;
  excluded: boolean;
}

export const QUERY_LIMIT = { characters: 1000, clauses: 40 };

/**
 * Reads `word`, `"a phrase"`, `-excluded` and `prefix*`; all clauses must hold. Anything else is text, so no query
 * is malformed.
 */
export function parseQuery(query: string): QueryClause[] {
  if (query.length > QUERY_LIMIT.characters) {
    throw new Refusal(problem("query-too-long", { limit: QUERY_LIMIT.characters }));
  }
  const clauses = [...query.replace(/[“”„«»]/g, '"').matchAll(/(-?)(?:"([^"]*)"?(\*?)|([^\s"]+))/g)]
    .map(([, minus, phrase, star, word]) => {
      const text = phrase ?? word ?? "";
      return { tokens: searchTokens(text), prefix: star === "*" || text.endsWith("*"), excluded: minus === "-" };
    })
    .filter((clause) => clause.tokens.length > 0);
  if (clauses.length > QUERY_LIMIT.clauses) {
    throw new Refusal(problem("too-many-query-words", { limit: QUERY_LIMIT.clauses }));
  }
  return clauses;
}
