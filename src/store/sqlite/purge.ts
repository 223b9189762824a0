// Deleting a row leaves its bytes in SQLite's file. `secure_delete` clears only what is freed while it is on, and not
// the copies that earlier edits left in free pages and between the cells of others. So the file is written anew.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { sql } from "kysely";
import { wrapIfDiskFull } from "../../problems/disk-full.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { queryInChunks } from "../chunks.ts";
import type { Db } from "../tables.ts";
import { connectSqlite, databaseFileOf, prepareForWriting, retryWhileBusy } from "./connection.ts";

const CHECKPOINT_ATTEMPTS = 50;
const CHECKPOINT_PAUSE_MS = 100;

/** A table without content only marks a row as deleted, even with FTS5's `secure-delete`. Merging drops the words. */
export async function dropUnusedWords(db: Db): Promise<void> {
  await sql`insert into words (words) values ('optimize')`.execute(db);
}

/** It cannot be done while a reader, such as a running backup, still sees an earlier state. */
async function emptyWriteAheadLog(db: Db): Promise<void> {
  for (let attempt = 0; attempt < CHECKPOINT_ATTEMPTS; attempt++) {
    const { rows } = await sql<{ busy: number }>`pragma wal_checkpoint(truncate)`.execute(db);
    if (rows[0]?.busy === 0) return;
    await sleep(CHECKPOINT_PAUSE_MS);
  }
  throw new Refusal(problem("erasure-database-in-use"));
}

export async function rewriteDatabaseFile(file: string): Promise<void> {
  const db = connectSqlite(file);
  try {
    await prepareForWriting(db);
    await retryWhileBusy(() => sql`vacuum`.execute(db));
    await emptyWriteAheadLog(db);
  } catch (error) {
    throw wrapIfDiskFull(error, problem("erasure-needs-room"));
  } finally {
    await db.destroy();
  }
}

/** On a thread, so that a server goes on answering readers. Only the built program has the thread's file. */
export async function purgeDeletedRows(db: Db): Promise<void> {
  const file = await databaseFileOf(db);
  const program = new URL("./purge-thread.js", import.meta.url);
  if (!existsSync(program)) return rewriteDatabaseFile(file);
  const [refusal] = await once(new Worker(program, { workerData: file }), "message");
  if (refusal) throw new Refusal(refusal);
}

/** True too for a file that cannot be read, since it may hold them. */
async function holdsAny(file: string, ids: readonly string[]): Promise<boolean> {
  let db: Db | undefined;
  try {
    const copy = connectSqlite(file);
    db = copy;
    const find = (chunk: string[]) => copy.selectFrom("records").select("n").where("id", "in", chunk).execute();
    return (await queryInChunks(ids, find)).length > 0;
  } catch {
    return true;
  } finally {
    await db?.destroy();
  }
}

/** The names of the copies of the database, made before an upgrade, that hold any of these records. */
export async function upgradeCopiesHolding(folder: string, ids: readonly string[]): Promise<string[]> {
  const names = await readdir(folder).catch((): string[] => []);
  const holding: string[] = [];
  for (const name of names.filter((each) => /^catalogue\.format-\d+\.sqlite(\.part)?$/.test(each)).sort()) {
    if (await holdsAny(join(folder, name), ids)) holding.push(name);
  }
  return holding;
}
