// What the in-memory index reads to follow the store, other processes' writes included.
import type { Db } from "./tables.ts";

export const entriesBetween = (db: Db, after: number, upTo: number) =>
  db
    .selectFrom("records")
    .select(["n", "kind", "parent", "approved", "removed", "changed_at", "entry"])
    .where("change", ">", after)
    .where("change", "<=", upTo)
    .execute();

export type EntryRow = Awaited<ReturnType<typeof entriesBetween>>[number];

export const withdrawalsBetween = (db: Db, after: number, upTo: number) =>
  db
    .selectFrom("withdrawals")
    .select(["record", "sets", "at"])
    .where("change", ">", after)
    .where("change", "<=", upTo)
    .execute();
