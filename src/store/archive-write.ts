// Filling an empty catalogue from an archive. Every function here runs inside one write transaction.
import { sql } from "kysely";
import { Refusal } from "../problems/refusal.ts";
import { type ArchivedRow, type ArchivedTable, LOCAL_META, type RecordHistory } from "./archive-read.ts";
import { chunksOf } from "./chunks.ts";
import { engineOf } from "./engine.ts";
import { bit, type Db } from "./tables.ts";

/** No password matches it. */
const NO_PASSWORD = "none";

const refuseConstraintErrors = (db: Db, name: string) => (error: unknown) => {
  throw engineOf(db).isConstraintError(error) ? new Refusal(`${name} repeats or lacks something: ${error}`) : error;
};

export async function restoreTableRows(
  db: Db,
  table: ArchivedTable,
  rows: readonly ArchivedRow[],
  name: string,
): Promise<void> {
  for (const row of rows) {
    if (table === "meta") {
      if (LOCAL_META.includes(String(row.name))) continue;
      await db.deleteFrom("meta").where("name", "=", String(row.name)).execute();
    }
    const cells = table === "users" ? { ...row, password: NO_PASSWORD } : row;
    const columns = sql.join(Object.keys(cells).map((column) => sql.id(column)));
    await sql`insert into ${sql.id(table)} (${columns}) values (${sql.join(Object.values(cells))})`
      .execute(db)
      .catch(refuseConstraintErrors(db, name));
  }
}

/** The record's row is only enough to find it by. `reindex` fills it in, once all that it points to is there. */
export async function restoreHistory(
  db: Db,
  { id, kind, n, change, changedAt, revisions }: RecordHistory,
  name: string,
) {
  const blank = { approved: bit(false), removed: bit(false), hidden_until: "", entry: '{"terms":[]}' };
  await db
    .insertInto("records")
    .values({ ...blank, id, kind, n, change, changed_at: changedAt, revision: revisions.length })
    .execute()
    .catch(refuseConstraintErrors(db, name));
  const rows = revisions.map(({ parent, approved, removed, document, origin, ...rest }) => ({
    ...rest,
    record: n,
    parent_id: parent,
    approved: bit(approved),
    removed: bit(removed),
    document: JSON.stringify(document),
    origin: origin && JSON.stringify(origin),
  }));
  for (const chunk of chunksOf(rows))
    await db.insertInto("revisions").values(chunk).execute().catch(refuseConstraintErrors(db, name));
}

/** Hands over the numbers of all records, in groups, and leaves each record's datestamp as it was before. */
export async function withDatestampsPreserved(db: Db, work: (numbers: number[]) => Promise<void>): Promise<void> {
  const stamps = db.selectFrom("records").select(["n", "change", "changed_at"]).orderBy("n").limit(500);
  for (let after = 0; ; ) {
    const rows = await stamps.where("n", ">", after).execute();
    if (rows.length === 0) return;
    await work(rows.map(({ n }) => n));
    for (const { n, ...stamp } of rows) {
      await db.updateTable("records").set(stamp).where("n", "=", n).execute();
      after = n;
    }
  }
}
