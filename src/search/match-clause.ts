// From the words that the store matched to the records that they speak for.
import { authorityKinds, type Kind, physicalKinds } from "../model/elements/kinds.ts";
import { termFlags, ZONE_COUNT, zones } from "../model/search/entry.ts";
import { type SearchField, searchFields } from "../model/search/fields.ts";
import { kindMask, kindNumber, recordFlags } from "./columns.ts";
import type { Projection } from "./projection.ts";
import { ScratchBuffer } from "./typed-arrays.ts";

const weights = { name: 4, linked: 2, text: 1 };
const isFoundByName = kindMask([...authorityKinds, "acquisition"]);
const isImage = kindMask(physicalKinds);
const isNameZone = Uint8Array.from({ length: ZONE_COUNT }, (_, zone) =>
  Number(zone === zones.name || zone === zones.staffName),
);
const ITEM = kindNumber("item");
const scratch = new ScratchBuffer();

/** Adds the names and terms that point to a matched one, and so on: a narrower term, or a donor's acquisition. */
function expandThroughLinks(projection: Projection, named: Set<number>, only?: Kind): Set<number> {
  const { columns } = projection;
  for (const target of named) {
    for (const n of columns.relays.get(target) ?? []) {
      if (named.has(n) || columns.has(n, recordFlags.removed) || (only && columns.kindOf(n) !== only)) continue;
      if (projection.ownTerms(n).some(({ flags, value }) => flags & termFlags.searched && value === target))
        named.add(n);
    }
  }
  return named;
}

/** A facet's value and, if it is a concept, all that are narrower. */
export const withNarrower = (projection: Projection, value: string | number): (string | number)[] =>
  typeof value === "number" ? [...expandThroughLinks(projection, new Set([value]), "concept")] : [value];

export interface ClauseMatch {
  rowIds: ArrayLike<number>;
  /** The photographic processes that the words name. */
  processes?: readonly string[];
  /** Where the words must stand. Default: anywhere. */
  field?: SearchField;
}

/**
 * The records of the wanted kinds that match by their own words or their physical images', with a weight each, and
 * the names that match.
 */
function directMatches(projection: Projection, { rowIds, field }: ClauseMatch, wanted: Uint8Array) {
  const { columns, audience, shown } = projection;
  const { kind: kinds, parent } = columns;
  const [records, weighed] = [new Int32Array(rowIds.length * 2), new Uint8Array(rowIds.length * 2)];
  const named = new Set<number>();
  const [nameWeight, textWeight] = [field && field !== "title" ? 0 : weights.name, field ? 0 : weights.text];
  const isVisibleZone = Uint8Array.from(isNameZone, (_, zone) => Number(zone < zones.staff || audience === "staff"));
  const wantsItems = wanted[ITEM] === 1;
  let length = 0;
  for (let at = 0; at < rowIds.length; at++) {
    const rowId = rowIds[at] ?? 0;
    const n = (rowId / ZONE_COUNT) | 0;
    const zone = (rowId - n * ZONE_COUNT) | 0;
    if (!isVisibleZone[zone]) continue;
    const kind = kinds[n] ?? 0;
    if (isNameZone[zone] && isFoundByName[kind] && !columns.has(n, recordFlags.removed)) named.add(n);
    const weight = isNameZone[zone] ? nameWeight : textWeight;
    if (!weight || !shown[n]) continue;
    if (isNameZone[zone] && isImage[kind] && projection.hidesFileName(n)) continue;
    if (wanted[kind]) {
      weighed[length] = weight;
      records[length++] = n;
    }
    if (!wantsItems || !isImage[kind]) continue;
    weighed[length] = weight;
    records[length++] = parent[n] ?? n;
  }
  return { records: records.subarray(0, length), weighed, named };
}

/**
 * What matches one clause: `records` by their own words or by those of their physical images, and any record that
 * holds one of `links`, by the name of an actor or concept that it points to.
 */
export function matchClause(projection: Projection, matched: ClauseMatch, kinds: readonly Kind[]) {
  const { columns, terms } = projection;
  const { processes = [], field } = matched;
  const { records, weighed, named } = directMatches(projection, matched, kindMask(kinds));
  const facets: readonly string[] | undefined = field && searchFields[field];
  const links = (field === "title" ? [] : [...expandThroughLinks(projection, named), ...processes])
    .flatMap((value) => columns.terms.withValue(value))
    .filter(({ facet, flags }) =>
      facets ? facets.includes(facet) : flags & termFlags.searched || facet === "process",
    );

  /** How well a record matches; 0 for not at all. It holds until the next scorer is made. */
  function scorer(): (n: number) => number {
    const scores = scratch.cleared(columns.size);
    for (let at = 0; at < records.length; at++) {
      const n = records[at] ?? 0;
      scores[n] = Math.max(scores[n] ?? 0, weighed[at] ?? 0);
    }
    const linkMask = links.length > 0 ? columns.terms.mask(links) : undefined;
    return (n) => (scores[n] ?? 0) + (linkMask && terms.containsAny(n, linkMask) ? weights.linked : 0);
  }
  return { records, links, scorer };
}
