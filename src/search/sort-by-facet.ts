// Orders hits by a facet's values, such as the photographer's name, for a column of the staff's table.
import { naturalSortKey } from "../model/search/fold.ts";
import type { Hits } from "./hits.ts";
import type { Projection } from "./projection.ts";
import { sortByValue } from "./sorting.ts";

const NO_VALUE = 2 ** 31;

/** Each page of a table asks for the same order. Hits last only until the index changes, and so do these. */
const lastOrders = new WeakMap<Hits, { key: string; numbers: Int32Array }>();

/** By term id: the place of the term's label in the alphabet, from 1. Terms of other facets have 0. */
function rankTerms({ columns }: Projection, facet: string, descending: boolean): Int32Array {
  const terms = (columns.terms.byFacet.get(facet) ?? []).filter(({ id, baseId }) => id === baseId);
  terms.sort(({ value: one }, { value: other }) => {
    if (typeof one === "number" && typeof other === "number") {
      return columns.texts.compare(columns.title[one] ?? 0, columns.title[other] ?? 0);
    }
    return naturalSortKey(String(one)) < naturalSortKey(String(other)) ? -1 : 1;
  });
  if (descending) terms.reverse();
  const ranks = new Int32Array(columns.terms.all.length);
  for (const [at, { id }] of terms.entries()) ranks[id] = at + 1;
  return ranks;
}

/** Hits without a value come last in either direction. Ties keep the order of codes. */
export function sortByFacet(projection: Projection, hits: Hits, facet: string, descending = false): Int32Array {
  const key = `${facet} ${descending}`;
  const last = lastOrders.get(hits);
  if (last?.key === key) return last.numbers;
  const ranks = rankTerms(projection, facet, descending);
  const { starts, ends, values } = projection.terms;
  const numbers = hits.top({ sort: "code" }).slice();
  sortByValue(numbers, (n) => {
    for (let at = starts[n] ?? 0, end = ends[n] ?? 0; at < end; at++) {
      const rank = ranks[values[at] ?? 0];
      if (rank) return rank;
    }
    return NO_VALUE;
  });
  lastOrders.set(hits, { key, numbers });
  return numbers;
}
