import { isPhysicalKind, type Kind, kinds } from "../../../model/elements/kinds.ts";
import { changedOfKinds } from "../../../store/changes.ts";
import { recordsBy, type StoredRecord } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";
import { lastChange } from "../../../store/write-records.ts";

export type FetchRecords = <Key extends "n" | "id">(
  key: Key,
  values: readonly StoredRecord[Key][],
) => Promise<StoredRecord[]>;

/** A whole export meets every name in use, again and again. This many take about 40 MB. */
const MAX_RECORDS = 40_000;
/** After more changes than this, it is as quick to start afresh as to ask which records they touched. */
const MAX_CHANGES_TO_FOLLOW = 20_000;

const cachedKinds: Kind[] = kinds.filter((kind) => kind !== "item" && !isPhysicalKind(kind));

/**
 * The names, terms and groupings that nearly every view and facet needs, each kept until it changes. They are handed to
 * many readers, so nobody may alter one.
 */
export class RecordCache {
  /** By id and by number. */
  private readonly records = new Map<string | number, StoredRecord>();
  /** No record here is older than this change. */
  private change = 0;

  constructor(private readonly db: Db) {}

  /** Returns a function whose records are at least as new as the catalogue is now. */
  async currentFetcher(): Promise<FetchRecords> {
    const change = await lastChange(this.db);
    if (change !== this.change) await this.forgetChanged(change);
    if (this.records.size > 2 * MAX_RECORDS) this.records.clear();
    return (key, values) => this.fetch(key, values);
  }

  private async forgetChanged(change: number): Promise<void> {
    const { records } = this;
    const canFollow = change > this.change && change - this.change <= MAX_CHANGES_TO_FOLLOW;
    const changed = canFollow && records.size > 0 ? await changedOfKinds(this.db, cachedKinds, this.change) : undefined;
    if (!changed) records.clear();
    for (const n of changed ?? []) {
      records.delete(records.get(n)?.id ?? "");
      records.delete(n);
    }
    this.change = change;
  }

  private async fetch(key: "n" | "id", values: readonly (string | number)[]): Promise<StoredRecord[]> {
    const { records, change } = this;
    const found: StoredRecord[] = [];
    const missing = values.filter((value) => {
      const record = records.get(value);
      if (record) found.push(record);
      return !record;
    });
    if (missing.length === 0) return found;
    for (const record of await recordsBy(this.db, key, missing)) {
      found.push(record);
      // A change that was noticed while the database answered may be missing from the answer.
      if (change !== this.change || !cachedKinds.includes(record.kind)) continue;
      // The origin is large, and no view includes it.
      record.origin = null;
      records.set(record.id, record).set(record.n, record);
    }
    return found;
  }
}
