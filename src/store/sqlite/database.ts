import { existsSync } from "node:fs";
import { mkdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { sql } from "kysely";
import { wrapIfDiskFull } from "../../problems/disk-full.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { Database, OnCreate } from "../database.ts";
import { flush } from "../files.ts";
import { formatVersion, migrate } from "../migrate.ts";
import type { Migration } from "../migrations.ts";
import { renameFile } from "../portable-fs.ts";
import { connectSqlite, prepareForWriting, transact } from "./connection.ts";
import { isSqliteError } from "./driver.ts";
import { FileLock } from "./lock.ts";

export const databasePath = (folder: string) => join(folder, "catalogue.sqlite");

export const sqliteExists = (folder: string) => existsSync(databasePath(folder));

/** Without `onCreate`, a missing catalogue is not created and the result is undefined. */
export async function openSqlite(
  folder: string,
  migrations: readonly Migration[],
  onCreate?: OnCreate,
): Promise<Database | undefined> {
  if (!onCreate && !sqliteExists(folder)) return undefined;
  await mkdir(folder, { recursive: true }).catch((error: NodeJS.ErrnoException) => {
    const isFile = error.code === "EEXIST" || error.code === "ENOTDIR";
    throw isFile ? new Refusal(problem("catalogue-folder-is-file", { folder })) : error;
  });
  const file = databasePath(folder);
  const writer = connectSqlite(file);
  try {
    const version = await formatVersion(writer, migrations, file);
    if (version === 0 && !onCreate) return await writer.destroy().then(() => undefined);
    await prepareForWriting(writer);
    if (version < migrations.length) {
      await transact(writer, async (db) => {
        // Asked again under the lock: another process may have migrated it meanwhile, and its backup must stay.
        const found = await formatVersion(db, migrations, file);
        if (found > 0 && found < migrations.length)
          await backUp(file, join(folder, `catalogue.format-${found}.sqlite`));
        await migrate(db, migrations, file, onCreate);
      });
    }
  } catch (error) {
    await writer.destroy();
    const damaged = isSqliteError(error, "SQLITE_NOTADB") || isSqliteError(error, "SQLITE_CORRUPT");
    if (damaged) throw new Refusal(problem("catalogue-file-damaged", { file }));
    throw wrapIfDiskFull(error, problem("catalogue-not-opened", { folder }));
  }
  const db = connectSqlite(file);
  await sql`pragma cache_size = -24000`.execute(db);
  return {
    db,
    write: (work) => transact(writer, work),
    lock: (name) => new FileLock(join(folder, `${name}.lock`)),
    close: () => db.destroy().then(() => writer.destroy()),
  };
}

/** A backup has its name only once it is whole. It needs its own connection: SQLite does not vacuum in a transaction. */
async function backUp(file: string, backup: string): Promise<void> {
  const part = `${backup}.part`;
  await rm(part, { force: true });
  const reader = connectSqlite(file);
  try {
    await sql`vacuum into ${part}`.execute(reader);
    await flush(part, "r+");
    await renameFile(part, backup);
  } finally {
    await reader.destroy();
    await rm(part, { force: true });
  }
}

/** Stands in for a catalogue that does not exist yet, so that reading it leaves nothing behind. */
export async function openEmptyDatabase(name: string, migrations: readonly Migration[]): Promise<Database> {
  const db = connectSqlite(":memory:");
  await migrate(db, migrations, name);
  const refuse = () => Promise.reject(new Refusal(problem("catalogue-does-not-exist", { location: name })));
  return { db, write: refuse, lock: () => ({ acquire: refuse, holder: () => undefined }), close: () => db.destroy() };
}
