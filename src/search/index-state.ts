// All that the index holds in memory, and how a change to one record reaches the records that depend on it.
import { setImmediate } from "node:timers/promises";
import { isAuthorityKind, isPhysicalKind, kinds, physicalKinds } from "../model/elements/kinds.ts";
import { termFlags } from "../model/search/entry.ts";
import type { EntryRow } from "../store/changes.ts";
import type { Db } from "../store/tables.ts";
import { IndexColumns, kindMask } from "./columns.ts";
import { type Audience, Projection } from "./projection.ts";
import { NumberSet } from "./typed-arrays.ts";
import { VisibilityCache } from "./visibility-cache.ts";
import { Vocabulary } from "./vocabulary.ts";

/**
 * Institutes, collections, groupings, acquisitions and profiles: few records, but a change can reach any number of
 * items.
 */
const isContainerKind = kindMask(
  kinds.filter((kind) => kind !== "item" && !isPhysicalKind(kind) && !isAuthorityKind(kind)),
);
const isItemOrImage = kindMask(["item", ...physicalKinds]);
const isPhysicalImage = kindMask(physicalKinds);

export class IndexState {
  /** The last change that has been read. */
  lastChangeSeen = 0;
  readonly columns = new IndexColumns();
  readonly visibility = new VisibilityCache(this.columns);
  readonly vocabulary = new Vocabulary();
  readonly projections = new Map<Audience, Projection>();
  /** For each audience, the version of its projection when the vocabulary last had all its words. */
  private readonly vocabularyVersions = new Map<Audience, number>();
  private readonly changed = new NumberSet();
  /** The changed containers whose descendants may now inherit something different. */
  private readonly changedContainers = new Set<number>();

  /** The number of projections, sort orders and vocabularies built so far. When it grows, a new snapshot would save more work. */
  get computedPartCount(): number {
    return [...this.projections.values()].reduce(
      (sum, { orders }) => sum + 1 + orders.cached.size,
      Number(this.vocabulary.listedAtReload > 0),
    );
  }

  /** Stores a changed entry. Call `propagateChanges` after the last one. */
  put(row: EntryRow): void {
    const { columns } = this;
    const formerKind = columns.kind[row.n] ?? 0;
    const formerParent = columns.parent[row.n] ?? 0;
    const structureChanged = columns.put(row);
    this.vocabulary.markChanged(row.n);
    // A projection computes every record when it is first built, so until then there is nothing to track.
    if (this.projections.size === 0) return;
    this.changed.add(row.n);
    if (isPhysicalKind(row.kind) && formerParent) this.changed.add(formerParent);
    if (isContainerKind[formerKind]) this.visibility.invalidateTimes();
    if (isContainerKind[formerKind] && structureChanged) this.changedContainers.add(row.n);
    // A profile can make the institute's licence override its items', so all below the institute is recomputed.
    if (row.kind === "profile" && structureChanged)
      for (const n of [formerParent, row.parent]) if (n) this.changedContainers.add(n);
  }

  /**
   * Marks as pending, in each projection, the changed records, those whose restriction has ended, and their dependants.
   */
  propagateChanges(today: number): void {
    const { columns, visibility, changed, changedContainers } = this;
    const changedByDate = visibility.setToday(today);
    if (this.projections.size === 0) return;
    for (const n of changedByDate) {
      if (isContainerKind[columns.kind[n] ?? 0]) changedContainers.add(n);
      else changed.add(n);
    }
    if (changedContainers.size > 0) addDescendants(columns, changedContainers, changed);
    addItemsAndImages(columns, changed);
    for (const n of changed.list) visibility.invalidate(n);
    for (const { pending } of this.projections.values()) for (const n of changed.list) pending.add(n);
    changed.clear();
    changedContainers.clear();
  }

  /** Applies all deferred updates, because a snapshot does not record what is pending. */
  flushPending(): void {
    this.propagateChanges(this.visibility.today);
    for (const projection of this.projections.values()) {
      projection.catchUp();
      for (const { order, kind } of projection.orders.cached.values()) projection.orders.sortedRecords(order, kind);
    }
  }

  projectionFor(audience: Audience): Projection {
    const projection = this.ensureProjection(audience);
    projection.catchUp();
    return projection;
  }

  /** Gives the vocabulary every word by which the projection's audience can find a record. */
  async updateVocabulary(db: Db, { audience, version, visibleKind }: Projection): Promise<void> {
    if (this.vocabularyVersions.get(audience) === version) return;
    const { kind, size } = this.columns;
    // The name of a hidden authority can lead to a visible record.
    await this.vocabulary.catchUp(db, size, (n) => visibleKind[n] !== 0 || !isItemOrImage[kind[n] ?? 0]);
    this.vocabularyVersions.set(audience, version);
  }

  /** Does the work of `projectionFor` without blocking the event loop for long. */
  async prepareProjection(audience: Audience): Promise<void> {
    for (const _step of this.ensureProjection(audience).catchUpInSteps()) await setImmediate();
  }

  private ensureProjection(audience: Audience): Projection {
    const projection = this.projections.get(audience) ?? new Projection(this.columns, this.visibility, audience);
    this.projections.set(audience, projection);
    return projection;
  }
}

/**
 * Adds the records that are below the roots, shelved in them or restricted by them, at any depth. Scans all records.
 */
function addDescendants(columns: IndexColumns, roots: ReadonlySet<number>, affected: NumberSet): void {
  const { size, kind, parent, ownTerms, terms } = columns;
  const reached = new Uint8Array(size);
  const restrictingTerms = new Uint8Array(terms.all.length);
  let hasRestrictingTerms = false;
  const visit = (n: number) => {
    reached[n] = 1;
    affected.add(n);
    for (const { id, flags } of terms.withValue(n)) {
      if (!(flags & (termFlags.restrictionSource | termFlags.shelf))) continue;
      restrictingTerms[id] = 1;
      hasRestrictingTerms = true;
    }
  };
  const dependsOnReached = (n: number) =>
    reached[parent[n] ?? 0] === 1 || (hasRestrictingTerms && ownTerms.containsAny(n, restrictingTerms));

  const containers: number[] = [];
  for (let n = 1; n < size; n++) if (isContainerKind[kind[n] ?? 0]) containers.push(n);
  let frontier = [...roots];
  while (frontier.length > 0) {
    for (const n of frontier) visit(n);
    frontier = containers.filter((n) => !reached[n] && dependsOnReached(n));
  }
  for (let n = 1; n < size; n++) if (dependsOnReached(n)) affected.add(n);
}

/**
 * Adds the item of each affected physical image and the reverse, and reproductions, which share their source's
 * restrictions.
 */
function addItemsAndImages({ kind, parent, physicalImages, copies }: IndexColumns, affected: NumberSet): void {
  for (const n of affected.list) {
    if (isPhysicalImage[kind[n] ?? 0] && parent[n]) affected.add(parent[n]);
    for (const image of physicalImages.get(n)) affected.add(image);
    for (const copy of copies.get(n)) affected.add(copy);
  }
}
