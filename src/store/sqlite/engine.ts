import { sql } from "kysely";
import type { Engine } from "../database.ts";
import type { Db } from "../tables.ts";
import { connectSqlite, databaseFileOf } from "./connection.ts";
import { isSqliteError } from "./driver.ts";
import { createFullTextIndex, indexedWords, matchWords } from "./full-text.ts";
import { putRows, putWords } from "./insert.ts";
import { dropUnusedWords, purgeDeletedRows } from "./purge.ts";

/** What SQLite finds wrong with its own file. */
async function checkIntegrity(db: Db): Promise<string[]> {
  try {
    const { rows } = await sql<{ integrity_check: string }>`pragma integrity_check`.execute(db);
    return rows.map((row) => row.integrity_check).filter((line) => line !== "ok");
  } catch (error) {
    if (error instanceof Error && isSqliteError(error, "SQLITE_CORRUPT")) return [error.message];
    throw error;
  }
}

export const sqliteEngine: Engine = {
  tableNames: async (db) => (await db.introspection.getTables()).map(({ name }) => name),
  keyOnlyTable: "without rowid",
  createFullTextIndex,
  putRows,
  putWords,
  matchWords,
  indexedWords,
  dropUnusedWords,
  purgeDeletedRows,
  // On a new connection: FTS5 checks a connection's cached state, and reports corruption if another has written since.
  checkIntegrity: (db) => sqliteEngine.withSnapshot(db, checkIntegrity),
  async withSnapshot(live, work) {
    const db = connectSqlite(await databaseFileOf(live));
    try {
      await sql`pragma cache_size = -16000`.execute(db);
      await sql`begin`.execute(db);
      return await work(db);
    } finally {
      await db.destroy();
    }
  },
  isConstraintError: (error) => isSqliteError(error, "SQLITE_CONSTRAINT") || isSqliteError(error, "SQLITE_MISMATCH"),
};
