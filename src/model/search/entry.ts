// What search keeps of one record. It holds no words of other records, so renaming one rewrites only its own entry.
import { yearOf } from "../dates/bounds.ts";
import { elementsOf } from "../elements/by-kind.ts";
import type { Elements } from "../elements/declare.ts";
import { isAuthority } from "../elements/kinds.ts";
import { type Leaf, leavesOf, type Withheld, without } from "../elements/walk.ts";
import { liftsOn } from "../gate/restrictions.ts";
import { creativeCommons } from "../gate/rights.ts";
import { chosen } from "../lists/value-list.ts";
import { profileIn } from "../profiles/validate.ts";
import { exactNamesOf } from "../records/lookup.ts";
import { codeOf, type Described, dateOf, isOriginal, titleOf } from "../records/naming.ts";
import { rolesIn } from "./fields.ts";
import { naturalKey, tokens } from "./fold.ts";

/** The parts of a record's text that are indexed apart. The public searches the first two. */
export const zones = { name: 0, text: 1, staff: 2, staffName: 3 } as const;
export const ZONE_SPAN = 4;

/**
 * A value that search counts or follows.
 * - `value`: a text, or the number of a linked record.
 * - `inheritedAs`: the inherited element that it belongs to, or "".
 */
export type Term = [facet: string, value: string | number, inheritedAs: string, flags: number];

export const termFlags = { staffOnly: 1, guard: 2, searched: 4, shelf: 8, source: 16 } as const;

/** What a record is sorted and dated by. */
export interface Keys {
  code?: string;
  title?: string;
  /** The bounds of its date as YYYYMMDD; null for an open end. */
  days?: [number | null, number | null];
  original?: true;
}

export interface Entry extends Keys {
  /** In place of the others for the public, where a profile withholds what they are made from. */
  publicKeys?: Keys;
  /** The days on which its own restrictions stop hiding the record and the images, as YYYYMMDD. */
  lifts?: [record: number, images: number];
  picture?: true;
  /** A scheme or a group of concepts. */
  structure?: true;
  /** A place with coordinates. */
  located?: true;
  terms: Term[];
}

export const dayNumber = (day: string) =>
  day === "" ? 0 : yearOf(day) * 10_000 + Number(day.slice(-5).replace("-", ""));

/** Stands between two values, so that no phrase runs from one into the next. No query can hold it. */
const BREAK = " ¶ ";

/** A whole name as one token, by which an import finds its record. No query can hold it either. */
export const exactToken = (name: string) => `¶${name.slice(0, 300).replace(/[^\p{L}\p{N}]/gu, "·")}`;

function zoneOf({ staffOnly, searched }: Leaf, { kind }: Described): number {
  if (searched !== "name") return staffOnly ? zones.staff : zones.text;
  if (!staffOnly) return zones.name;
  return isAuthority(kind) ? zones.staffName : zones.staff;
}

function wordsOf(leaf: Leaf): string | undefined {
  if (leaf.searched === "never") return undefined;
  if (leaf.type === "text" || leaf.type === "url") return leaf.value;
  if (leaf.type === "date") return leaf.value.text;
  return leaf.type === "choice" ? chosen(leaf.value) : undefined;
}

function termOf(leaf: Leaf, inheritedAs: string, numberOf: (id: string) => number): Term | undefined {
  const facet = leaf.element.facet ?? "";
  const staffOnly = leaf.staffOnly ? termFlags.staffOnly : 0;
  if (leaf.type === "link") {
    const named = leaf.element.to.some((kind) => isAuthority(kind) || kind === "acquisition");
    const flags =
      staffOnly |
      (leaf.element.guards ? termFlags.guard : 0) |
      (named && leaf.searched !== "never" ? termFlags.searched : 0) |
      (leaf.top === "shelvedIn" ? termFlags.shelf : 0) |
      (leaf.top === "source" ? termFlags.source : 0);
    return [facet, numberOf(leaf.value), inheritedAs, flags];
  }
  if (facet && leaf.type === "choice") return [facet, chosen(leaf.value), inheritedAs, staffOnly];
  if (facet && (leaf.type === "text" || leaf.type === "url")) return [facet, leaf.value, inheritedAs, staffOnly];
  // Says only that the record has a value of its own, and so inherits none.
  return inheritedAs ? ["", "", inheritedAs, staffOnly] : undefined;
}

