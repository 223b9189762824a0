// Which user wrote a batch. A batch's author is only a name, which can change and need not be unique.
import { physicalKinds } from "../../model/elements/kinds.ts";
import { queryInChunks } from "../chunks.ts";
import type { Db } from "../tables.ts";

export const insertBatchUser = (db: Db, batch: string, user: string) =>
  db.insertInto("batch_users").values({ batch, user_id: user }).execute();

export const userOfBatch = async (db: Db, batch: string) =>
  (await db.selectFrom("batch_users").select("user_id").where("batch", "=", batch).executeTakeFirst())?.user_id;

/** The numbers of the records that the user added. */
export async function recordsAddedBy(db: Db, user: string): Promise<Set<number>> {
  const rows = await db
    .selectFrom("batch_users")
    .innerJoin("revisions", "revisions.batch", "batch_users.batch")
    .select("revisions.record")
    .where("batch_users.user_id", "=", user)
    .where("revisions.revision", "=", 1)
    .execute();
  return new Set(rows.map((row) => row.record));
}

/** Those of the records that the user added. */
export async function addedByAmong(db: Db, user: string, records: readonly { n: number }[]): Promise<Set<number>> {
  const batchByRecord = await creatingBatchesOf(
    db,
    records.map(({ n }) => n),
  );
  const rows = await queryInChunks([...new Set(batchByRecord.values())], (chunk) =>
    db.selectFrom("batch_users").select("batch").where("batch", "in", chunk).where("user_id", "=", user).execute(),
  );
  const ownBatches = new Set(rows.map(({ batch }) => batch));
  return new Set([...batchByRecord].flatMap(([n, batch]) => (ownBatches.has(batch) ? [n] : [])));
}

/** The batch that added each record, by the record's number. */
export async function creatingBatchesOf(db: Db, numbers: readonly number[]): Promise<Map<number, string>> {
  const rows = await queryInChunks(numbers, (chunk) =>
    db
      .selectFrom("revisions")
      .select(["record", "batch"])
      .where("record", "in", chunk)
      .where("revision", "=", 1)
      .execute(),
  );
  return new Map(rows.map(({ record, batch }) => [record, batch]));
}

/** The number of one record with a parent that the batch wrote, if there is any. */
export async function firstChildRecordInBatch(db: Db, batch: string): Promise<number[]> {
  const rows = await db
    .selectFrom("revisions")
    .select("record")
    .where("batch", "=", batch)
    .where("parent_id", "is not", null)
    .limit(1)
    .execute();
  return rows.map((row) => row.record);
}

/** The numbers of the items that the user's last saves and bulk edits changed, one for each, latest first. */
export async function itemsLastEditedBy(db: Db, user: string): Promise<number[]> {
  const batches = await db
    .selectFrom("batch_users")
    .innerJoin("batches", "batches.id", "batch_users.batch")
    .select("batches.id")
    .where("batch_users.user_id", "=", user)
    .where("batches.kind", "in", ["save", "bulk edit"])
    .orderBy("batches.id", "desc")
    .limit(30)
    .execute();
  const items = new Set<number>();
  for (const { id } of batches) {
    const row = await db
      .selectFrom("revisions")
      .innerJoin("records", "records.n", "revisions.record")
      .select(["records.n", "records.kind", "records.parent"])
      .where("revisions.batch", "=", id)
      .where("records.kind", "in", ["item", ...physicalKinds])
      .limit(1)
      .executeTakeFirst();
    const item = row?.kind === "item" ? row.n : row?.parent;
    if (item) items.add(item);
  }
  return [...items];
}
