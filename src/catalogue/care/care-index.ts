// Each record's condition, location and completeness, in memory. It reads the catalogue once, and after that only the changes.
import { isPhysicalKind, type Kind } from "../../model/elements/kinds.ts";
import { type Condition, conditionOf, type TemporaryLocation } from "../../standards/sepiades/condition.ts";
import type { StoredRecord } from "../../store/records.ts";
import { recordsChangedBetween } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { lastChange } from "../../store/write-records.ts";
import type { Catalogue } from "../catalogue.ts";
import { yieldToEventLoop } from "../concurrency.ts";
import { coreElementMask } from "./core-element-mask.ts";

const CHANGES_PER_CHUNK = 2000;

function setOrDelete<Value>(values: Map<number, Value>, n: number, value: Value | undefined): void {
  if (value) values.set(n, value);
  else values.delete(n);
}

export class CareIndex {
  readonly conditions = new Map<number, Condition>();
  readonly temporaryLocations = new Map<number, TemporaryLocation[]>();
  private readonly locations = new Map<number, string>();
  /** The id of the grouping that a physical image is shelved in, and the numbers that go with such ids. */
  private readonly shelves = new Map<number, string>();
  private readonly containerNumbers = new Map<string, number>();
  // By record number. A record in the bin has no kind.
  private readonly kinds: (Kind | undefined)[] = [];
  private readonly parents: number[] = [];
  private readonly coreMasks: number[] = [];
  private items: Map<number, Map<number, number>> | undefined;
  private lastChangeSeen = 0;
  private pendingUpdate: Promise<unknown> = Promise.resolve();

  catchUp(db: Db): Promise<void> {
    const done = this.pendingUpdate.then(async () => {
      for (let last = await lastChange(db); this.lastChangeSeen < last; last = await lastChange(db)) {
        const upTo = Math.min(last, this.lastChangeSeen + CHANGES_PER_CHUNK);
        for (const { record, parentNumber } of await recordsChangedBetween(db, this.lastChangeSeen, upTo))
          this.put(record, parentNumber ?? 0);
        this.lastChangeSeen = upTo;
        await yieldToEventLoop();
      }
    });
    this.pendingUpdate = done.catch(() => undefined);
    return done;
  }

  private put(record: StoredRecord, parent: number): void {
    const { n, document } = record;
    this.kinds[n] = record.removed ? undefined : record.kind;
    this.parents[n] = parent;
    this.coreMasks[n] = coreElementMask(record);
    this.items = undefined;
    const condition = record.kind === "photograph" ? conditionOf(record.document) : undefined;
    setOrDelete(this.conditions, n, condition);
    setOrDelete(this.temporaryLocations, n, "temporaryLocations" in document ? document.temporaryLocations : undefined);
    setOrDelete(this.locations, n, "permanentLocation" in document ? document.permanentLocation : undefined);
    setOrDelete(this.shelves, n, "shelvedIn" in document ? document.shelvedIn : undefined);
    if (record.kind === "collection" || record.kind === "grouping") this.containerNumbers.set(record.id, n);
  }

  /** The record's number and its containers', nearest first. For a physical image that is shelved apart, those of its shelf. */
  containersOf(n: number): number[] {
    const containers = [n];
    const shelf = this.containerNumbers.get(this.shelves.get(n) ?? "");
    for (let at = shelf ?? this.parents[n] ?? 0; this.kinds[at]; at = this.parents[at] ?? 0) containers.push(at);
    return containers;
  }

  /** The permanent location, its own or inherited. */
  locationOf(n: number): string | undefined {
    return this.locations.get(this.containersOf(n).find((at) => this.locations.has(at)) ?? n);
  }

  /** Whether the record stands under the other, with nothing on the way in the bin. */
  isWithin(n: number, top: number): boolean {
    let at = n;
    while (at !== top && this.kinds[at]) at = this.parents[at] ?? 0;
    return at === top;
  }

  /** A collection's items, each with the mask of the core elements that it has itself, from its physical images or by inheritance. */
  itemsOf(collection: number): ReadonlyMap<number, number> {
    this.items ??= this.computeItemMasks();
    return this.items.get(collection) ?? new Map();
  }

  private computeItemMasks() {
    const { kinds, parents } = this;
    const masks = Int32Array.from(this.coreMasks);
    kinds.forEach((kind, n) => {
      const item = parents[n] ?? 0;
      if (kind && isPhysicalKind(kind)) masks[item] = (masks[item] ?? 0) | (masks[n] ?? 0);
    });
    const byCollection = new Map<number, Map<number, number>>();
    kinds.forEach((kind, n) => {
      if (kind !== "item") return;
      let at = n;
      let all = masks[n] ?? 0;
      while (kinds[at] && kinds[at] !== "collection") {
        at = parents[at] ?? 0;
        all |= masks[at] ?? 0;
      }
      if (kinds[at]) byCollection.set(at, (byCollection.get(at) ?? new Map()).set(n, all));
    });
    return byCollection;
  }
}

const careIndexes = new WeakMap<Catalogue, CareIndex>();

/** The index, brought up to date, other processes' writes included. */
export async function getCareIndex(catalogue: Catalogue): Promise<CareIndex> {
  const careIndex = careIndexes.get(catalogue) ?? new CareIndex();
  careIndexes.set(catalogue, careIndex);
  await careIndex.catchUp(catalogue.store.db);
  return careIndex;
}
