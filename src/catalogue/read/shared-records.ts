import { isPhysical } from "../../model/elements/kinds.ts";
import { lastChange } from "../../store/put.ts";
import { recordsBy, type Stored } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";

export type Fetch = <Key extends "n" | "id">(key: Key, values: readonly Stored[Key][]) => Promise<Stored[]>;

/** A whole export meets every name in use, again and again. This many take about 40 MB. */
const MOST = 40_000;

/**
 * The names, terms and groupings that nearly every view and facet needs, kept until anything in the catalogue changes.
 * They are handed to many readers, so nobody may alter one.
 */
export class SharedRecords {
  private kept = { change: -1, records: new Map<string | number, Stored>() };

  constructor(private readonly db: Db) {}

  /** What it fetches is at least as new as the catalogue is now. */
  async asOfNow(): Promise<Fetch> {
    const change = await lastChange(this.db);
    if (change !== this.kept.change || this.kept.records.size > 2 * MOST) this.kept = { change, records: new Map() };
    const { records } = this.kept;
    return async (key, values) => {
      const found: Stored[] = [];
      const missing = values.filter((value) => {
        const record = records.get(value);
        if (record) found.push(record);
        return !record;
      });
      for (const record of await recordsBy<"n" | "id">(this.db, key, missing)) {
        found.push(record);
        if (record.kind === "item" || isPhysical(record.kind)) continue;
        // It is large, and in no view.
        record.origin = null;
        records.set(record.id, record).set(record.n, record);
      }
      return found;
    };
  }
}
