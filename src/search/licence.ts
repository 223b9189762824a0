// The rule of `rightsUnder`, over numbers, so that the rights facet counts the licence that a record shows.
import { type IndexColumns, recordFlags } from "./columns.ts";
import type { InternedTerm } from "./term-dictionary.ts";

const facetValueIn = (terms: InternedTerm[], facet: string) => terms.find((term) => term.facet === facet)?.value;

function followsDaguerreobase(columns: IndexColumns, collection: number): boolean {
  const profile = facetValueIn(columns.termsOf(collection), "profile:used");
  if (profile === undefined || profile === "daguerreobase") return profile !== undefined;
  return [...columns.profiles].some(
    (n) =>
      columns.parent[n] === columns.parent[collection] &&
      !columns.has(n, recordFlags.removed) &&
      facetValueIn(columns.termsOf(n), "extends:daguerreobase") === profile,
  );
}

/** In a Daguerreobase collection, the institute's choice of licence, or else the item's. */
export function chosenLicence(columns: IndexColumns, n: number, ownTerms: (n: number) => InternedTerm[]) {
  let [item, collection] = [0, n];
  while (collection && columns.kindOf(collection) !== "collection") {
    if (columns.kindOf(collection) === "item") item = collection;
    collection = columns.parent[collection] ?? 0;
  }
  if (!collection || !followsDaguerreobase(columns, collection)) return undefined;
  const choiceOf = (record = 0) => facetValueIn(ownTerms(record), "licence:chosen");
  return choiceOf(columns.parent[collection]) ?? choiceOf(item);
}
