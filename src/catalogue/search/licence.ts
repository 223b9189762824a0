// The rule of `rightsUnder`, over numbers, so that the rights facet counts the licence that a record shows.
import { type Columns, marks } from "./columns.ts";
import type { KnownTerm } from "./terms.ts";

const valueIn = (terms: KnownTerm[], facet: string) => terms.find((term) => term.facet === facet)?.value;

function followsDaguerreobase(columns: Columns, collection: number): boolean {
  const profile = valueIn(columns.termsOf(collection), "profile:used");
  if (profile === undefined || profile === "daguerreobase") return profile !== undefined;
  return [...columns.profiles].some(
    (n) =>
      columns.parent[n] === columns.parent[collection] &&
      !columns.has(n, marks.removed) &&
      valueIn(columns.termsOf(n), "extends:daguerreobase") === profile,
  );
}

/** In a Daguerreobase collection, the institute's choice of licence, or else the item's. */
export function chosenLicence(columns: Columns, n: number, ownTerms: (n: number) => KnownTerm[]) {
  let [item, collection] = [0, n];
  while (collection && columns.kindOf(collection) !== "collection") {
    if (columns.kindOf(collection) === "item") item = collection;
    collection = columns.parent[collection] ?? 0;
  }
  if (!collection || !followsDaguerreobase(columns, collection)) return undefined;
  const choiceOf = (record = 0) => valueIn(ownTerms(record), "licence:chosen");
  return choiceOf(columns.parent[collection]) ?? choiceOf(item);
}
