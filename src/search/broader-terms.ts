// A filter by a concept finds what has a narrower one too, so its count must.
import { termFlags } from "../model/search/entry.ts";
import { isCountedFacet } from "../model/search/fields.ts";
import { kindNumber, recordFlags } from "./columns.ts";
import type { Projection } from "./projection.ts";
import { PackedLists } from "./typed-arrays.ts";

const CONCEPT = kindNumber("concept");

/** The way of `withNarrower`, taken backwards. */
function broaderConcepts(projection: Projection, concept: number): Set<number> {
  const { columns } = projection;
  const above = new Set([concept]);
  for (const n of above) {
    if (columns.kind[n] !== CONCEPT || columns.has(n, recordFlags.removed)) continue;
    for (const { flags, value } of projection.ownTerms(n))
      if (flags & termFlags.searched && typeof value === "number") above.add(value);
  }
  above.delete(concept);
  return above;
}

/** For each term of a facet, the terms of that facet that are broader. Nothing where no term has any. */
export function broaderTerms(projection: Projection): PackedLists | undefined {
  const { terms, kind, ownTerms } = projection.columns;
  const lists = new PackedLists();
  lists.reserve(terms.all.length, 0);
  for (const { id, baseId, facet, value } of terms.all) {
    if (typeof value !== "number" || kind[value] !== CONCEPT || ownTerms.starts[value] === ownTerms.ends[value])
      continue;
    if (id !== baseId || !isCountedFacet(facet)) continue;
    const broader = [...broaderConcepts(projection, value)].flatMap((n) => terms.withValue(n));
    lists.set(
      id,
      broader.filter((term) => term.facet === facet && term.id === term.baseId).map((term) => term.id),
    );
  }
  return lists.used > 0 ? lists : undefined;
}

/** Adds the hits that hold only narrower terms. A term that no hit holds itself is still not listed. */
export function rollUpCounts(
  counts: Int32Array,
  hits: Int32Array,
  { starts, ends, values }: PackedLists,
  broader: PackedLists,
): void {
  const lastCounted = new Int32Array(counts.length);
  for (let hit = 0; hit < hits.length; hit++) {
    const n = hits[hit] ?? 0;
    const start = starts[n] ?? 0;
    const end = ends[n] ?? 0;
    for (let at = start; at < end; at++) lastCounted[values[at] ?? 0] = n;
    for (let at = start; at < end; at++) {
      const id = values[at] ?? 0;
      for (let up = broader.starts[id] ?? 0, top = broader.ends[id] ?? 0; up < top; up++) {
        const above = broader.values[up] ?? 0;
        if (lastCounted[above] === n || !counts[above]) continue;
        lastCounted[above] = n;
        counts[above] = (counts[above] ?? 0) + 1;
      }
    }
  }
}
