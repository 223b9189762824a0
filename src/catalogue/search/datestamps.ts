import { termFlags } from "../../model/search/entry.ts";
import { kindNumber } from "./columns.ts";
import type { Projection } from "./projection.ts";

const WORK = kindNumber("work");

/**
 * For a record, the last change to anything that its public view is made from, or when it was withdrawn. In seconds.
 * The function holds until the index changes.
 */
export function datestampsIn({ columns, standing, shown }: Projection): (n: number) => number {
  const lines = new Map<number, number>();

  function withLinked(n: number): number {
    const parts = [n];
    let latest = standing.lastMoved(n);
    for (const part of parts) {
      for (const { value } of columns.termsOf(part, termFlags.staffOnly)) {
        if (typeof value !== "number") continue;
        latest = Math.max(latest, standing.lastMoved(value));
        // A view names a work's makers and place too.
        if (columns.kind[value] === WORK && !parts.includes(value)) parts.push(value);
      }
    }
    return latest;
  }

  function ofLineAbove(n: number): number {
    const parent = columns.parent[n];
    if (!parent) return 0;
    const latest = lines.get(parent) ?? Math.max(withLinked(parent), ofLineAbove(parent));
    lines.set(parent, latest);
    return latest;
  }

  return (n) =>
    shown[n]
      ? Math.max(withLinked(n), ofLineAbove(n), ...columns.physicalImages.get(n).map(withLinked))
      : (columns.withdrawals.get(n)?.at ?? 0);
}
