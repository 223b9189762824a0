// Batches, revisions and the change log.
import type { BatchSummary, Revision } from "../model/records/record.ts";
import { queryInChunks } from "./chunks.ts";
import { stateColumns, toStoredRecord } from "./records.ts";
import type { Db } from "./tables.ts";

export async function putBatch(db: Db, { startedAt, finishedAt, ...batch }: BatchSummary): Promise<void> {
  await db
    .insertInto("batches")
    .values({ ...batch, started_at: startedAt, finished_at: finishedAt })
    .onConflict((conflict) => conflict.column("id").doUpdateSet({ finished_at: finishedAt }))
    .execute();
}

const batchQuery = (db: Db) =>
  db
    .selectFrom("batches")
    .select(["id", "kind", "label", "author", "started_at as startedAt", "finished_at as finishedAt", "undoes"]);

export const batchById = (db: Db, id: string): Promise<BatchSummary | undefined> =>
  batchQuery(db).where("id", "=", id).executeTakeFirst();

/** Newest first. */
export const latestBatches = (db: Db, limit: number, before = "z"): Promise<BatchSummary[]> =>
  batchQuery(db).where("id", "<", before).orderBy("id", "desc").limit(limit).execute();

const revisionQuery = (db: Db) =>
  db
    .selectFrom("revisions")
    .innerJoin("records", "records.n", "revisions.record")
    .innerJoin("batches", "batches.id", "revisions.batch")
    .select([...stateColumns, "revisions.change", "revisions.batch", "revisions.at", "batches.author"])
    .orderBy("revisions.change");

type Row = Awaited<ReturnType<ReturnType<typeof revisionQuery>["execute"]>>[number];
export type StoredRevision = Revision & { n: number };

const revisionFrom = (row: Row): StoredRevision => ({
  ...toStoredRecord(row),
  change: row.change,
  batch: row.batch,
  at: row.at,
  author: row.author,
});

/** Every revision of these records; each record's oldest first. */
export const revisionsOf = async (db: Db, numbers: readonly number[]) =>
  (await queryInChunks(numbers, (chunk) => revisionQuery(db).where("revisions.record", "in", chunk).execute())).map(
    revisionFrom,
  );

/** Up to `limit` revisions that follow a position in the change log. */
export const revisionsAfter = async (db: Db, change: number, limit: number) =>
  (await revisionQuery(db).where("revisions.change", ">", change).limit(limit).execute()).map(revisionFrom);

/** The numbers of the records that a batch wrote, ascending. */
export async function recordsInBatch(db: Db, batch: string): Promise<number[]> {
  const rows = await db.selectFrom("revisions").select("record").distinct().where("batch", "=", batch).execute();
  return rows.map((row) => row.record).sort((a, b) => a - b);
}

export async function firstChangeOfBatch(db: Db, batch: string): Promise<number | undefined> {
  const changes = db.selectFrom("revisions").select("change").where("batch", "=", batch);
  return (await changes.orderBy("change").limit(1).executeTakeFirst())?.change;
}

export async function firstChangeAt(db: Db): Promise<string | undefined> {
  return (await db.selectFrom("revisions").select("at").orderBy("change").limit(1).executeTakeFirst())?.at;
}
