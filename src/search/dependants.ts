// Which records must be worked out again when some have changed.
import { isAuthorityKind, isPhysicalKind, kinds, physicalKinds } from "../model/elements/kinds.ts";
import { termFlags } from "../model/search/entry.ts";
import { type IndexColumns, kindMask } from "./columns.ts";
import type { NumberSet } from "./typed-arrays.ts";

/** The kinds whose changes can reach any number of items. There are few records of these. */
export const isContainerKind = kindMask(
  kinds.filter((kind) => kind !== "item" && !isPhysicalKind(kind) && !isAuthorityKind(kind)),
);
const isImage = kindMask(physicalKinds);

/** Adds all that stand under the tops or are guarded by them, however indirectly. It takes a pass over all records. */
export function addDescendants(columns: IndexColumns, roots: ReadonlySet<number>, affected: NumberSet): void {
  const { size, kind, parent, ownTerms, terms } = columns;
  const reached = new Uint8Array(size);
  const restrictingTerms = new Uint8Array(terms.all.length);
  let hasRestrictingTerms = false;
  const visit = (n: number) => {
    reached[n] = 1;
    affected.add(n);
    for (const { id, flags } of terms.withValue(n)) {
      if (!(flags & (termFlags.restrictionSource | termFlags.shelf))) continue;
      restrictingTerms[id] = 1;
      hasRestrictingTerms = true;
    }
  };
  const depends = (n: number) =>
    reached[parent[n] ?? 0] === 1 || (hasRestrictingTerms && ownTerms.containsAny(n, restrictingTerms));

  const containers: number[] = [];
  for (let n = 1; n < size; n++) if (isContainerKind[kind[n] ?? 0]) containers.push(n);
  for (let frontier = [...roots]; frontier.length > 0; frontier = containers.filter((n) => !reached[n] && depends(n))) {
    for (const n of frontier) visit(n);
  }
  for (let n = 1; n < size; n++) if (depends(n)) affected.add(n);
}

/** An item and its physical images go together, and a copy takes on its source's restrictions, even from another item. */
export function addItemsAndImages({ kind, parent, physicalImages, copies }: IndexColumns, affected: NumberSet): void {
  for (const n of affected.list) {
    if (isImage[kind[n] ?? 0] && parent[n]) affected.add(parent[n]);
    for (const image of physicalImages.get(n)) affected.add(image);
    for (const copy of copies.get(n)) affected.add(copy);
  }
}
