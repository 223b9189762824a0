// OAI-PMH datestamps. A record's public view also shows its ancestors, its physical images and what they link to, so a
// change to any of those counts as a change to the record.
import { termFlags } from "../model/search/entry.ts";
import { kindNumber } from "./columns.ts";
import type { Projection } from "./projection.ts";

const WORK = kindNumber("work");

/**
 * Returns a function that gives a record's datestamp in seconds: its last change, or for a record that is no longer
 * public the time of its withdrawal. The function is valid until the index changes.
 */
export function createDatestampLookup({ columns, visibility, visibleKind }: Projection): (n: number) => number {
  const ancestorTimes = new Map<number, number>();

  const { starts, ends, values } = columns.ownTerms;

  /** The last change to the record or to anything that it links to publicly. `visitedWorks` guards against cycles. */
  function lastChangeWithLinks(n: number, visitedWorks?: number[]): number {
    let latest = visibility.lastChangedAt(n);
    for (let at = starts[n] ?? 0, end = ends[n] ?? 0; at < end; at++) {
      const term = columns.terms.all[values[at] ?? 0];
      if (!term || term.flags & termFlags.staffOnly || typeof term.value !== "number") continue;
      latest = Math.max(latest, visibility.lastChangedAt(term.value));
      // A view names a work's makers and place too.
      if (columns.kind[term.value] !== WORK || visitedWorks?.includes(term.value)) continue;
      visitedWorks ??= [];
      visitedWorks.push(term.value);
      latest = Math.max(latest, lastChangeWithLinks(term.value, visitedWorks));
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
    if (!visibleKind[n]) return columns.withdrawals.get(n)?.at ?? 0;
    let latest = Math.max(lastChangeWithLinks(n), lastAncestorChange(n));
    for (const image of columns.physicalImages.get(n)) latest = Math.max(latest, lastChangeWithLinks(image));
    return latest;
  };
}
