// The rules of `obstaclesTo`, over numbers: the index must tell for a million records at once which are public.
// A test holds the two to the same answers, and every hit passes the gate itself before it is shown.
import { termFlags } from "../../model/search/entry.ts";
import { atLeast } from "./arrays.ts";
import { type Columns, marks } from "./columns.ts";

export const bars = { removed: 1, draft: 2, hidden: 4, imagesHidden: 8 } as const;
const KNOWN = 128;
const RESTRICTIONS = bars.hidden | bars.imagesHidden;

const secondsOf = (day: number) =>
  Date.UTC(Math.floor(day / 10_000), (Math.floor(day / 100) % 100) - 1, day % 100) / 1000;

/** What each record inherits from its ancestors and guards, on one day. Worked out on demand and remembered. */
export class Standing {
  today = 0;
  private bars = new Uint8Array(0);
  /** 0 until it is known. */
  private moved = new Uint32Array(0);

  constructor(private readonly columns: Columns) {}

  /** Gives the records whose own restrictions stand otherwise on the new day. */
  turnTo(today: number): number[] {
    if (today === this.today) return [];
    const before = this.today;
    this.today = today;
    this.forgetTimes();
    return [...this.columns.lifts].flatMap(([n, days]) =>
      days.some((day) => day > before !== day > today) ? [n] : [],
    );
  }

  barsOn(n: number): number {
    if (!((this.bars[n] ?? 0) & KNOWN)) this.workOutBars(n);
    return (this.bars[n] ?? 0) & ~KNOWN;
  }

  /** The last time that the record or anything above it was changed, or had a restriction lift. In seconds. */
  lastMoved(n: number): number {
    return this.moved[n] || this.workOutTime(n);
  }

  forget(n: number): void {
    if (n < this.bars.length) this.bars[n] = 0;
    if (n < this.moved.length) this.moved[n] = 0;
  }

  forgetTimes(): void {
    this.moved = new Uint32Array(0);
  }

  private workOutBars(n: number): void {
    const { columns, today } = this;
    this.bars = atLeast(this.bars, columns.size);
    // Until the answer is known, a circle that leads back here finds the record hidden.
    this.bars[n] = KNOWN | bars.hidden;

    let found = (columns.has(n, marks.removed) ? bars.removed : 0) | (columns.has(n, marks.approved) ? 0 : bars.draft);
    const lifts = columns.lifts.get(n);
    if (lifts) found |= (lifts[0] > today ? bars.hidden : 0) | (lifts[1] > today ? bars.imagesHidden : 0);
    const parent = columns.parent[n];
    if (parent) found |= this.barsOn(parent);
    for (const { flags, value } of columns.termsOf(n)) {
      if (flags & termFlags.guard && typeof value === "number") found |= this.barsOn(value) & RESTRICTIONS;
    }
    this.bars[n] = KNOWN | found;
  }

  private workOutTime(n: number): number {
    const { columns, today } = this;
    this.moved = atLeast(this.moved, columns.size);
    let moved = columns.changedAt[n] || 1;
    this.moved[n] = moved;
    for (const day of columns.lifts.get(n) ?? []) if (day > 0 && day <= today) moved = Math.max(moved, secondsOf(day));
    const parent = columns.parent[n];
    if (parent) moved = Math.max(moved, this.lastMoved(parent));
    for (const { flags, value } of columns.termsOf(n)) {
      if (flags & termFlags.guard && typeof value === "number") moved = Math.max(moved, this.lastMoved(value));
    }
    this.moved[n] = moved;
    return moved;
  }
}
