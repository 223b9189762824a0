// Filling an empty catalogue from an archive. Every function here runs inside one write transaction.

import { sql } from "kysely";
import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import { NO_PASSWORD } from "./accounts/users.ts";
import { type ArchivedRow, type ArchivedTable, LOCAL_META, type RecordHistory } from "./archive-read.ts";
import { chunksOf } from "./chunks.ts";
import { engineOf } from "./engine.ts";
import { bit, type Db } from "./tables.ts";

const refuseConstraintErrors = (db: Db, file: string) => (error: unknown) => {
  if (!engineOf(db).isConstraintError(error)) throw error;
  throw new Refusal(problem("restored-row-rejected", { file, cause: String(error) }));
};

export async function restoreTableRows(
  db: Db,
  table: ArchivedTable,
  rows: readonly ArchivedRow[],
  file: string,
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
      .catch(refuseConstraintErrors(db, file));
  }
}

/**
 * Inserts a record's revisions and a placeholder row. `reindex` fills the row in once the records it links to exist.
 */
export async function restoreHistory(
  db: Db,
  { id, kind, n, change, changedAt, revisions }: RecordHistory,
  file: string,
) {
  const blank = { approved: bit(false), removed: bit(false), hidden_until: "", entry: '{"terms":[]}' };
  await db
    .insertInto("records")
    .values({ ...blank, id, kind, n, change, changed_at: changedAt, revision: revisions.length })
    .execute()
    .catch(refuseConstraintErrors(db, file));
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
    await db.insertInto("revisions").values(chunk).execute().catch(refuseConstraintErrors(db, file));
}

/** Calls `work` with all record numbers, a chunk at a time, and then puts back each record's change number and time. */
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
