// What the public gains of one record through a change, found by comparing the gate's answers before and after it.
import { uncoversCroppedPart } from "../adjustments/changes.ts";
import { elementsOf } from "../elements/by-kind.ts";
import type { Elements } from "../elements/declare.ts";
import { isAuthorityKind } from "../elements/kinds.ts";
import { type Leaf, leavesOf } from "../elements/walk.ts";
import type { CatalogueRecord } from "../records/record.ts";
import type { TypedDocument } from "../records/summary.ts";
import type { Obstacle } from "./obstacles.ts";
import { NO_END_DATE, type RestrictionEffect } from "./restrictions.ts";
import type { PublicView } from "./view.ts";

/** A record at one moment, with the gate's answers about it. */
export interface Exposure {
  record: CatalogueRecord;
  view: PublicView | undefined;
  obstacles: Obstacle[];
}

export interface Revealed {
  /** In words, such as "the images" or an element's label. */
  parts: string[];
  /** The names, terms and works that it newly shows. Those that the change itself typed in are left out. */
  names: string[];
}

export const WHOLE_RECORD = "the record";

const levels: { part: string; barredBy: RestrictionEffect[] }[] = [
  { part: WHOLE_RECORD, barredBy: ["hide record"] },
  { part: "the images", barredBy: ["hide record", "hide images"] },
  { part: "the download", barredBy: ["hide record", "hide images", "no download"] },
];

/** The day on which the last of these obstacles lifts; "" if there is none. */
function opensOn({ obstacles }: Exposure, effects: RestrictionEffect[]): string {
  const days = obstacles.filter(({ effect }) => effects.includes(effect)).map(({ until }) => until ?? NO_END_DATE);
  return days.sort().at(-1) ?? "";
}

/** What opens sooner than it would have. A part that opens together with the one before it goes without saying. */
function accessGained(before: Exposure, after: Exposure): string[] {
  const gained = new Map<string, string>();
  for (const { part, barredBy } of levels) {
    const day = opensOn(after, barredBy);
    const isSooner = day < opensOn(before, barredBy);
    if (isSooner && !gained.has(day)) gained.set(day, day ? `${part}, from ${day}` : part);
  }
  return [...gained.values()];
}

const leavesIn = (record: TypedDocument | undefined) => (record ? leavesOf(record.kind, record.document) : []);
const valueKey = ({ value }: Leaf) => JSON.stringify(value);
const placedKey = (leaf: Leaf) => `${leaf.top} ${leaf.element.label} ${valueKey(leaf)}`;

/** The values of merged records that the public did not get. They may land in any element of the kept record. */
function hiddenValuesOf(merged: Exposure[], before: Exposure): Set<string> {
  const hidden = new Set(merged.flatMap(({ record }) => leavesIn(record)).map(valueKey));
  for (const { view } of [before, ...merged]) for (const leaf of leavesIn(view)) hidden.delete(valueKey(leaf));
  return hidden;
}

/**
 * Only what the catalogue held and kept back counts: a value that is typed into a public record is meant to show.
 * `merged` are the records, as they were, that the change merges into this one, and `successors` the ids of all the
 * records that it merges others into. An undo is `restoring` values, of which the public may have seen some just now.
 */
export function revealedBy(
  before: Exposure,
  after: Exposure,
  merged: Exposure[],
  successors: ReadonlySet<string>,
  restoring?: { lastShown: PublicView | undefined },
): Revealed {
  const { kind } = after.record;
  // A name has no access of its own: it shows when a public record does.
  const parts = isAuthorityKind(kind) ? [] : accessGained(before, after);
  if (!after.view) return { parts, names: [] };

  const shown = new Set(leavesIn(before.view).map(placedKey));
  const held = new Set(leavesIn(before.record).map(placedKey));
  const absorbed = hiddenValuesOf(merged, before);
  const added = leavesIn(after.view).filter((leaf) => !shown.has(placedKey(leaf)));
  const wasKeptBack = (leaf: Leaf) => held.has(placedKey(leaf)) || absorbed.has(valueKey(leaf));
  // An undo brings values back from the history, which the public does not see and nobody has just typed.
  const justShown = new Set(leavesIn(restoring?.lastShown).map(placedKey));
  const uncovered = added.filter((leaf) => wasKeptBack(leaf) || (restoring && !justShown.has(placedKey(leaf))));
  const repointed = added.filter((leaf) => leaf.type === "link" && successors.has(leaf.value));
  const names = [...uncovered, ...repointed].flatMap((leaf) =>
    leaf.type === "link" && leaf.element.to.some(isAuthorityKind) ? [leaf.value] : [],
  );
  if (!before.view) return { parts, names };

  const elements: Elements = elementsOf[kind];
  parts.push(...new Set(uncovered.map(({ top }) => elements[top]?.label ?? top)));
  if (before.view.advisory && !after.view.advisory) parts.push("the images, without their advisory");
  if (before.view.picture && after.view.picture && uncoversCroppedPart(before.record, after.record)) {
    parts.push("what was cropped away");
  }
  return { parts: [...new Set(parts)], names };
}
