// What collection care asks of every record, in memory. It reads the catalogue once, and after that only the changes.
import { setImmediate } from "node:timers/promises";
import { isPhysical, type Kind } from "../../model/elements/kinds.ts";
import { type Condition, conditionOf, type Stay } from "../../standards/sepiades/condition.ts";
import { recordsChangedBetween } from "../../store/changed-records.ts";
import { lastChange } from "../../store/put.ts";
import type { Stored } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";
import { coreMarksOf } from "./core-marks.ts";

const CHANGES_AT_ONCE = 2000;

function keep<Value>(values: Map<number, Value>, n: number, value: Value | undefined): void {
  if (value) values.set(n, value);
  else values.delete(n);
}

export class Ledger {
  readonly conditions = new Map<number, Condition>();
  readonly stays = new Map<number, Stay[]>();
  private readonly locations = new Map<number, string>();
  /** The id of the grouping that a physical image is shelved in, and the numbers that go with such ids. */
  private readonly shelves = new Map<number, string>();
  private readonly branches = new Map<string, number>();
  // By record number. A record in the bin has no kind.
  private readonly kinds: (Kind | undefined)[] = [];
  private readonly parents: number[] = [];
  private readonly marks: number[] = [];
  private items: Map<number, Map<number, number>> | undefined;
  private seen = 0;
  private following: Promise<unknown> = Promise.resolve();

  follow(db: Db): Promise<void> {
    const done = this.following.then(async () => {
      for (let last = await lastChange(db); this.seen < last; last = await lastChange(db)) {
        const upTo = Math.min(last, this.seen + CHANGES_AT_ONCE);
        for (const { record, above } of await recordsChangedBetween(db, this.seen, upTo)) this.put(record, above ?? 0);
        this.seen = upTo;
        // Other requests get their turn during the first, long reading.
        await setImmediate();
      }
    });
    this.following = done.catch(() => undefined);
    return done;
  }

  private put(record: Stored, parent: number): void {
    const { n, document } = record;
    this.kinds[n] = record.removed ? undefined : record.kind;
    this.parents[n] = parent;
    this.marks[n] = coreMarksOf(record);
    this.items = undefined;
    const condition = record.kind === "photograph" ? conditionOf(record.document) : undefined;
    keep(this.conditions, n, condition);
    keep(this.stays, n, "temporaryLocations" in document ? document.temporaryLocations : undefined);
    keep(this.locations, n, "permanentLocation" in document ? document.permanentLocation : undefined);
    keep(this.shelves, n, "shelvedIn" in document ? document.shelvedIn : undefined);
    if (record.kind === "collection" || record.kind === "grouping") this.branches.set(record.id, n);
  }

  /** The record's number and those of what holds it, the nearest first. A shelf stands in for the item. */
  holdersOf(n: number): number[] {
    const holders = [n];
    const shelf = this.branches.get(this.shelves.get(n) ?? "");
    for (let at = shelf ?? this.parents[n] ?? 0; this.kinds[at]; at = this.parents[at] ?? 0) holders.push(at);
    return holders;
  }

  /** The permanent location, its own or inherited. */
  locationOf(n: number): string | undefined {
    return this.locations.get(this.holdersOf(n).find((at) => this.locations.has(at)) ?? n);
  }

  /** Whether the record stands under the other, with nothing on the way in the bin. */
  isWithin(n: number, top: number): boolean {
    let at = n;
    while (at !== top && this.kinds[at]) at = this.parents[at] ?? 0;
    return at === top;
  }

  /** A collection's items, each with the marks that it has itself, from its physical images or by inheritance. */
  itemsOf(collection: number): ReadonlyMap<number, number> {
    this.items ??= this.markItems();
    return this.items.get(collection) ?? new Map();
  }

  private markItems() {
    const { kinds, parents } = this;
    const marks = Int32Array.from(this.marks);
    kinds.forEach((kind, n) => {
      const item = parents[n] ?? 0;
      if (kind && isPhysical(kind)) marks[item] = (marks[item] ?? 0) | (marks[n] ?? 0);
    });
    const byCollection = new Map<number, Map<number, number>>();
    kinds.forEach((kind, n) => {
      if (kind !== "item") return;
      let [at, all] = [n, marks[n] ?? 0];
      while (kinds[at] && kinds[at] !== "collection") {
        at = parents[at] ?? 0;
        all |= marks[at] ?? 0;
      }
      if (kinds[at]) byCollection.set(at, (byCollection.get(at) ?? new Map()).set(n, all));
    });
    return byCollection;
  }
}

const ledgers = new WeakMap<Catalogue, Ledger>();

/** The catalogue's ledger as of now, other processes' writes included. */
export async function ledgerOf(catalogue: Catalogue): Promise<Ledger> {
  const ledger = ledgers.get(catalogue) ?? new Ledger();
  ledgers.set(catalogue, ledger);
  await ledger.follow(catalogue.store.db);
  return ledger;
}
