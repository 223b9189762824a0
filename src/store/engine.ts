import { PostgresAdapter } from "kysely";
import type { Engine } from "./database.ts";
import { postgresEngine } from "./postgres/engine.ts";
import { sqliteEngine } from "./sqlite/engine.ts";
import type { Db } from "./tables.ts";

/** The engine of whichever database this connection belongs to. */
export const engineOf = (db: Db): Engine =>
  db.getExecutor().adapter instanceof PostgresAdapter ? postgresEngine : sqliteEngine;

export const matchWords: Engine["matchWords"] = (db, ...args) => engineOf(db).matchWords(db, ...args);

export const indexedWords = (db: Db) => engineOf(db).indexedWords(db);
