import { termFlags } from "../model/search/entry.ts";
import { kindNumber } from "./columns.ts";
import type { Projection } from "./projection.ts";

const WORK = kindNumber("work");

/**
 * For a record, the last change to anything that its public view is made from, or when it was withdrawn. In seconds.
 * The function holds until the index changes.
 */
export function createDatestampLookup({ columns, visibility, shown }: Projection): (n: number) => number {
  const ancestorTimes = new Map<number, number>();

  const { starts, ends, values } = columns.ownTerms;

  /** `works` are those that have been followed already. */
  function lastChangeWithLinks(n: number, works?: number[]): number {
    let latest = visibility.lastChangedAt(n);
    for (let at = starts[n] ?? 0, end = ends[n] ?? 0; at < end; at++) {
      const term = columns.terms.all[values[at] ?? 0];
      if (!term || term.flags & termFlags.staffOnly || typeof term.value !== "number") continue;
      latest = Math.max(latest, visibility.lastChangedAt(term.value));
      // A view names a work's makers and place too.
      if (columns.kind[term.value] !== WORK || works?.includes(term.value)) continue;
      works ??= [];
      works.push(term.value);
      latest = Math.max(latest, lastChangeWithLinks(term.value, works));
    }
    return latest;
  }

  function lastAncestorChange(n: number): number {
    const parent = columns.parent[n];
    if (!parent) return 0;
    const latest = ancestorTimes.get(parent) ?? Math.max(lastChangeWithLinks(parent), lastAncestorChange(parent));
    ancestorTimes.set(parent, latest);
    return latest;
  }

  return (n) => {
    if (!shown[n]) return columns.withdrawals.get(n)?.at ?? 0;
    let latest = Math.max(lastChangeWithLinks(n), lastAncestorChange(n));
    for (const image of columns.physicalImages.get(n)) latest = Math.max(latest, lastChangeWithLinks(image));
    return latest;
  };
}
