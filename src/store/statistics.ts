// Counts over the whole catalogue, for whoever runs it.
import type { Db } from "./tables.ts";

export const recordCounts = (db: Db) =>
  db
    .selectFrom("records")
    .select(["kind", "approved", "removed", db.fn.countAll<number>().as("count")])
    .groupBy(["kind", "approved", "removed"])
    .execute();

/** Unsent messages: those that have yet to be tried, and those that a mail server did not take. */
export async function outboxCounts(db: Db): Promise<{ waiting: number; failed: number }> {
  const { unsent, failed } = await db
    .selectFrom("outbox")
    .select([db.fn.countAll().as("unsent"), db.fn.count("failure").as("failed")])
    .where("sent_at", "is", null)
    .executeTakeFirstOrThrow();
  return { waiting: Number(unsent) - Number(failed), failed: Number(failed) };
}
