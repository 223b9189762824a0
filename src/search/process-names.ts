// Recognises the names of photographic processes in a query, in any of their languages. Only whole names match:
// indexing their words would make "silver" find every "non-silver print", and would repeat five languages in every
// photograph's entry.
import { labelsOfProcess } from "../model/lists/process-labels.ts";
import { processes } from "../model/lists/processes.ts";
import { searchTokens } from "../model/search/fold.ts";
import type { QueryClause } from "../model/search/query.ts";

const MIN_PREFIX_LENGTH = 4;
const MAX_NAME_WORDS = 6;

const names = processes.values.flatMap((value) => {
  const { also = [], under } = processes.entries[value] ?? {};
  const wordings = [value, ...also, ...(under ? labelsOfProcess(under) : [])];
  return wordings.map((wording) => ({ words: searchTokens(wording).join(" "), value }));
});

function processesMatching(phrase: readonly QueryClause[]): string[] {
  const typed = phrase.flatMap((clause) => clause.tokens).join(" ");
  const isPrefix = phrase.at(-1)?.prefix && typed.length >= MIN_PREFIX_LENGTH;
  return names.filter(({ words }) => (isPrefix ? words.startsWith(typed) : words === typed)).map(({ value }) => value);
}

/** For each clause, the processes that it names, alone or with its neighbours. */
export function processesNamedBy(clauses: readonly QueryClause[]): string[][] {
  const found = clauses.map((): string[] => []);
  for (let from = 0; from < clauses.length; from++) {
    for (let to = from + 1; to <= Math.min(clauses.length, from + MAX_NAME_WORDS); to++) {
      const phrase = clauses.slice(from, to);
      if (phrase.length > 1 && phrase.some(({ excluded }) => excluded)) break;
      const values = processesMatching(phrase);
      for (const ofClause of found.slice(from, to)) ofClause.push(...values);
    }
  }
  return found;
}
