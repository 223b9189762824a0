import { isPhysical } from "../../model/elements/kinds.ts";
import type { EntryRow } from "../../store/changes.ts";
import { NumberSet } from "./arrays.ts";
import { Columns } from "./columns.ts";
import { addBranches, addKin, reachesFar } from "./dependants.ts";
import { type Audience, Projection } from "./projection.ts";
import { Standing } from "./standing.ts";

/** The entries as of one change, and all that has been worked out from them. */
export class IndexState {
  /** The last change that has been read. */
  seen = 0;
  readonly columns = new Columns();
  readonly standing = new Standing(this.columns);
  readonly projections = new Map<Audience, Projection>();
  private readonly changed = new NumberSet();
  /** Those among the changed that may hand down something else than before. */
  private readonly tops = new Set<number>();

  /** Grows as more is worked out that a snapshot would keep. */
  get parts(): number {
    return [...this.projections.values()].reduce((sum, { orders }) => sum + 1 + orders.kept.size, 0);
  }

  /** After these, `settle`. */
  put(row: EntryRow): void {
    const { columns } = this;
    const [formerKind = 0, formerParent = 0] = [columns.kind[row.n], columns.parent[row.n]];
    const isRetied = columns.put(row);
    if (this.projections.size === 0) return;
    this.changed.add(row.n);
    if (isPhysical(row.kind) && formerParent) this.changed.add(formerParent);
    if (reachesFar[formerKind]) this.standing.forgetTimes();
    if (reachesFar[formerKind] && isRetied) this.tops.add(row.n);
    // A profile decides whose licence holds in its institute's collections.
    if (row.kind === "profile" && isRetied) for (const n of [formerParent, row.parent]) if (n) this.tops.add(n);
  }

  /** Passes what has been put, and the turn of the day, on to all that depends on it. */
  settle(today: number): void {
    const { columns, standing, changed, tops } = this;
    const turned = standing.turnTo(today);
    if (this.projections.size === 0) return;
    for (const n of turned) (reachesFar[columns.kind[n] ?? 0] ? tops : changed).add(n);
    if (tops.size > 0) addBranches(columns, tops, changed);
    addKin(columns, changed);
    for (const n of changed.list) standing.forget(n);
    for (const { pending } of this.projections.values()) for (const n of changed.list) pending.add(n);
    changed.clear();
    tops.clear();
  }

  /** Does all the work that has been put off, so that a snapshot holds none. */
  finish(): void {
    this.settle(this.standing.today);
    for (const projection of this.projections.values()) {
      projection.catchUp();
      for (const { order, kind } of projection.orders.kept.values()) projection.orders.whole(order, kind);
    }
  }

  projectionFor(audience: Audience): Projection {
    const projection = this.projections.get(audience) ?? new Projection(this.columns, this.standing, audience);
    this.projections.set(audience, projection);
    projection.catchUp();
    return projection;
  }
}
