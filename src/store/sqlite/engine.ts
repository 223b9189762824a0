import { sql } from "kysely";
import type { Engine } from "../engine.ts";
import { connect, failedWith } from "./connection.ts";
import { createWords, matchWords, wordsBeginning } from "./full-text.ts";
import { putRows, putWords } from "./insert.ts";
import { integrityFaults } from "./integrity.ts";

export const sqlite: Engine = {
  tableNames: async (db) => (await db.introspection.getTables()).map(({ name }) => name),
  keyOnlyTable: "without rowid",
  createWords,
  putRows,
  putWords,
  matchWords,
  wordsBeginning,
  // FTS5 checks what a connection remembers of the index, and calls it corrupt once another has written.
  integrityFaults: (db) => sqlite.withSnapshot(db, integrityFaults),
  async withSnapshot(live, work) {
    const main = sql<{ file: string }>`select file from pragma_database_list where name = 'main'`;
    const db = connect((await main.execute(live)).rows[0]?.file ?? "");
    try {
      await sql`begin`.execute(db);
      return await work(db);
    } finally {
      await db.destroy();
    }
  },
  isMisfit: (error) => failedWith(error, "SQLITE_CONSTRAINT") || failedWith(error, "SQLITE_MISMATCH"),
};
