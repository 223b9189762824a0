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
  private bars = new Uint8Array(0);
  private moved = new Uint32Array(0);

  constructor(
    private readonly columns: Columns,
    readonly today: number,
  ) {}

  barsOn(n: number): number {
    if (!((this.bars[n] ?? 0) & KNOWN)) this.workOut(n);
    return (this.bars[n] ?? 0) & ~KNOWN;
  }

  /** The last time that the record or anything above it was changed, or had a restriction lift. In seconds. */
  lastMoved(n: number): number {
    this.barsOn(n);
    return this.moved[n] ?? 0;
  }

  forget(n: number): void {
    if (n < this.bars.length) this.bars[n] = 0;
  }

  private workOut(n: number): void {
    const { columns, today } = this;
    this.bars = atLeast(this.bars, columns.size);
    this.moved = atLeast(this.moved, columns.size);
    // Until the answer is known, a circle that leads back here finds the record hidden.
    this.bars[n] = KNOWN | bars.hidden;

    let found = (columns.has(n, marks.removed) ? bars.removed : 0) | (columns.has(n, marks.approved) ? 0 : bars.draft);
    let moved = columns.changedAt[n] ?? 0;
    for (const [effect, day] of columns.lifts.get(n)?.entries() ?? []) {
      if (day > today) found |= effect === 0 ? bars.hidden : bars.imagesHidden;
      else if (day > 0) moved = Math.max(moved, secondsOf(day));
    }
    const parent = columns.parent[n] ?? 0;
    if (parent) {
      found |= this.barsOn(parent);
      moved = Math.max(moved, this.lastMoved(parent));
    }
    for (const { flags, value } of columns.termsOf(n)) {
      if (!(flags & termFlags.guard) || typeof value !== "number") continue;
      found |= this.barsOn(value) & RESTRICTIONS;
      moved = Math.max(moved, this.lastMoved(value));
    }
    this.bars[n] = KNOWN | found;
    this.moved[n] = moved;
  }
}
