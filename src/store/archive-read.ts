// Reads a whole catalogue, as of one moment, for an archive.
import { sql } from "kysely";
import type { Engine } from "./database.ts";
import { engineOf } from "./engine.ts";
import type { Db, RevisionRow } from "./tables.ts";

/** The tables that are neither records nor derived from them, each with the columns that order it. */
const ORDER_COLUMNS = {
  batches: ["id"],
  withdrawals: ["record"],
  dismissals: ["one", "other"],
  users: ["id"],
  batch_users: ["batch"],
  suggestions: ["id"],
  user_emails: ["user_id"],
  requests: ["id"],
  request_items: ["request", "position"],
  meta: ["name"],
};

export type ArchivedTable = keyof typeof ORDER_COLUMNS;
export type ArchivedRow = Record<string, string | number | null>;

/**
 * Keys of `meta` that are never archived. They describe this one database, or (`setup`) hold a secret for signing in.
 */
export const LOCAL_META = ["format", "change", "setup", "files", "unfinished erasure", "backups", "restored"];

export const withSnapshot: Engine["withSnapshot"] = (live, work) => engineOf(live).withSnapshot(live, work);

export async function readTableRows(
  db: Db,
  table: ArchivedTable,
  columns: readonly string[],
  offset: number,
  limit: number,
) {
  const columnList = (names: readonly string[]) => sql.join(names.map((name) => sql.id(name)));
  const omitLocalMeta = table === "meta" ? sql`where name not in (${sql.join(LOCAL_META)})` : sql``;
  const query = sql<ArchivedRow>`
    select ${columnList(columns)} from ${sql.id(table)} ${omitLocalMeta} order by ${columnList(ORDER_COLUMNS[table])} limit ${limit} offset ${offset}`;
  return (await query.execute(db)).rows;
}

const revisionQuery = (db: Db) => db.selectFrom("revisions").select(["change", "batch", "at"]).limit(1);

export const firstBatch = async (db: Db) => (await revisionQuery(db).orderBy("change").executeTakeFirst())?.batch;

export const lastRevisionUpTo = (db: Db, change: number) =>
  revisionQuery(db).where("change", "<=", change).orderBy("change", "desc").executeTakeFirst();

export async function countChangedAfter(db: Db, change: number): Promise<number> {
  const counted = db.selectFrom("records").select(db.fn.countAll().as("count")).where("change", ">", change);
  return Number((await counted.executeTakeFirst())?.count);
}

const revisionFrom = ({ record: _, parent_id, approved, removed, document, origin, ...rest }: RevisionRow) => ({
  ...rest,
  parent: parent_id,
  approved: approved === 1,
  removed: removed === 1,
  document: JSON.parse(document),
  origin: origin === null ? null : JSON.parse(origin),
});

/** The records changed after `change`, a hundred at a time, each with all its revisions, newest first. */
export async function* historiesChangedAfter(db: Db, change: number) {
  for (let after = change; ; ) {
    const records = await db
      .selectFrom("records")
      .select(["id", "kind", "n", "changed_at as changedAt", "change"])
      .where("change", ">", after)
      .orderBy("change")
      .limit(100)
      .execute();
    const last = records.at(-1);
    if (!last) return;
    after = last.change;
    const histories = new Map(records.map(({ n }): [number, RevisionRow[]] => [n, []]));
    const revisions = db
      .selectFrom("revisions")
      .selectAll()
      .where("record", "in", [...histories.keys()]);
    for (const row of await revisions.orderBy("revision", "desc").execute()) histories.get(row.record)?.push(row);
    yield records.map((record) => ({ ...record, revisions: (histories.get(record.n) ?? []).map(revisionFrom) }));
  }
}

export type RecordHistory =
  ReturnType<typeof historiesChangedAfter> extends AsyncGenerator<(infer Each)[]> ? Each : never;
