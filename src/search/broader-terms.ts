// Facet counts for broader concepts. A filter by "Ships" also finds items about "Steamships", so the count beside
// "Ships" must include them. The levels of a place are counted in the same way.
import { termFlags } from "../model/search/entry.ts";
import { isCountedFacet } from "../model/search/fields.ts";
import { type IndexColumns, kindNumber, recordFlags } from "./columns.ts";
import type { PlaceLevels } from "./place-levels.ts";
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

export interface BroaderTerms {
  /** For each term's id, the ids of the broader terms in the same facet. */
  lists: PackedLists;
  /** For the term of each level of a place, the terms of the places that have that very name. */
  levels: Map<number, number[]>;
}

/** Undefined if there are none at all. */
export function broaderTerms(projection: ConceptSource, places: PlaceLevels | undefined): BroaderTerms | undefined {
  const { terms, kind, ownTerms } = projection.columns;
  const idsOf = (concepts: Iterable<number>, facet: string) =>
    [...concepts]
      .flatMap((n) => terms.withValue(n))
      .flatMap((term) => (term.facet === facet && term.id === term.baseId ? [term.id] : []));
  const lists = new PackedLists();
  const levels = new Map<number, number[]>();
  lists.reserve(terms.all.length, 0);
  for (const { id, baseId, facet, value } of terms.all) {
    if (typeof value !== "number" || kind[value] !== CONCEPT) continue;
    if (id !== baseId || !isCountedFacet(facet)) continue;
    const hasLinks = ownTerms.starts[value] !== ownTerms.ends[value];
    const broader = hasLinks ? idsOf(broaderConcepts(projection, value), facet) : [];
    for (const level of (facet === "place" && places?.above.get(value)) || []) {
      const levelId = terms.baseIdFor(facet, level);
      const namesakes = idsOf(places?.placesNamed(level) ?? [], facet);
      levels.set(levelId, namesakes);
      broader.push(levelId, ...namesakes);
    }
    lists.set(id, broader);
  }
  return lists.used > 0 ? { lists, levels } : undefined;
}

/**
 * Adds to each term's count the hits that have only a narrower term. A concept that no hit has itself stays at 0. A
 * level of a place is counted unless a place of that name is.
 */
export function rollUpCounts(
  counts: Int32Array,
  hits: Int32Array,
  { starts, ends, values }: PackedLists,
  { lists: broader, levels }: BroaderTerms,
): void {
  const isCounted = counts.slice();
  for (const [level, namesakes] of levels) isCounted[level] = Number(!namesakes.some((id) => counts[id]));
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
        if (lastCounted[broaderId] === n || !isCounted[broaderId]) continue;
        lastCounted[broaderId] = n;
        counts[broaderId] = (counts[broaderId] ?? 0) + 1;
      }
    }
  }
}
