// A look at a catalogue's database that migrates nothing and needs no file store, for when it may not open as usual.
import { stat } from "node:fs/promises";
import { resolve } from "node:path";
import { engineOf } from "./engine.ts";
import { formatVersion } from "./migrate.ts";
import { migrations } from "./migrations.ts";
import { isDatabaseUrl, redactDatabaseUrl } from "./postgres/address.ts";
import { currentRecordsQuery, type StoredRecord, toStoredRecord } from "./records.ts";
import { connectSqlite } from "./sqlite/connection.ts";
import { databasePath, sqliteExists } from "./sqlite/database.ts";
import { type FileStorageLocation, readStorageLocation } from "./storage-location.ts";
import type { Db } from "./tables.ts";

/** Reading every page of a larger file takes too long for a quick look. */
const MAX_BYTES_TO_READ = 200 << 20;
const SAMPLE_SIZE = 20;

export interface Inspection {
  /** Its folder, or its address without the password. */
  name: string;
  /** Only for SQLite. */
  file?: string;
  format: number;
  latestFormat: number;
  /** What SQLite finds wrong with its file. Undefined if that was not read through. */
  damage?: string[];
  /** Undefined if the scans are in the catalogue's own folder. */
  files?: FileStorageLocation;
  newestScans: StoredRecord[];
}

export const catalogueName = (location: string) =>
  isDatabaseUrl(location) ? redactDatabaseUrl(location) : resolve(location);

async function newestScans(db: Db): Promise<StoredRecord[]> {
  const scans = currentRecordsQuery(db).where("records.kind", "=", "digital-file");
  return (await scans.orderBy("records.n", "desc").limit(SAMPLE_SIZE).execute()).map(toStoredRecord);
}

/** Undefined where there is no catalogue. */
export async function inspectDatabase(location: string): Promise<Inspection | undefined> {
  const name = catalogueName(location);
  const file = isDatabaseUrl(location) ? undefined : databasePath(name);
  if (file && !sqliteExists(name)) return undefined;
  const db = file
    ? connectSqlite(file)
    : (await import("./postgres/connection.ts")).connectPostgres(location, { max: 1 });
  try {
    const format = await formatVersion(db, migrations, name);
    if (format === 0) return undefined;
    const isSmallFile = file !== undefined && (await stat(file)).size <= MAX_BYTES_TO_READ;
    return {
      name,
      file,
      format,
      latestFormat: migrations.length,
      damage: isSmallFile ? await engineOf(db).checkIntegrity(db) : undefined,
      files: await readStorageLocation(db),
      newestScans: await newestScans(db),
    };
  } finally {
    await db.destroy();
  }
}
