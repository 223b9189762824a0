// Recognises the translations of list values in a query. The index holds only the English value, so a new language
// needs no new index.
import { publicWords } from "../languages/public-words.ts";
import { elementsOf } from "../model/elements/by-kind.ts";
import type { Elements } from "../model/elements/declare.ts";
import { describedKinds, physicalKinds } from "../model/elements/kinds.ts";
import { processes } from "../model/lists/processes.ts";
import { searchTokens } from "../model/search/fold.ts";
import type { QueryClause } from "../model/search/query.ts";

const MAX_NAME_WORDS = 8;
/** Shorter ones, such as "ja" and "don", are more often meant as other words. */
const MIN_NAME_LENGTH = 4;

/** Processes are found by their facet: see process-names.ts. */
const searchedValuesOf = (elements: Elements): string[] =>
  Object.values(elements).flatMap((element) => {
    if (element.searched === "never") return [];
    if (element.type === "group") return searchedValuesOf(element.of);
    return element.type === "choice" && element.list !== processes ? element.list.values : [];
  });

function indexByTranslation(): Map<string, Set<string>> {
  const index = new Map<string, Set<string>>();
  const values = new Set([...describedKinds, ...physicalKinds].flatMap((kind) => searchedValuesOf(elementsOf[kind])));
  for (const { terms } of Object.values(publicWords)) {
    for (const value of values) {
      const name = searchTokens(terms[value] ?? "").join(" ");
      const isNew = name.length >= MIN_NAME_LENGTH && name !== searchTokens(value).join(" ");
      if (isNew) index.set(name, (index.get(name) ?? new Set<string>()).add(value));
    }
  }
  return index;
}

let valuesByTranslation: Map<string, Set<string>> | undefined;

/** For each clause, the English list values that it names, alone or with its neighbours. */
export function listValuesNamedBy(clauses: readonly QueryClause[]): string[][] {
  valuesByTranslation ??= indexByTranslation();
  const found = clauses.map((): string[] => []);
  for (let from = 0; from < clauses.length; from++) {
    for (let to = from + 1; to <= Math.min(clauses.length, from + MAX_NAME_WORDS); to++) {
      const phrase = clauses.slice(from, to);
      if (phrase.length > 1 && phrase.some(({ excluded }) => excluded)) break;
      const values = valuesByTranslation.get(phrase.flatMap(({ tokens }) => tokens).join(" ")) ?? [];
      for (const ofClause of found.slice(from, to)) ofClause.push(...values);
    }
  }
  return found;
}
