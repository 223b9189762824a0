// From the words that the store matched to the records that they speak for.
import { isAuthority, isPhysical, type Kind } from "../../model/elements/kinds.ts";
import { termFlags, ZONE_SPAN, zones } from "../../model/search/entry.ts";
import { type SearchField, searchFields } from "../../model/search/fields.ts";
import { marks } from "./columns.ts";
import type { Projection } from "./projection.ts";

const weights = { name: 4, linked: 2, text: 1 };

/** Adds the names and terms that point to a matched one, and so on: a narrower term, or a donor's acquisition. */
function relay(projection: Projection, named: Set<number>, only?: Kind): Set<number> {
  const { columns } = projection;
  for (const target of named) {
    for (const n of columns.relays.get(target) ?? []) {
      if (named.has(n) || columns.has(n, marks.removed) || (only && columns.kindOf(n) !== only)) continue;
      if (projection.ownTerms(n).some(({ flags, value }) => flags & termFlags.searched && value === target))
        named.add(n);
    }
  }
  return named;
}

/** A facet's value and, if it is a concept, all that are narrower. */
export const withNarrower = (projection: Projection, value: string | number): (string | number)[] =>
  typeof value === "number" ? [...relay(projection, new Set([value]), "concept")] : [value];

export interface Matched {
  rowIds: readonly number[];
  /** The photographic processes that the words name. */
  processes?: readonly string[];
  /** Where the words must stand. Default: anywhere. */
  field?: SearchField;
}

/**
 * How well a record matches one clause; 0 for not at all. It matches by its own words, by those of its physical
 * images, or by the name of an actor or concept that it points to.
 */
export function scorer(projection: Projection, { rowIds, processes = [], field }: Matched): (n: number) => number {
  const { columns, audience, shown } = projection;
  const scores = new Uint8Array(columns.size);
  const named = new Set<number>();
  for (const rowId of rowIds) {
    const [n, zone] = [Math.floor(rowId / ZONE_SPAN), rowId % ZONE_SPAN];
    const kind = columns.kindOf(n);
    if (!kind || (zone >= zones.staff && audience === "public")) continue;
    const isName = zone === zones.name || zone === zones.staffName;
    if (isName && (isAuthority(kind) || kind === "acquisition") && !columns.has(n, marks.removed)) named.add(n);
    if (!shown[n] || (field && !(field === "title" && isName))) continue;
    const weight = isName ? weights.name : weights.text;
    const item = isPhysical(kind) ? (columns.parent[n] ?? n) : n;
    scores[n] = Math.max(scores[n] ?? 0, weight);
    scores[item] = Math.max(scores[item] ?? 0, weight);
  }
  if (field === "title" || (named.size === 0 && processes.length === 0)) return (n) => scores[n] ?? 0;

  relay(projection, named);
  const facets: readonly string[] | undefined = field && searchFields[field];
  const links = columns.terms.marks(
    [...named, ...processes]
      .flatMap((value) => columns.terms.withValue(value))
      .filter(({ facet, flags }) =>
        facets ? facets.includes(facet) : flags & termFlags.searched || facet === "process",
      ),
  );
  return (n) => (scores[n] ?? 0) + (projection.terms.holdsAny(n, links) ? weights.linked : 0);
}
