// The staff's filters `progress` and `changed`. All of an item's progress states are one term, whose value is their bit
// mask. So they add one number to each item, and one pass over the hits counts them all.
import { cardFieldNames } from "../model/profiles/card-layout.ts";
import {
  FILLED_FIELD_FACET,
  facetsOfSortableFields,
  type ProgressState,
  progressStates,
} from "../model/search/progress.ts";
import { type IndexColumns, recordFlags } from "./columns.ts";
import type { SortKeys } from "./sort-keys.ts";
import type { InternedTerm, TermDictionary } from "./term-dictionary.ts";
import { dayToSeconds, type VisibilityCache, visibilityFlags } from "./visibility-cache.ts";

const MASK_FACET = "progress:mask";
const NOT_PUBLIC = visibilityFlags.removed | visibilityFlags.draft | visibilityFlags.hidden;
const SECONDS_PER_DAY = 86_400;

const bitByState = new Map<string, number>(progressStates.map((state, at) => [state, 1 << at]));
const bitOf = (state: ProgressState) => bitByState.get(state) ?? 0;
const emptyBitByField = new Map<unknown, number>(cardFieldNames.map((name) => [name, bitOf(`no ${name}`)]));
const ALL_EMPTY = [...emptyBitByField.values()].reduce((all, bit) => all | bit);

const emptyBitByFacet = new Map(
  Object.entries(facetsOfSortableFields).map(([field, facet]): [string, number] => [
    facet,
    emptyBitByField.get(field) ?? 0,
  ]),
);
const emptyBitByInheritedElement = new Map([
  ["permanentLocation", bitOf("no location")],
  ["copyright", bitOf("no rights")],
]);

/** The part of a `Projection` that is needed here. */
interface ProgressSource {
  readonly columns: IndexColumns;
  readonly visibility: VisibilityCache;
  readonly keys: SortKeys;
}

interface Item {
  n: number;
  images: readonly number[];
  /** Its own terms, its physical images' and those that it inherits. */
  terms: readonly InternedTerm[];
  hasChosenLicence: boolean;
}

function emptyFieldBits({ columns, keys }: ProgressSource, { n, images, terms, hasChosenLicence }: Item): number {
  let filled = hasChosenLicence ? bitOf("no rights") : 0;
  for (const { facet, value, inheritedAs } of terms) {
    const bit = facet === FILLED_FIELD_FACET ? emptyBitByField.get(value) : emptyBitByFacet.get(facet);
    filled |= bit ?? 0;
    if (inheritedAs) filled |= emptyBitByInheritedElement.get(inheritedAs) ?? 0;
  }
  const isDatedOriginal = (image: number) => columns.has(image, recordFlags.dated) && keys.isOriginal(image);
  if (columns.has(n, recordFlags.dated) || images.some(isDatedOriginal)) filled |= bitOf("no date");
  if (keys.code[n]) filled |= bitOf("no code");
  if (keys.title[n]) filled |= bitOf("no title");
  return ALL_EMPTY & ~filled;
}

function visibilityBits({ columns, visibility }: ProgressSource, { n, images }: Item): number {
  if (visibility.flagsOf(n) & NOT_PUBLIC) return bitOf("not public");
  const isHiddenScan = (image: number) => columns.has(image, recordFlags.picture) && visibility.flagsOf(image) !== 0;
  return bitOf("public") | (images.some(isHiddenScan) ? bitOf("scan not public") : 0);
}

export function progressTermId(source: ProgressSource, item: Item): number {
  const empty = emptyFieldBits(source, item);
  const lacksTitleOrDate = (empty & (bitOf("no title") | bitOf("no date"))) !== 0;
  const mask = empty | visibilityBits(source, item) | bitOf(lacksTitleOrDate ? "not described" : "described");
  // As text, since a number would stand for a linked record.
  return source.columns.terms.baseIdFor(MASK_FACET, String(mask));
}

/** An item is in the state if it has any of these terms. No record has one in the public's projection. */
export function termsInState(terms: TermDictionary, state: string | number): InternedTerm[] {
  const bit = bitByState.get(String(state)) ?? 0;
  return (terms.byFacet.get(MASK_FACET) ?? []).filter(({ value }) => Number(value) & bit);
}

/** The number of hits in each state, and with a scan. `termCounts` are the hits' counts by term id. */
export function countProgress(terms: TermDictionary, termCounts: Int32Array): Record<string, number> {
  const countOf = (some: readonly InternedTerm[]) => some.reduce((sum, { id }) => sum + (termCounts[id] ?? 0), 0);
  const byState = progressStates.map((state) => [state, countOf(termsInState(terms, state))]);
  const scanned = countOf(terms.withValue("yes").filter(({ facet }) => facet === "image"));
  return { ...Object.fromEntries(byState), scanned };
}

/** Keeps the records that were saved, or had a physical image saved, today or in so many days before it. */
export function filterByChange({ columns, visibility: { today } }: ProgressSource, numbers: Int32Array, days: number) {
  const since = dayToSeconds(today) - days * SECONDS_PER_DAY;
  const {
    changedAt,
    physicalImages: { starts, ends, values },
  } = columns;
  return numbers.filter((n) => {
    let latest = changedAt[n] ?? 0;
    for (let at = starts[n] ?? 0, end = ends[n] ?? 0; at < end; at++) {
      latest = Math.max(latest, changedAt[values[at] ?? 0] ?? 0);
    }
    return latest >= since;
  });
}
