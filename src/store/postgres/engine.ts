import { sql } from "kysely";
import { chunksOf } from "../chunks.ts";
import type { Engine } from "../engine.ts";
import type { Tables } from "../tables.ts";
import { createWords, matchWords, putWords, wordsBeginning } from "./words.ts";

/** The SQLSTATE of a server's error, or the code of a network's. */
export const codeOf = (error: unknown) => (error instanceof Error && "code" in error ? String(error.code) : "");

export const postgres: Engine = {
  async tableNames(db) {
    const tables = sql<{ name: string }>`select tablename as name from pg_tables where schemaname = current_schema()`;
    return (await tables.execute(db)).rows.map(({ name }) => name);
  },
  // A B-tree refuses a value of more than about 2,700 bytes.
  longTextIndex: "spgist",
  keyOnlyTable: "",
  createWords,
  async putRows(db, table: keyof Tables, rows: readonly Tables[keyof Tables][]) {
    for (const chunk of chunksOf(rows)) await db.insertInto(table).values(chunk).execute();
  },
  async putWords(db, zones) {
    for (const chunk of chunksOf(zones)) await putWords(db, chunk);
  },
  matchWords,
  wordsBeginning,
  // Checking its pages takes pg_amcheck and a superuser.
  integrityFaults: async () => [],
  withSnapshot: (live, work) =>
    live.transaction().setIsolationLevel("repeatable read").setAccessMode("read only").execute(work),
  isMisfit: (error) => /^2[23]/.test(codeOf(error)),
};
