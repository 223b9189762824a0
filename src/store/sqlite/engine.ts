import { sql } from "kysely";
import type { Engine } from "../database.ts";
import { connectSqlite, isSqliteError } from "./connection.ts";
import { createFullTextIndex, matchWords, wordsStartingWith } from "./full-text.ts";
import { putRows, putWords } from "./insert.ts";
import { checkIntegrity } from "./integrity.ts";

export const sqliteEngine: Engine = {
  tableNames: async (db) => (await db.introspection.getTables()).map(({ name }) => name),
  keyOnlyTable: "without rowid",
  createFullTextIndex,
  putRows,
  putWords,
  matchWords,
  wordsStartingWith,
  // FTS5 checks what a connection remembers of the index, and calls it corrupt once another has written.
  checkIntegrity: (db) => sqliteEngine.withSnapshot(db, checkIntegrity),
  async withSnapshot(live, work) {
    const main = sql<{ file: string }>`select file from pragma_database_list where name = 'main'`;
    const db = connectSqlite((await main.execute(live)).rows[0]?.file ?? "");
    try {
      await sql`begin`.execute(db);
      return await work(db);
    } finally {
      await db.destroy();
    }
  },
  isConstraintError: (error) => isSqliteError(error, "SQLITE_CONSTRAINT") || isSqliteError(error, "SQLITE_MISMATCH"),
};
