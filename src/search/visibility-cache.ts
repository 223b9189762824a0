// The rules of `obstaclesTo`, over numbers: the index must tell for a million records at once which are public.
// A test holds the two to the same answers, and every hit passes the gate itself before it is shown.
import { termFlags } from "../model/search/entry.ts";
import { type IndexColumns, recordFlags } from "./columns.ts";
import { growArray } from "./typed-arrays.ts";

export const visibilityFlags = { removed: 1, draft: 2, hidden: 4, imagesHidden: 8 } as const;
const COMPUTED = 128;
const RESTRICTIONS = visibilityFlags.hidden | visibilityFlags.imagesHidden;

const dayToSeconds = (day: number) =>
  Date.UTC(Math.floor(day / 10_000), (Math.floor(day / 100) % 100) - 1, day % 100) / 1000;

/** What each record inherits from its ancestors and guards, on one day. Worked out on demand and remembered. */
export class VisibilityCache {
  today = 0;
  private visibilityFlags = new Uint8Array(0);
  /** 0 until it is known. */
  private changeTimes = new Uint32Array(0);

  constructor(private readonly columns: IndexColumns) {}

  /** Gives the records whose own restrictions stand otherwise on the new day. */
  setToday(today: number): number[] {
    if (today === this.today) return [];
    const before = this.today;
    this.today = today;
    this.invalidateTimes();
    return [...this.columns.lifts].flatMap(([n, days]) =>
      days.some((day) => day > before !== day > today) ? [n] : [],
    );
  }

  flagsOf(n: number): number {
    if (!((this.visibilityFlags[n] ?? 0) & COMPUTED)) this.computeFlags(n);
    return (this.visibilityFlags[n] ?? 0) & ~COMPUTED;
  }

  /** The last time that the record or anything above it was changed, or had a restriction lift. In seconds. */
  lastChangedAt(n: number): number {
    return this.changeTimes[n] || this.computeChangeTime(n);
  }

  invalidate(n: number): void {
    if (n < this.visibilityFlags.length) this.visibilityFlags[n] = 0;
    if (n < this.changeTimes.length) this.changeTimes[n] = 0;
  }

  invalidateTimes(): void {
    this.changeTimes = new Uint32Array(0);
  }

  private computeFlags(n: number): void {
    const { columns, today } = this;
    this.visibilityFlags = growArray(this.visibilityFlags, columns.size);
    // Until the answer is known, a circle that leads back here finds the record hidden.
    this.visibilityFlags[n] = COMPUTED | visibilityFlags.hidden;

    let found =
      (columns.has(n, recordFlags.removed) ? visibilityFlags.removed : 0) |
      (columns.has(n, recordFlags.approved) ? 0 : visibilityFlags.draft);
    const lifts = columns.lifts.get(n);
    if (lifts)
      found |= (lifts[0] > today ? visibilityFlags.hidden : 0) | (lifts[1] > today ? visibilityFlags.imagesHidden : 0);
    const parent = columns.parent[n];
    if (parent) found |= this.flagsOf(parent);
    for (const { flags, value } of columns.termsOf(n)) {
      if (flags & termFlags.restrictionSource && typeof value === "number") found |= this.flagsOf(value) & RESTRICTIONS;
    }
    this.visibilityFlags[n] = COMPUTED | found;
  }

  private computeChangeTime(n: number): number {
    const { columns, today } = this;
    this.changeTimes = growArray(this.changeTimes, columns.size);
    let latest = columns.changedAt[n] || 1;
    this.changeTimes[n] = latest;
    for (const day of columns.lifts.get(n) ?? [])
      if (day > 0 && day <= today) latest = Math.max(latest, dayToSeconds(day));
    const parent = columns.parent[n];
    if (parent) latest = Math.max(latest, this.lastChangedAt(parent));
    for (const { flags, value } of columns.termsOf(n)) {
      if (flags & termFlags.restrictionSource && typeof value === "number")
        latest = Math.max(latest, this.lastChangedAt(value));
    }
    this.changeTimes[n] = latest;
    return latest;
  }
}
