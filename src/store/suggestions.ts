// Visitors' suggestions, and the IP addresses that sent them or a request, which are kept briefly for rate limiting.
import { chunksOf } from "./chunks.ts";
import { deleteMailAbout } from "./mail.ts";
import { undoneBatches } from "./review.ts";
import type { Db, Tables } from "./tables.ts";

export type SuggestionRow = Tables["suggestions"];

export const forgetSendersBefore = (db: Db, time: string) =>
  db.deleteFrom("suggestion_senders").where("at", "<", time).execute();

/** Also deletes the addresses before `since`. */
export async function clientIpsSince(db: Db, since: string): Promise<string[]> {
  await forgetSendersBefore(db, since);
  return (await db.selectFrom("suggestion_senders").select("address").execute()).map((row) => row.address);
}

export const insertSender = (db: Db, address: string, at: string) =>
  db.insertInto("suggestion_senders").values({ address, at }).execute();

export const insertSuggestion = (db: Db, row: SuggestionRow) => db.insertInto("suggestions").values(row).execute();

/** A suggestion whose batch has been undone is pending again, and so is left out. */
async function settledBefore(db: Db, time: string): Promise<string[]> {
  const rows = await db.selectFrom("suggestions").select(["id", "batch"]).where("settled_at", "<", time).execute();
  if (rows.length === 0) return [];
  const undone = await undoneBatches(db);
  return rows.filter(({ batch }) => !undone.has(batch)).map(({ id }) => id);
}

export async function deleteResolvedSuggestions(db: Db, time: string): Promise<void> {
  const settled = await settledBefore(db, time);
  await deleteMailAbout(db, settled);
  for (const ids of chunksOf(settled)) await db.deleteFrom("suggestions").where("id", "in", ids).execute();
}

export async function hasExpired(db: Db, before: { settled: string; sent: string }): Promise<boolean> {
  const senders = await db
    .selectFrom("suggestion_senders")
    .select("at")
    .where("at", "<", before.sent)
    .limit(1)
    .execute();
  return senders.length > 0 || (await settledBefore(db, before.settled)).length > 0;
}

export const suggestionById = (db: Db, id: string) =>
  db.selectFrom("suggestions").selectAll().where("id", "=", id).executeTakeFirst();

export const resolveSuggestion = (db: Db, id: string, resolution: Pick<SuggestionRow, "settled_at" | "batch">) =>
  db.updateTable("suggestions").set(resolution).where("id", "=", id).execute();

export async function countPendingSuggestions(db: Db, institute: string): Promise<number> {
  const counted = db.selectFrom("suggestions").select(db.fn.countAll().as("count"));
  const row = await counted.where("institute", "=", institute).where("settled_at", "is", null).executeTakeFirst();
  return Number(row?.count);
}

/** Oldest first. A suggestion whose batch has been undone is pending again. */
export async function pendingSuggestions(db: Db, institute: string): Promise<SuggestionRow[]> {
  const rows = await db
    .selectFrom("suggestions")
    .selectAll()
    .where("institute", "=", institute)
    .orderBy("at")
    .execute();
  const undone = await undoneBatches(db);
  return rows.filter(({ settled_at, batch }) => settled_at === null || undone.has(batch));
}
