// Facet counts for broader concepts. A filter by "Ships" also finds items about "Steamships", so the count beside
// "Ships" must include them.
import { termFlags } from "../model/search/entry.ts";
import { isCountedFacet } from "../model/search/fields.ts";
import { type IndexColumns, kindNumber, recordFlags } from "./columns.ts";
import type { InternedTerm } from "./term-dictionary.ts";
import { PackedLists } from "./typed-arrays.ts";

const CONCEPT = kindNumber("concept");

/** The part of a `Projection` that is needed here. */
interface ConceptSource {
  readonly columns: IndexColumns;
  ownTerms(n: number): InternedTerm[];
}

/** All concepts above this one, at any distance: the reverse of `withNarrower`. */
function broaderConcepts(projection: ConceptSource, concept: number): Set<number> {
  const { columns } = projection;
  const found = new Set([concept]);
  for (const n of found) {
    if (columns.kind[n] !== CONCEPT || columns.has(n, recordFlags.removed)) continue;
    for (const { flags, value } of projection.ownTerms(n))
      if (flags & termFlags.searched && typeof value === "number") found.add(value);
  }
  found.delete(concept);
  return found;
}

/** For each term's id, the ids of the broader terms in the same facet. Undefined if there are none at all. */
export function broaderTerms(projection: ConceptSource): PackedLists | undefined {
  const { terms, kind, ownTerms } = projection.columns;
  const lists = new PackedLists();
  lists.reserve(terms.all.length, 0);
  for (const { id, baseId, facet, value } of terms.all) {
    if (typeof value !== "number" || kind[value] !== CONCEPT) continue;
    const hasLinks = ownTerms.starts[value] !== ownTerms.ends[value];
    if (!hasLinks) continue;
    if (id !== baseId || !isCountedFacet(facet)) continue;
    const broader = [...broaderConcepts(projection, value)].flatMap((n) => terms.withValue(n));
    lists.set(
      id,
      broader.filter((term) => term.facet === facet && term.id === term.baseId).map((term) => term.id),
    );
  }
  return lists.used > 0 ? lists : undefined;
}

/** Adds to each term's count the hits that have only a narrower term. A term that no hit has itself stays at 0. */
export function rollUpCounts(
  counts: Int32Array,
  hits: Int32Array,
  { starts, ends, values }: PackedLists,
  broader: PackedLists,
): void {
  // For each term, the last hit that was counted for it, so that no hit counts twice.
  const lastCounted = new Int32Array(counts.length);
  for (let hit = 0; hit < hits.length; hit++) {
    const n = hits[hit] ?? 0;
    const start = starts[n] ?? 0;
    const end = ends[n] ?? 0;
    for (let at = start; at < end; at++) lastCounted[values[at] ?? 0] = n;
    for (let at = start; at < end; at++) {
      const id = values[at] ?? 0;
      for (
        let broaderAt = broader.starts[id] ?? 0, broaderEnd = broader.ends[id] ?? 0;
        broaderAt < broaderEnd;
        broaderAt++
      ) {
        const broaderId = broader.values[broaderAt] ?? 0;
        if (lastCounted[broaderId] === n || !counts[broaderId]) continue;
        lastCounted[broaderId] = n;
        counts[broaderId] = (counts[broaderId] ?? 0) + 1;
      }
    }
  }
}
