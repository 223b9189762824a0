// Which records must be worked out again when some have changed.
import { isAuthority, isPhysical, kinds, physicalKinds } from "../../model/elements/kinds.ts";
import { termFlags } from "../../model/search/entry.ts";
import type { NumberSet } from "./arrays.ts";
import { type Columns, kindsTable } from "./columns.ts";

/** The kinds whose changes can reach any number of items. There are few records of these. */
export const reachesFar = kindsTable(
  kinds.filter((kind) => kind !== "item" && !isPhysical(kind) && !isAuthority(kind)),
);
const isImage = kindsTable(physicalKinds);

/** Adds all that stand under the tops or are guarded by them, however indirectly. It takes a pass over all records. */
export function addBranches(columns: Columns, tops: ReadonlySet<number>, affected: NumberSet): void {
  const { size, kind, parent, ownTerms, terms } = columns;
  const reached = new Uint8Array(size);
  const guards = new Uint8Array(terms.all.length);
  let anyGuards = false;
  const reach = (n: number) => {
    reached[n] = 1;
    affected.add(n);
    for (const { id, flags } of terms.withValue(n)) {
      if (!(flags & (termFlags.guard | termFlags.shelf))) continue;
      guards[id] = 1;
      anyGuards = true;
    }
  };
  const depends = (n: number) => reached[parent[n] ?? 0] === 1 || (anyGuards && ownTerms.holdsAny(n, guards));

  const containers: number[] = [];
  for (let n = 1; n < size; n++) if (reachesFar[kind[n] ?? 0]) containers.push(n);
  for (let edge = [...tops]; edge.length > 0; edge = containers.filter((n) => !reached[n] && depends(n))) {
    for (const n of edge) reach(n);
  }
  for (let n = 1; n < size; n++) if (depends(n)) affected.add(n);
}

/** An item and its physical images go together, and a copy takes on its source's restrictions, even from another item. */
export function addKin({ kind, parent, physicalImages, copies }: Columns, affected: NumberSet): void {
  for (const n of affected.list) {
    if (isImage[kind[n] ?? 0] && parent[n]) affected.add(parent[n]);
    for (const image of physicalImages.get(n)) affected.add(image);
    for (const copy of copies.get(n)) affected.add(copy);
  }
}
