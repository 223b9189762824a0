// Picks the commonest values of each facet among a search's hits. A linked record is still a number here:
// catalogue/records/read/facets.ts gives it an id and a label.
import { isCountedFacet } from "../model/search/fields.ts";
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

/**
 * At most `limit` values for each facet, with exact counts. Decades are the exception: all are listed, oldest first.
 */
export function countFacets({ columns: { terms } }: Projection, hits: Hits, limit: number): FacetCounts {
  const counts = hits.termCounts();
  const byFacet: FacetCounts = new Map();
  for (const [facet, ids] of terms.idsByFacet) {
    if (!isCountedFacet(facet)) continue;
    const maxValues = facet === "decade" ? ids.length : limit;
    const best: ValueCount[] = [];
    let minCount = 1;
    for (const id of ids) {
      const count = counts[id] ?? 0;
      if (count < minCount) continue;
      insertIntoTop(best, maxValues, terms.all[id]?.value ?? "", count);
      minCount = best[maxValues - 1]?.count ?? 1;
    }
    byFacet.set(facet, best);
  }
  byFacet.get("decade")?.sort((a, b) => Number(a.value) - Number(b.value));
  return new Map([...byFacet].filter(([, best]) => best.length > 0));
}
