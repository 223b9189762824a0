// Turns the full-text rows that match one word or phrase into scored records. A record matches by its own words, by
// those of its physical images, or by the name of an authority that it links to.
import { authorityKinds, type Kind, physicalKinds } from "../model/elements/kinds.ts";
import { termFlags, ZONE_COUNT, zones } from "../model/search/entry.ts";
import { type SearchField, searchFields } from "../model/search/fields.ts";
import { kindMask, kindNumber, recordFlags } from "./columns.ts";
import type { Projection } from "./projection.ts";
import { ScratchBuffer } from "./typed-arrays.ts";

/** What a match adds to relevance: in the record's own title or name, in a linked authority's name, or elsewhere. */
const weights = { name: 4, linked: 2, text: 1 };
const isFoundByName = kindMask([...authorityKinds, "acquisition"]);
const isPhysicalImage = kindMask(physicalKinds);
const isNameZone = Uint8Array.from({ length: ZONE_COUNT }, (_, zone) =>
  Number(zone === zones.name || zone === zones.staffName),
);
const ITEM = kindNumber("item");
const scratch = new ScratchBuffer();

/**
 * Adds to the set the authorities and acquisitions that link to a member, repeatedly. So a concept brings in its
 * narrower concepts, and a donor brings in their acquisitions.
 */
function expandThroughLinks(projection: Projection, matchedNames: Set<number>, onlyKind?: Kind): Set<number> {
  const { columns } = projection;
  for (const target of matchedNames) {
    for (const n of columns.linkingRecords.get(target) ?? []) {
      if (matchedNames.has(n) || columns.has(n, recordFlags.removed) || (onlyKind && columns.kindOf(n) !== onlyKind))
        continue;
      // `linkingRecords` also has former links, and links that this audience may not see.
      const hasLink = projection.ownTerms(n).some(({ flags, value }) => flags & termFlags.searched && value === target);
      if (hasLink) matchedNames.add(n);
    }
  }
  return matchedNames;
}

/** A facet's value and, if it is a concept, all that are narrower. */
export const withNarrower = (projection: Projection, value: string | number): (string | number)[] =>
  typeof value === "number" ? [...expandThroughLinks(projection, new Set([value]), "concept")] : [value];

export interface ClauseMatch {
  /** The matching full-text rows. A row id is `n * ZONE_COUNT + zone`. */
  rowIds: ArrayLike<number>;
  /** The photographic processes that the words name. */
  processes?: readonly string[];
  /** Where the words must stand. Default: anywhere. */
  field?: SearchField;
}

/**
 * The records of the wanted kinds that match by their own words or their physical images', with a weight for each, and
 * the authorities and acquisitions whose name matches.
 */
function directMatches(projection: Projection, { rowIds, field }: ClauseMatch, wanted: Uint8Array) {
  const { columns, audience, visibleKind } = projection;
  const { kind: kinds, parent } = columns;
  // A row can add two records: a physical image and its item.
  const records = new Int32Array(rowIds.length * 2);
  const recordWeights = new Uint8Array(rowIds.length * 2);
  const matchedNames = new Set<number>();
  // In a search by field, the record's own words count only for the title.
  const nameWeight = !field || field === "title" ? weights.name : 0;
  const textWeight = field ? 0 : weights.text;
  const isVisibleZone = Uint8Array.from(isNameZone, (_, zone) => Number(zone < zones.staff || audience === "staff"));
  const wantsItems = wanted[ITEM] === 1;
  let length = 0;
  for (let at = 0; at < rowIds.length; at++) {
    const rowId = rowIds[at] ?? 0;
    const n = (rowId / ZONE_COUNT) | 0;
    const zone = (rowId - n * ZONE_COUNT) | 0;
    if (!isVisibleZone[zone]) continue;
    const kind = kinds[n] ?? 0;
    if (isNameZone[zone] && isFoundByName[kind] && !columns.has(n, recordFlags.removed)) matchedNames.add(n);
    const weight = isNameZone[zone] ? nameWeight : textWeight;
    if (!weight || !visibleKind[n]) continue;
    if (isNameZone[zone] && isPhysicalImage[kind] && projection.hidesFileName(n)) continue;
    if (wanted[kind]) {
      recordWeights[length] = weight;
      records[length++] = n;
    }
    if (!wantsItems || !isPhysicalImage[kind]) continue;
    recordWeights[length] = weight;
    records[length++] = parent[n] ?? n;
  }
  return { records: records.subarray(0, length), recordWeights, matchedNames };
}

/** What matches one clause: the `records` that match directly, and any record that has one of the `linkTerms`. */
export function matchClause(projection: Projection, matched: ClauseMatch, kinds: readonly Kind[]) {
  const { columns, terms } = projection;
  const { processes = [], field } = matched;
  const { records, recordWeights, matchedNames } = directMatches(projection, matched, kindMask(kinds));
  const facets: readonly string[] | undefined = field && searchFields[field];
  const linkedValues = field === "title" ? [] : [...expandThroughLinks(projection, matchedNames), ...processes];
  const linkTerms = linkedValues
    .flatMap((value) => columns.terms.withValue(value))
    .filter(({ facet, flags }) =>
      facets ? facets.includes(facet) : flags & termFlags.searched || facet === "process",
    );

  /**
   * Returns a function that scores a record, with 0 for no match. Scorers share a buffer, so only the latest is valid.
   */
  function createScorer(): (n: number) => number {
    const scores = scratch.cleared(columns.size);
    for (let at = 0; at < records.length; at++) {
      const n = records[at] ?? 0;
      scores[n] = Math.max(scores[n] ?? 0, recordWeights[at] ?? 0);
    }
    const linkMask = linkTerms.length > 0 ? columns.terms.mask(linkTerms) : undefined;
    return (n) => (scores[n] ?? 0) + (linkMask && terms.containsAny(n, linkMask) ? weights.linked : 0);
  }
  return { records, linkTerms, createScorer };
}
