import { setTimeout as sleep } from "node:timers/promises";
import { Kysely, SqliteDialect, sql } from "kysely";
import { LRUCache } from "lru-cache";
import { wrapIfDiskFull } from "../../problems/disk-full.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { Db } from "../tables.ts";
import { isSqliteError, SqliteFile, type SqliteStatement } from "./driver.ts";

const LOCK_TIMEOUT_MS = 60_000;
const CACHED_STATEMENTS = 300;

export function connectSqlite(file: string): Db {
  const database = new SqliteFile(file, { busyTimeoutMs: 10_000 });
  const statements = new LRUCache<string, SqliteStatement>({ max: CACHED_STATEMENTS });
  const prepare = (text: string) => {
    const cached = statements.get(text);
    if (cached) return cached;
    // A cached `select *` would keep the columns of the table as it was.
    if (/^\s*(alter|drop)\b/i.test(text)) statements.clear();
    const statement = database.prepare(text);
    // A pragma acts when it is prepared, so a cached one would do nothing.
    if (!text.startsWith("pragma")) statements.set(text, statement);
    return statement;
  };
  return new Kysely({ dialect: new SqliteDialect({ database: { prepare, close: () => database.close() } }) });
}

export async function databaseFileOf(db: Db): Promise<string> {
  const main = sql<{ file: string }>`select file from pragma_database_list where name = 'main'`;
  return (await main.execute(db)).rows[0]?.file ?? "";
}

/** Waits for another process's write by sleeping, where SQLite's own waiting would block the event loop. */
export async function retryWhileBusy(attempt: () => Promise<unknown>): Promise<void> {
  const deadline = performance.now() + LOCK_TIMEOUT_MS;
  for (;;) {
    try {
      await attempt();
      return;
    } catch (error) {
      if (!isSqliteError(error, "SQLITE_BUSY")) throw error;
      if (performance.now() > deadline) throw new Refusal(problem("catalogue-locked"));
      await sleep(2);
    }
  }
}

export async function prepareForWriting(db: Db): Promise<void> {
  await retryWhileBusy(() => sql`pragma journal_mode = wal`.execute(db));
  await sql`pragma synchronous = full`.execute(db);
  await sql`pragma cache_size = -32000`.execute(db);
  // An import's steps change the same index pages again and again; a longer log copies each of them less often.
  await sql`pragma wal_autocheckpoint = 16000`.execute(db);
  await sql`pragma busy_timeout = 0`.execute(db);
}

/** Takes the write lock first, so that what `work` reads stays true until it commits. */
export const transact = <Result>(writer: Db, work: (db: Db) => Promise<Result>): Promise<Result> =>
  writer.connection().execute(async (db) => {
    await retryWhileBusy(() => sql`begin immediate`.execute(db));
    try {
      const result = await work(db);
      await sql`commit`.execute(db);
      return result;
    } catch (error) {
      // After some errors SQLite has rolled back already, and refuses to do it again.
      await sql`rollback`.execute(db).catch(() => undefined);
      throw wrapIfDiskFull(error, problem("step-not-saved"));
    }
  });
