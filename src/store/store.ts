import { existsSync } from "node:fs";
import { mkdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { sql } from "kysely";
import { Refusal } from "../model/refusal.ts";
import { FileStore } from "./files.ts";
import { formatVersion, migrate } from "./migrate.ts";
import { migrations as allMigrations, type Migration } from "./migrations.ts";
import { connect, failedWith, prepareForWriting, transact } from "./sqlite/connection.ts";
import type { Db } from "./tables.ts";

export interface Store {
  /** Sees what has been committed. Inside `write`, use the connection that it hands over. */
  readonly db: Db;
  readonly files: FileStore;
  /** One transaction. There is one writer at a time, across processes. */
  write<Result>(work: (db: Db) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

const databaseIn = (folder: string) => join(folder, "catalogue.sqlite");

export const storeExists = (folder: string) => existsSync(databaseIn(folder));

export async function openStore(folder: string, migrations: readonly Migration[] = allMigrations): Promise<Store> {
  await mkdir(folder, { recursive: true });
  const file = databaseIn(folder);
  const writer = connect(file);
  try {
    const version = await formatVersion(writer, migrations, file);
    await prepareForWriting(writer);
    if (version < migrations.length) {
      if (version > 0) await backUp(writer, join(folder, `catalogue.format-${version}.sqlite`));
      await transact(writer, (db) => migrate(db, migrations, file));
    }
  } catch (error) {
    await writer.destroy();
    const damaged = failedWith(error, "SQLITE_NOTADB") || failedWith(error, "SQLITE_CORRUPT");
    throw damaged ? new Refusal(`${file} is damaged, or is not a Fototeca catalogue. It was not changed.`) : error;
  }
  const db = connect(file);
  await sql`pragma cache_size = -65536`.execute(db);
  return {
    db,
    files: new FileStore(folder),
    write: (work) => transact(writer, work),
    close: () => db.destroy().then(() => writer.destroy()),
  };
}

async function backUp(db: Db, file: string): Promise<void> {
  await rm(file, { force: true });
  await sql`vacuum into ${file}`.execute(db);
}

/** Stands in for a catalogue that does not exist yet, so that reading it leaves nothing on disk. */
export async function emptyStore(folder: string): Promise<Store> {
  const db = connect(":memory:");
  await migrate(db, allMigrations, folder);
  return {
    db,
    files: new FileStore(folder),
    write: () => Promise.reject(new Refusal(`There is no catalogue in ${folder}.`)),
    close: () => db.destroy(),
  };
}
