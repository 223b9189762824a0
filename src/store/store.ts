import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import type { Database, OnCreate } from "./database.ts";
import type { FileStore } from "./files.ts";
import { LocalFileStore } from "./local-file-store.ts";
import { migrations as allMigrations, type Migration } from "./migrations.ts";
import { isDatabaseUrl, redactDatabaseUrl } from "./postgres/address.ts";
import { openEmptyDatabase, openSqlite, sqliteExists } from "./sqlite/database.ts";
import {
  initStorageLocation,
  isBucket,
  openFileStore,
  parseStorageLocation,
  readStorageLocation,
  requireMarker,
} from "./storage-location.ts";

export interface Store extends Database {
  readonly files: FileStore;
  /** Its folder, or its address without the password. */
  readonly name: string;
  /** A local folder for what is neither a record nor a scan, such as the search index's snapshot. */
  readonly folder: string;
  readonly exists: boolean;
  /** What another process opens it by. A function, so that printing a store shows no password. */
  address(): string;
}

export interface StoreOptions {
  create?: boolean;
  files?: string;
}

/** Whether a database holds a catalogue is known only once it is opened. */
export const storeExists = (location: string) => isDatabaseUrl(location) || sqliteExists(location);

const stateFolder = () =>
  resolve(process.env.FOTOTECA_WORK || join(process.env.XDG_STATE_HOME || join(homedir(), ".local/state"), "fototeca"));

export async function openStore(
  location: string,
  migrations: readonly Migration[] = allMigrations,
  { create = true, files: wanted }: StoreOptions = {},
): Promise<Store> {
  const isRemote = isDatabaseUrl(location);
  const name = isRemote ? redactDatabaseUrl(location) : resolve(location);
  const address = isRemote ? location : name;
  const requestedLocation = wanted ? parseStorageLocation(wanted) : undefined;
  const localFolderFor = (mark: string) => (isRemote ? join(stateFolder(), mark) : name);
  const onCreate: OnCreate = async (db) => {
    if (requestedLocation && requestedLocation !== name)
      return initStorageLocation(db, requestedLocation, localFolderFor);
    if (isRemote) throw new Refusal(problem("files-location-required", { catalogue: name }));
  };
  const open = isRemote ? (await import("./postgres/database.ts")).openPostgres : openSqlite;
  const database = await open(address, migrations, create ? onCreate : undefined);
  const known = { name, address: () => address, exists: database !== undefined };
  if (!database) {
    const folder = localFolderFor("none");
    return { ...(await openEmptyDatabase(name, migrations)), ...known, folder, files: new LocalFileStore(folder) };
  }
  try {
    const saved = await readStorageLocation(database.db);
    const actual = saved?.place ?? name;
    if (requestedLocation && requestedLocation !== actual) {
      throw new Refusal(problem("files-location-differs", { catalogue: name, actual, requested: requestedLocation }));
    }
    const folder = isRemote && !isBucket(actual) ? actual : localFolderFor(saved?.mark ?? "");
    const files = await openFileStore(actual, folder);
    if (saved) await requireMarker(files, saved);
    return { ...database, ...known, folder, files, close: () => database.close().finally(() => files.close()) };
  } catch (error) {
    await database.close();
    throw error;
  }
}
