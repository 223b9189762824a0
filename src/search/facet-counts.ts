// Picks the commonest values of each facet among a search's hits. A linked record is still a number here:
// catalogue/records/read/facets.ts gives it an id and a label.
import { isCountedFacet } from "../model/search/fields.ts";
import { naturalSortKey } from "../model/search/fold.ts";
import { executeQuery, type ResolvedQuery } from "./execute-query.ts";
import type { Hits } from "./hits.ts";
import type { Projection } from "./projection.ts";

export type FacetCounts = Map<string, ValueCount[]>;

type ValueCount = { value: string | number; count: number };

/** Ties are ordered by value, since the order of term ids depends on the history of the index. */
const precedes = (count: number, value: string | number, other: ValueCount) =>
  count > other.count || (count === other.count && value < other.value);

/** Inserts a value into the sorted list `best`, which holds at most `limit`. */
function insertIntoTop(best: ValueCount[], limit: number, value: string | number, count: number): void {
  const last = best.length < limit ? undefined : best.at(-1);
  if (last && !precedes(count, value, last)) return;
  best.splice(best.findLastIndex((other) => !precedes(count, value, other)) + 1, 0, { value, count });
  if (last) best.pop();
}

export interface FacetOptions {
  limit: number;
  /** The one facet to count. Default: all. */
  only?: string;
  /** For some facets, what their values must contain. */
  search?: Readonly<Record<string, string>>;
}

/** Whether a value's label has every word of the text in it. */
function labelMatcher(projection: Projection, text: string): (value: string | number) => boolean {
  const words = naturalSortKey(text).split(" ");
  return (value) => {
    const label = typeof value === "number" ? projection.titleOf(value) : naturalSortKey(value);
    return words.every((word) => label?.includes(word));
  };
}

function commonestValues(projection: Projection, facet: string, counts: Int32Array, options: FacetOptions) {
  const { terms } = projection.columns;
  const ids = terms.idsByFacet.get(facet) ?? [];
  const maxValues = facet === "decade" ? ids.length : options.limit;
  const text = options.search && Object.hasOwn(options.search, facet) ? options.search[facet] : undefined;
  const isWanted = text ? labelMatcher(projection, text) : undefined;
  const best: ValueCount[] = [];
  let minCount = 1;
  for (const id of ids) {
    const count = counts[id] ?? 0;
    if (count < minCount) continue;
    const value = terms.all[id]?.value ?? "";
    if (isWanted && !isWanted(value)) continue;
    insertIntoTop(best, maxValues, value, count);
    minCount = best[maxValues - 1]?.count ?? 1;
  }
  return facet === "decade" ? best.sort((a, b) => Number(a.value) - Number(b.value)) : best;
}

/** Staff search within their own institute, and a catalogue of one leaves nothing to choose. */
function offersInstitutes(projection: Projection): boolean {
  const { terms } = projection.columns;
  const ids = projection.audience === "public" ? (terms.idsByFacet.get("institute") ?? []) : [];
  const institutes = new Set(ids.map((id) => Number(terms.all[id]?.value)));
  return [...institutes].filter((n) => projection.isVisible(n)).length > 1;
}

/**
 * At most `limit` values for each facet, with exact counts. Decades are the exception: all are listed, oldest first.
 * A facet in which alternatives are chosen is counted without that choice, so that it offers the others.
 */
export function countFacets(
  projection: Projection,
  query: ResolvedQuery,
  hits: Hits,
  options: FacetOptions,
): FacetCounts {
  const counts = hits.termCounts();
  const byFacet: FacetCounts = new Map();
  const facets = options.only ? [options.only] : [...projection.columns.terms.idsByFacet.keys()];
  for (const facet of facets.filter(isCountedFacet)) {
    if (facet === "institute" && !offersInstitutes(projection)) continue;
    const filters = query.filters.filter((filter) => !(filter.areAlternatives && filter.facet === facet));
    const hasChoice = filters.length < query.filters.length;
    const facetCounts = hasChoice ? executeQuery(projection, { ...query, filters }).termCounts() : counts;
    const best = commonestValues(projection, facet, facetCounts, options);
    const choices = query.filters.filter((filter) => !filters.includes(filter));
    // A value that was chosen from far down the list stays in it, so that it can be taken out again.
    for (const value of options.search?.[facet] ? [] : choices.flatMap(({ values }) => values)) {
      const term = projection.columns.terms
        .withValue(value)
        .find((each) => each.facet === facet && facetCounts[each.id]);
      if (term && !best.some((each) => each.value === value)) best.push({ value, count: facetCounts[term.id] ?? 0 });
    }
    if (best.length > 0) byFacet.set(facet, best);
  }
  return byFacet;
}
