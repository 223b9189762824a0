// Turns the full-text rows that match one word or phrase into scored records. A record matches by its own words, by
// those of its physical images, by the name of an authority that it links to, or by its date.
import { authorityKinds, type Kind, physicalKinds } from "../model/elements/kinds.ts";
import { termFlags, ZONE_COUNT, zones } from "../model/search/entry.ts";
import { type SearchField, searchFields } from "../model/search/fields.ts";
import type { LanguageSet } from "../model/search/languages.ts";
import type { QueryDate } from "../model/search/query-dates.ts";
import { kindMask, kindNumber, recordFlags } from "./columns.ts";
import { PointCollector, type ScoredRecords } from "./point-collector.ts";
import type { Projection } from "./projection.ts";
import { yearOfDay } from "./sort-keys.ts";
import { grades } from "./word-variants.ts";

/** Where a match stands: in the record's own title or name, in a linked authority's name, or elsewhere. */
const places = { name: 4, linked: 2, text: 1 };
/** A record whose date only overlaps the years asked for is found if it spans no more years than this. */
const MAX_OVERLAPPING_YEARS = 10;
const isFoundByName = kindMask([...authorityKinds, "acquisition"]);
const isPhysicalImage = kindMask(physicalKinds);
const isNameZone = Uint8Array.from({ length: ZONE_COUNT }, (_, zone) =>
  Number(zone === zones.name || zone === zones.staffName),
);
const ITEM = kindNumber("item");
/** A shift is several times as fast as a division. */
const ZONE_BITS = Math.log2(ZONE_COUNT);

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

export interface MatchedRows {
  /** A row id is `n * ZONE_COUNT + zone`. */
  rowIds: Uint32Array;
  grade: number;
  /** The rows count only in collections of these languages. */
  languages: LanguageSet;
  namesOnly?: true;
}

export interface WordMatch {
  type: "word";
  rows: MatchedRows[];
  /** The photographic processes that the word names. */
  processes?: readonly string[];
  /** The date that it names. */
  date?: QueryDate;
  /** Where the word must stand. Default: anywhere. */
  field?: SearchField;
}

interface MatchContext {
  projection: Projection;
  /** A lookup table by kind number. */
  wanted: Uint8Array;
  field: SearchField | undefined;
  found: PointCollector;
}

/**
 * Adds the records that match by their own words or their physical images'. Returns the authorities and acquisitions
 * whose name matches.
 */
function addDirectMatches({ projection, wanted, field, found }: MatchContext, rows: MatchedRows): Set<number> {
  const { columns, audience, visibleKind, languages } = projection;
  const { kind: kinds, parent } = columns;
  const { rowIds, grade } = rows;
  const matchedNames = new Set<number>();
  // In a search by field, the record's own words count only for the title.
  const namePlace = !field || field === "title" ? places.name : 0;
  const textPlace = field || rows.namesOnly ? 0 : places.text;
  const firstHiddenZone = audience === "staff" ? ZONE_COUNT : zones.staff;
  const wantsItems = wanted[ITEM] === 1;
  const holdsEverywhere = languages.allUseOneOf(rows.languages);
  const mayLeadToHit = wanted.map(
    (isWanted, kind) => isWanted || isFoundByName[kind] || Number(wantsItems && isPhysicalImage[kind]),
  );
  for (let at = 0; at < rowIds.length; at++) {
    const rowId = rowIds[at] ?? 0;
    const n = rowId >>> ZONE_BITS;
    const kind = kinds[n] ?? 0;
    if (!mayLeadToHit[kind]) continue;
    const zone = rowId - (n << ZONE_BITS);
    if (zone >= firstHiddenZone || !(holdsEverywhere || languages.hasTextIn(n, rows.languages))) continue;
    if (isNameZone[zone] && isFoundByName[kind] && !columns.has(n, recordFlags.removed)) matchedNames.add(n);
    const place = isNameZone[zone] ? namePlace : textPlace;
    if (!place || !visibleKind[n]) continue;
    if (isNameZone[zone] && isPhysicalImage[kind] && projection.hidesPicture(n)) continue;
    if (wanted[kind]) found.add(n, grade, place);
    if (wantsItems && isPhysicalImage[kind]) found.add(parent[n] ?? n, grade, place);
  }
  return matchedNames;
}

/** Adds the records that link to one of these authorities, or have one of these processes. */
function addLinkedMatches(context: MatchContext, values: readonly (string | number)[], grade: number): void {
  if (values.length === 0) return;
  const { projection, wanted, field, found } = context;
  const { columns, visibleKind } = projection;
  const facets: readonly string[] | undefined = field && searchFields[field];
  const linkTerms = values
    .flatMap((value) => columns.terms.withValue(value))
    .filter(({ facet, flags }) =>
      facets ? facets.includes(facet) : flags & termFlags.searched || facet === "process",
    );
  if (linkTerms.length === 0) return;
  const mask = columns.terms.mask(linkTerms);
  const kinds = [...wanted.keys()].filter((kind) => wanted[kind]);
  const candidates = projection.candidatesFor(kinds, linkTerms);
  for (let at = 0; at < candidates.length; at++) {
    const n = candidates[at] ?? 0;
    if (wanted[visibleKind[n] ?? 0] && projection.stillHasAny(n, mask)) found.add(n, grade, places.linked);
  }
}

function addDatedRecords({ projection, wanted, found }: MatchContext, date: QueryDate): void {
  const { visibleKind, columns } = projection;
  const { day, lastDay } = projection.keys;
  const { firstDay: from, lastDay: to, isWholeYears } = date;
  for (let n = 1; n < columns.size; n++) {
    const first = day[n] ?? 0;
    const last = lastDay[n] ?? 0;
    if (last < from || first > to || !wanted[visibleKind[n] ?? 0]) continue;
    if (first >= from && last <= to) found.add(n, grades.dated, places.name);
    else if (isWholeYears && yearOfDay(last) - yearOfDay(first) < MAX_OVERLAPPING_YEARS)
      found.add(n, grades.loose, places.text);
  }
}

function findMatches(projection: Projection, word: WordMatch, kinds: readonly Kind[]): ScoredRecords {
  const found = new PointCollector(projection.columns.size);
  const context = { projection, wanted: kindMask(kinds), field: word.field, found };
  for (const rows of word.rows) {
    if (rows.rowIds.length === 0) continue;
    const matchedNames = addDirectMatches(context, rows);
    addLinkedMatches(context, [...expandThroughLinks(projection, matchedNames)], rows.grade);
  }
  addLinkedMatches(context, word.processes ?? [], grades.exact);
  if (word.date) addDatedRecords(context, word.date);
  return found.result();
}

/** The result is shared, so nobody may alter it. */
export const matchWord = (projection: Projection, word: WordMatch, kinds: readonly Kind[]): ScoredRecords =>
  projection.matchCache.getOrCompute([word, kinds], () => findMatches(projection, word, kinds));
