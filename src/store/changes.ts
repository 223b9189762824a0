// What the in-memory index reads to follow the store, other processes' writes included.
import { lastChange } from "./put.ts";
import type { Db } from "./tables.ts";

export const entriesBetween = (db: Db, after: number, upTo: number) =>
  db
    .selectFrom("records")
    .select(["n", "kind", "parent", "approved", "removed", "changed_at", "entry"])
    .where("change", ">", after)
    .where("change", "<=", upTo)
    .execute();

export type EntryRow = Awaited<ReturnType<typeof entriesBetween>>[number];

export const withdrawalsAfter = (db: Db, change: number) =>
  db.selectFrom("withdrawals").select(["record", "sets", "at"]).where("change", ">", change).execute();

/**
 * Tells the catalogue's history up to a change from any other, such as that of a backup that was put back and has gone
 * its own way: a revision never changes, and its batch's id is unique. Nothing if the history is not that long.
 */
export async function historyUpTo(db: Db, change: number): Promise<string | undefined> {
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
