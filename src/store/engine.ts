// All that a query needs and that the two databases do differently. Any other SQL has to run on both.
import { PostgresAdapter } from "kysely";
import type { QueryClause } from "../model/search/query.ts";
import { postgresEngine } from "./postgres/engine.ts";
import { sqliteEngine } from "./sqlite/engine.ts";
import type { Db, Tables } from "./tables.ts";

export interface Engine {
  tableNames(db: Db): Promise<string[]>;
  /** The kind of index for users' text, which may be of any length. Without one, the usual kind will do. */
  longTextIndex?: string;
  /** What to say of a table that holds nothing but its key, so that it is not stored twice. */
  keyOnlyTable: string;
  createFullTextIndex(db: Db): Promise<void>;
  /** For a database that has `addCounts`. */
  createCounts?(db: Db): Promise<void>;
  /** The rows must all have the same columns. */
  putRows<Table extends keyof Tables>(db: Db, table: Table, rows: readonly Tables[Table][]): Promise<void>;
  putWords(db: Db, zones: Tables["words"][]): Promise<unknown>;
  /** The row ids of the zones that hold the clause's tokens, ascending, and none lower than `from`. */
  matchWords(db: Db, clause: QueryClause, from?: number): Promise<number[]>;
  /** Indexed words with this first letter and a length in this range: of all zones, and perhaps no longer in use. */
  wordsStartingWith(db: Db, letter: string, shortest: number, longest: number): Promise<string[]>;
  /** What the database finds wrong with its own storage. */
  checkIntegrity(db: Db): Promise<string[]>;
  /** `work` gets a connection of its own, which sees no write made after its first read, and holds up none. */
  withSnapshot<Result>(live: Db, work: (db: Db) => Promise<Result>): Promise<Result>;
  /** Whether a row was refused for a repeated key, a missing value or a wrong type. */
  isConstraintError(error: unknown): boolean;
}

export const engineOf = (db: Db): Engine =>
  db.getExecutor().adapter instanceof PostgresAdapter ? postgresEngine : sqliteEngine;
