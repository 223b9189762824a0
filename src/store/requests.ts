// Visitors' requests for a copy or for permission.
import { chunksOf, queryInChunks } from "./chunks.ts";
import { deleteMailAbout } from "./mail.ts";
import type { Db, Tables } from "./tables.ts";

export type RequestRow = Tables["requests"];
export type RequestItemRow = Tables["request_items"];
export type RequestDetailsRow = Tables["request_details"];

export interface StoredRequest extends RequestRow {
  items: RequestItemRow[];
  /** Undefined once they are erased, and in a restored catalogue. */
  details: RequestDetailsRow | undefined;
}

export async function insertRequest(db: Db, { items, details, ...row }: StoredRequest): Promise<void> {
  await db.insertInto("requests").values(row).execute();
  await db.insertInto("request_items").values(items).execute();
  if (details) await db.insertInto("request_details").values(details).execute();
}

export async function updateRequest(db: Db, { items, details, ...row }: StoredRequest): Promise<void> {
  await deleteRequests(db, [row.id]);
  await insertRequest(db, { ...row, items, details });
}

async function deleteRequests(db: Db, ids: readonly string[]): Promise<void> {
  await db.deleteFrom("request_details").where("request", "in", ids).execute();
  await db.deleteFrom("request_items").where("request", "in", ids).execute();
  await db.deleteFrom("requests").where("id", "in", ids).execute();
}

async function withParts(db: Db, rows: RequestRow[]): Promise<StoredRequest[]> {
  const ids = rows.map(({ id }) => id);
  const items = await queryInChunks(ids, (chunk) =>
    db.selectFrom("request_items").selectAll().where("request", "in", chunk).orderBy("position").execute(),
  );
  const details = await queryInChunks(ids, (chunk) =>
    db.selectFrom("request_details").selectAll().where("request", "in", chunk).execute(),
  );
  return rows.map((row) => ({
    ...row,
    items: items.filter(({ request }) => request === row.id),
    details: details.find(({ request }) => request === row.id),
  }));
}

export async function requestById(db: Db, id: string): Promise<StoredRequest | undefined> {
  const [request] = await withParts(db, await db.selectFrom("requests").selectAll().where("id", "=", id).execute());
  return request;
}

export async function requestBySecret(db: Db, secret: string): Promise<StoredRequest | undefined> {
  const row = await db.selectFrom("request_details").select("request").where("secret", "=", secret).executeTakeFirst();
  return row && requestById(db, row.request);
}

const requestsOf = (db: Db, institute: string, answered: boolean) =>
  db
    .selectFrom("requests")
    .where("institute", "=", institute)
    .where("answered_at", answered ? "is not" : "is", null);

export async function countRequests(db: Db, institute: string, answered: boolean): Promise<number> {
  const row = await requestsOf(db, institute, answered).select(db.fn.countAll().as("count")).executeTakeFirst();
  return Number(row?.count);
}

/** Those that wait come oldest first, and those that are answered latest first. */
export async function pageOfRequests(
  db: Db,
  institute: string,
  { answered, offset, limit }: { answered: boolean; offset: number; limit: number },
): Promise<StoredRequest[]> {
  const all = requestsOf(db, institute, answered).selectAll();
  const ordered = answered ? all.orderBy("answered_at", "desc") : all.orderBy("at");
  return withParts(db, await ordered.orderBy("id").limit(limit).offset(offset).execute());
}

/** The institute's requests by which any of these records was granted, latest first. */
export function requestsGranting(db: Db, institute: string, records: readonly string[]): Promise<RequestRow[]> {
  const granting = db
    .selectFrom("request_items")
    .select("request")
    .where("record", "in", records)
    .where("granted", "=", 1);
  return requestsOf(db, institute, true)
    .selectAll()
    .where("id", "in", granting)
    .orderBy("answered_at", "desc")
    .execute();
}

/** The requests that still hold, or are nothing but, what should by now be erased. */
export async function requestsToErase(db: Db, before: { answered: string; unanswered: string }): Promise<string[]> {
  const withDetails = db.selectFrom("request_details").select("request");
  const granted = db.selectFrom("request_items").select("request").where("granted", "=", 1);
  const rows = await db
    .selectFrom("requests")
    .select("id")
    .where((where) =>
      where.or([
        where("answered_at", "<", before.answered),
        where.and([where("answered_at", "is", null), where("at", "<", before.unanswered)]),
      ]),
    )
    .where((where) => where.or([where("id", "in", withDetails), where("id", "not in", granted)]))
    .execute();
  return rows.map(({ id }) => id);
}

/** Erases the visitors' details and the mail to them. A request stays only if something was granted. */
export async function eraseRequests(db: Db, ids: readonly string[]): Promise<void> {
  await deleteMailAbout(db, ids);
  for (const chunk of chunksOf(ids)) {
    await db.deleteFrom("request_details").where("request", "in", chunk).execute();
    const granted = await db
      .selectFrom("request_items")
      .select("request")
      .where("request", "in", chunk)
      .where("granted", "=", 1)
      .execute();
    const kept = new Set(granted.map(({ request }) => request));
    const unused = chunk.filter((id) => !kept.has(id));
    if (unused.length > 0) await deleteRequests(db, unused);
  }
}
