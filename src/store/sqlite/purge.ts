// Deleting a row leaves its bytes in SQLite's file. `secure_delete` clears only what is freed while it is on, and not
// the copies that earlier edits left in free pages and between the cells of others. So the file is written anew.
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "kysely";
import { wrapIfDiskFull } from "../../problems/disk-full.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { queryInChunks } from "../chunks.ts";
import type { Db } from "../tables.ts";
import { connectSqlite, prepareForWriting, retryWhileBusy } from "./connection.ts";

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

export async function purgeDeletedRows(live: Db): Promise<void> {
  const main = sql<{ file: string }>`select file from pragma_database_list where name = 'main'`;
  const db = connectSqlite((await main.execute(live)).rows[0]?.file ?? "");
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

/** A copy that cannot be read may hold them. */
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
