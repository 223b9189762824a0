// Whether each record is removed, a draft or restricted on a given day, through its ancestors and its restriction
// sources (its acquisition, the grouping it is shelved in, the image it reproduces).
//
// This repeats the gate's rules in model/gate on purpose: the gate looks at one record, and the index must answer for a
// million at once. test/catalogue/records/gate.test.ts holds the two to the same answers, and every public hit still
// passes the gate before it is shown.
import { termFlags } from "../model/search/entry.ts";
import { type IndexColumns, recordFlags } from "./columns.ts";
import { growArray } from "./typed-arrays.ts";

export const visibilityFlags = { removed: 1, draft: 2, hidden: 4, imagesHidden: 8 } as const;
const COMPUTED = 128;
const RESTRICTIONS = visibilityFlags.hidden | visibilityFlags.imagesHidden;

export const dayToSeconds = (day: number) =>
  Date.UTC(Math.floor(day / 10_000), (Math.floor(day / 100) % 100) - 1, day % 100) / 1000;

/** Each record's answer is computed on demand, and cached until `invalidate`. */
export class VisibilityCache {
  today = 0;
  private flags = new Uint8Array(0);
  /** 0 until it is known. */
  private changeTimes = new Uint32Array(0);

  constructor(private readonly columns: IndexColumns) {}

  /** Returns the records that have a restriction ending between the former day and this one. */
  setToday(today: number): number[] {
    if (today === this.today) return [];
    const before = this.today;
    this.today = today;
    this.invalidateTimes();
    const hasEndedOrResumed = (endDay: number) => {
      const wasInForce = endDay > before;
      const isInForce = endDay > today;
      return wasInForce !== isInForce;
    };
    return [...this.columns.restrictionEnds].flatMap(([n, endDays]) => (endDays.some(hasEndedOrResumed) ? [n] : []));
  }

  flagsOf(n: number): number {
    if (!((this.flags[n] ?? 0) & COMPUTED)) this.computeFlags(n);
    return (this.flags[n] ?? 0) & ~COMPUTED;
  }

  showsImages(n: number): boolean {
    return !(this.flagsOf(n) & visibilityFlags.imagesHidden);
  }

  /** The last time that the record or anything above it was changed, or had a restriction lift. In seconds. */
  lastChangedAt(n: number): number {
    return this.changeTimes[n] || this.computeChangeTime(n);
  }

  invalidate(n: number): void {
    if (n < this.flags.length) this.flags[n] = 0;
    if (n < this.changeTimes.length) this.changeTimes[n] = 0;
  }

  invalidateTimes(): void {
    this.changeTimes = new Uint32Array(0);
  }

  private computeFlags(n: number): void {
    const { columns, today } = this;
    this.flags = growArray(this.flags, columns.size);
    // A provisional answer, so that a cycle of links ends here and leaves the record hidden.
    this.flags[n] = COMPUTED | visibilityFlags.hidden;

    let found =
      (columns.has(n, recordFlags.removed) ? visibilityFlags.removed : 0) |
      (columns.has(n, recordFlags.approved) ? 0 : visibilityFlags.draft);
    const restrictionEnds = columns.restrictionEnds.get(n);
    if (restrictionEnds) {
      const [recordHiddenUntil, imagesHiddenUntil] = restrictionEnds;
      if (recordHiddenUntil > today) found |= visibilityFlags.hidden;
      if (imagesHiddenUntil > today) found |= visibilityFlags.imagesHidden;
    }
    const parent = columns.parent[n];
    if (parent) found |= this.flagsOf(parent);
    for (const { flags, value } of columns.termsOf(n)) {
      if (flags & termFlags.restrictionSource && typeof value === "number") found |= this.flagsOf(value) & RESTRICTIONS;
    }
    this.flags[n] = COMPUTED | found;
  }

  private computeChangeTime(n: number): number {
    const { columns, today } = this;
    this.changeTimes = growArray(this.changeTimes, columns.size);
    let latest = columns.changedAt[n] || 1;
    this.changeTimes[n] = latest;
    for (const day of columns.restrictionEnds.get(n) ?? [])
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
