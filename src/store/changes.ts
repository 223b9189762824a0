// What the in-memory index reads to follow the store, other processes' writes included.
import { sql } from "kysely";
import type { Kind } from "../model/elements/kinds.ts";
import type { SearchEntry } from "../model/search/entry.ts";
import type { Db } from "./tables.ts";
import { lastChange } from "./write-records.ts";

export interface EntryRow {
  n: number;
  kind: Kind;
  /** 0 for none. */
  parent: number;
  approved: number;
  removed: number;
  changedAt: number;
  entry: SearchEntry;
}

/** The rows come as one JSON text, which crosses from the database and is parsed much faster than each alone. */
export async function entriesBetween(db: Db, after: number, upTo: number): Promise<EntryRow[]> {
  const { rows } = await sql<{ json: string | null }>`
    select string_agg(concat(
      '{"n":', n, ',"kind":"', kind, '","parent":', coalesce(parent, 0), ',"approved":', approved,
      ',"removed":', removed, ',"changedAt":', changed_at, ',"entry":', entry, '}'), ',') as json
    from records where change > ${after} and change <= ${upTo}`.execute(db);
  return JSON.parse(`[${rows[0]?.json ?? ""}]`);
}

/** The numbers of the records of these kinds that have changed since. */
export async function changedOfKinds(db: Db, kinds: readonly Kind[], after: number): Promise<number[]> {
  const records = db.selectFrom("records").select("n");
  // One condition that an index answers: all of a few kinds at first, and later the few that have changed.
  const rows = await (after === 0
    ? records.where("kind", "in", kinds)
    : records.where("change", ">", after).where(sql`kind || ''`, "in", kinds)
  ).execute();
  return rows.map(({ n }) => n);
}

/** The lowest number of a record that has changed since; 0 if none has. */
export async function lowestChangedAfter(db: Db, change: number): Promise<number> {
  // The sum keeps the database from walking up the record numbers instead of using the index of changes.
  const { rows } = await sql<{ n: number | null }>`
    select min(n + 0) as n from records where change > ${change}`.execute(db);
  return rows[0]?.n ?? 0;
}

export const withdrawalsAfter = (db: Db, change: number) =>
  db.selectFrom("withdrawals").select(["record", "sets", "at"]).where("change", ">", change).execute();

/**
 * Tells the catalogue's history up to a change from any other, such as that of a backup that was put back and has gone
 * its own way: a revision never changes, and its batch's id is unique. Nothing if the history is not that long.
 */
export async function historyFingerprint(db: Db, change: number): Promise<string | undefined> {
  if (change > (await lastChange(db))) return undefined;
  const last = await db
    .selectFrom("revisions")
    .select(["change", "record", "revision", "batch", "at"])
    .where("change", "<=", change)
    .orderBy("change", "desc")
    .limit(1)
    .executeTakeFirst();
  return last && JSON.stringify(last);
}
