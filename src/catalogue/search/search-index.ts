import { isAuthority, isPhysical } from "../../model/elements/kinds.ts";
import { dayNumber } from "../../model/search/entry.ts";
import { type EntryRow, entriesBetween, withdrawalsBetween } from "../../store/changes.ts";
import { lastChange } from "../../store/put.ts";
import type { Db } from "../../store/tables.ts";
import { Columns } from "./columns.ts";
import { type Audience, Projection } from "./projection.ts";
import { Standing } from "./standing.ts";

const CHANGES_AT_ONCE = 20_000;

/** Facets, order and visibility, in memory. The store is the truth; this follows its changes before each use. */
export class SearchIndex {
  private readonly columns = new Columns();
  private readonly projections = new Map<Audience, Projection>();
  private standing: Standing | undefined;
  private seen = 0;
  private following: Promise<unknown> = Promise.resolve();

  constructor(private readonly db: Db) {}

  /** Runs `work` on the index as of now. Nothing changes the index while it runs. */
  use<Result>(audience: Audience, today: string, work: (projection: Projection) => Result): Promise<Result> {
    const result = this.following.then(async () => {
      await this.follow().catch((error) => {
        // Some changes may have been read, and what follows from them not yet worked out.
        this.standing = undefined;
        throw error;
      });
      return work(this.projectionFor(audience, dayNumber(today)));
    });
    this.following = result.catch(() => undefined);
    return result;
  }

  private projectionFor(audience: Audience, today: number): Projection {
    if (this.standing?.today !== today) {
      this.standing = new Standing(this.columns, today);
      this.projections.clear();
    }
    const projection = this.projections.get(audience) ?? new Projection(this.columns, this.standing, audience);
    this.projections.set(audience, projection);
    return projection;
  }

  private async follow(): Promise<void> {
    const affected = new Set<number>();
    // A record that changes again while this reads moves ahead of the reading, so go on until nothing is ahead.
    for (let last = await lastChange(this.db); this.seen < last; last = await lastChange(this.db)) {
      const upTo = Math.min(last, this.seen + CHANGES_AT_ONCE);
      for (const row of await entriesBetween(this.db, this.seen, upTo)) {
        if (this.standing && this.reachesFar(row)) this.standing = undefined;
        const formerParent = this.columns.parent[row.n] ?? 0;
        this.columns.put(row);
        if (!this.standing) continue;
        affected.add(row.n);
        if (isPhysical(row.kind)) for (const item of [formerParent, row.parent]) if (item) affected.add(item);
      }
      for (const { record, sets, at } of await withdrawalsBetween(this.db, this.seen, upTo)) {
        this.columns.withdrawals.set(record, { sets, at });
      }
      this.seen = upTo;
    }
    if (this.standing && affected.size > 0) this.refresh(this.standing, affected);
  }

  private refresh(standing: Standing, affected: Set<number>): void {
    const { physicalImages, copies, parent } = this.columns;
    for (const n of affected) {
      for (const image of physicalImages.get(n)) affected.add(image);
      // A copy takes on its source's restrictions, even from another item.
      for (const copy of copies.get(n)) affected.add(parent[copy] ?? copy);
    }
    for (const n of affected) standing.forget(n);
    for (const projection of this.projections.values()) projection.update(affected);
  }

  /** Whether the change may alter what other items inherit. Then everything is worked out anew. */
  private reachesFar({ n, kind }: EntryRow): boolean {
    return this.columns.kindOf(n) !== undefined && kind !== "item" && !isPhysical(kind) && !isAuthority(kind);
  }
}
