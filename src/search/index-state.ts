import { isPhysicalKind } from "../model/elements/kinds.ts";
import type { EntryRow } from "../store/changes.ts";
import { IndexColumns } from "./columns.ts";
import { addDescendants, addItemsAndImages, isContainerKind } from "./dependants.ts";
import { type Audience, Projection } from "./projection.ts";
import { NumberSet } from "./typed-arrays.ts";
import { VisibilityCache } from "./visibility-cache.ts";

/** The entries as of one change, and all that has been worked out from them. */
export class IndexState {
  /** The last change that has been read. */
  lastChangeSeen = 0;
  readonly columns = new IndexColumns();
  readonly visibility = new VisibilityCache(this.columns);
  readonly projections = new Map<Audience, Projection>();
  private readonly changed = new NumberSet();
  /** Those among the changed that may hand down something else than before. */
  private readonly changedContainers = new Set<number>();

  /** Grows as more is worked out that a snapshot would keep. */
  get computedPartCount(): number {
    return [...this.projections.values()].reduce((sum, { orders }) => sum + 1 + orders.kept.size, 0);
  }

  /** After these, `settle`. */
  put(row: EntryRow): void {
    const { columns } = this;
    const [formerKind = 0, formerParent = 0] = [columns.kind[row.n], columns.parent[row.n]];
    const structureChanged = columns.put(row);
    if (this.projections.size === 0) return;
    this.changed.add(row.n);
    if (isPhysicalKind(row.kind) && formerParent) this.changed.add(formerParent);
    if (isContainerKind[formerKind]) this.visibility.invalidateTimes();
    if (isContainerKind[formerKind] && structureChanged) this.changedContainers.add(row.n);
    // A profile decides whose licence holds in its institute's collections.
    if (row.kind === "profile" && structureChanged)
      for (const n of [formerParent, row.parent]) if (n) this.changedContainers.add(n);
  }

  /** Passes what has been put, and the turn of the day, on to all that depends on it. */
  propagateChanges(today: number): void {
    const { columns, visibility, changed, changedContainers } = this;
    const changedByDate = visibility.setToday(today);
    if (this.projections.size === 0) return;
    for (const n of changedByDate) (isContainerKind[columns.kind[n] ?? 0] ? changedContainers : changed).add(n);
    if (changedContainers.size > 0) addDescendants(columns, changedContainers, changed);
    addItemsAndImages(columns, changed);
    for (const n of changed.list) visibility.invalidate(n);
    for (const { pending } of this.projections.values()) for (const n of changed.list) pending.add(n);
    changed.clear();
    changedContainers.clear();
  }

  /** Does all the work that has been put off, so that a snapshot holds none. */
  flushPending(): void {
    this.propagateChanges(this.visibility.today);
    for (const projection of this.projections.values()) {
      projection.catchUp();
      for (const { order, kind } of projection.orders.kept.values()) projection.orders.sortedRecords(order, kind);
    }
  }

  projectionFor(audience: Audience): Projection {
    const projection = this.projections.get(audience) ?? new Projection(this.columns, this.visibility, audience);
    this.projections.set(audience, projection);
    projection.catchUp();
    return projection;
  }
}
