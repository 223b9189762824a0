import { existsSync } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { sql } from "kysely";
import { orDiskFull } from "../../model/disk-full.ts";
import { Refusal } from "../../model/refusal.ts";
import type { Database, Founding } from "../database.ts";
import { flush } from "../files.ts";
import { formatVersion, migrate } from "../migrate.ts";
import type { Migration } from "../migrations.ts";
import { connect, failedWith, prepareForWriting, transact } from "./connection.ts";
import { Lock } from "./lock.ts";

const databaseIn = (folder: string) => join(folder, "catalogue.sqlite");

export const sqliteExists = (folder: string) => existsSync(databaseIn(folder));

/** Without `founding`, a catalogue that does not exist is not made, and this gives nothing. */
export async function openSqlite(
  folder: string,
  migrations: readonly Migration[],
  founding?: Founding,
): Promise<Database | undefined> {
  if (!founding && !sqliteExists(folder)) return undefined;
  await mkdir(folder, { recursive: true }).catch((error: NodeJS.ErrnoException) => {
    const isFile = error.code === "EEXIST" || error.code === "ENOTDIR";
    throw isFile ? new Refusal(`${folder} cannot be a catalogue's folder, because a file is in the way.`) : error;
  });
  const file = databaseIn(folder);
  const writer = connect(file);
  try {
    const version = await formatVersion(writer, migrations, file);
    if (version === 0 && !founding) return await writer.destroy().then(() => undefined);
    await prepareForWriting(writer);
    if (version < migrations.length) {
      await transact(writer, async (db) => {
        // Asked again under the lock: another process may have migrated it meanwhile, and its backup must stay.
        const found = await formatVersion(db, migrations, file);
        if (found > 0 && found < migrations.length)
          await backUp(file, join(folder, `catalogue.format-${found}.sqlite`));
        await migrate(db, migrations, file, founding);
      });
    }
  } catch (error) {
    await writer.destroy();
    const damaged = failedWith(error, "SQLITE_NOTADB") || failedWith(error, "SQLITE_CORRUPT");
    if (damaged) throw new Refusal(`${file} is damaged, or is not a Fototeca catalogue. It was not changed.`);
    throw orDiskFull(error, `The catalogue in ${folder} cannot be opened, and was not changed.`);
  }
  const db = connect(file);
  await sql`pragma cache_size = -24000`.execute(db);
  return {
    db,
    write: (work) => transact(writer, work),
    lock: (name) => new Lock(join(folder, `${name}.lock`)),
    close: () => db.destroy().then(() => writer.destroy()),
  };
}

/** A backup has its name only once it is whole. It needs its own connection: SQLite does not vacuum in a transaction. */
async function backUp(file: string, backup: string): Promise<void> {
  const part = `${backup}.part`;
  await rm(part, { force: true });
  const reader = connect(file);
  try {
    await sql`vacuum into ${part}`.execute(reader);
    await flush(part, "r+");
    await rename(part, backup);
  } finally {
    await reader.destroy();
    await rm(part, { force: true });
  }
}

/** Stands in for a catalogue that does not exist yet, so that reading it leaves nothing behind. */
export async function standIn(name: string, migrations: readonly Migration[]): Promise<Database> {
  const db = connect(":memory:");
  await migrate(db, migrations, name);
  const refuse = () => Promise.reject(new Refusal(`There is no catalogue in ${name}.`));
  return { db, write: refuse, lock: () => ({ take: refuse, holder: () => undefined }), close: () => db.destroy() };
}