/** What the index needs to tell "depicted" from "related", and to know whose choice of licence holds. */
function workingTerms(record: Described): [facet: string, value: string, isLink?: true][] {
  const { kind, document } = record;
  const terms = rolesIn(record).map(([facet, id]): [string, string, true?] => [facet, id, true]);
  if ("authorisation" in document && document.authorisation) {
    terms.push(["licence:chosen", creativeCommons(document.authorisation)]);
  }
  if (kind === "collection" && document.profile) terms.push(["profile:used", document.profile]);
  if (kind === "profile" && document.name) terms.push([`extends:${profileIn(document).extends}`, document.name]);
  return terms;
}

const shownOf = (record: Described, withheld: Withheld) =>
  ({ kind: record.kind, document: without(record.kind, record.document, withheld) }) as Described;

function keysOf(record: Described): Keys {
  const keys: Keys = {};
  const [code, title, date] = [codeOf(record), titleOf(record), dateOf(record)];
  const bound = (day: string | undefined) => (day ? dayNumber(day) : null);
  if (code) keys.code = naturalKey(code);
  if (title) keys.title = naturalKey(title);
  if (date) keys.days = [bound(date.earliest), bound(date.latest)];
  if (isOriginal(record)) keys.original = true;
  return keys;
}

/** A record's entry, and its tokens in each zone. */
export function entryOf(
  record: Described,
  numberOf: (id: string) => number,
  withheld?: Withheld,
): { entry: Entry; words: string[] } {
  const elements: Elements = elementsOf[record.kind];
  const texts: string[][] = [[], [], [], exactNamesOf(record).map(exactToken)];
  const terms: Term[] = [];
  let partlyWithheld = false;
  for (const leaf of leavesOf(record.kind, record.document, withheld)) {
    const words = wordsOf(leaf);
    if (words) texts[zoneOf(leaf, record)]?.push(tokens(words).join(" "));
    const top = elements[leaf.top];
    const term = termOf(leaf, top?.inherited ? leaf.top : "", numberOf);
    if (term) terms.push(term);
    if (!leaf.staffOnly || top?.staffOnly) continue;
    partlyWithheld ||= !top?.automatic;
    // A value that is withheld still stands in the way of the parent's.
    if (top?.inherited) terms.push(["", "", leaf.top, 0]);
  }

  const working = workingTerms(record);
  const open = working.length > 0 && withheld ? workingTerms(shownOf(record, withheld)) : working;
  for (const [facet, value, isLink] of working) {
    const isOpen = open.some((each) => each[0] === facet && each[1] === value);
    terms.push([facet, isLink ? numberOf(value) : value, "", isOpen ? 0 : termFlags.staffOnly]);
  }

  const keys = keysOf(record);
  const entry: Entry = Object.assign({ terms }, keys);
  if (withheld && partlyWithheld) {
    const shown = keysOf(shownOf(record, withheld));
    if (JSON.stringify(shown) !== JSON.stringify(keys)) entry.publicKeys = shown;
  }
  const [hidden, imagesHidden] = [liftsOn(record.document, "hide record"), liftsOn(record.document, "hide images")];
  if (hidden || imagesHidden) entry.lifts = [dayNumber(hidden), dayNumber(imagesHidden)];
  if (record.kind === "digital-file" && record.document.stored?.colour) entry.picture = true;
  if (record.kind === "concept" && record.document.structure) entry.structure = true;
  if (record.kind === "concept" && record.document.coordinates) entry.located = true;
  return { entry, words: texts.map((zone) => zone.join(BREAK)) };
}
