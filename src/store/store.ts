import { homedir } from "node:os";
import { join, resolve } from "node:path";
import type { Kind } from "../model/elements/kinds.ts";
import type { Change } from "../model/records/record.ts";
import { Refusal } from "../model/refusal.ts";
import type { Database, Founding } from "./database.ts";
import { filesAt, isBucket, placeNamed, rememberedPlace, requireMark, settlePlace } from "./file-place.ts";
import type { FileStore } from "./files.ts";
import { FolderFiles } from "./folder-files.ts";
import { migrations as allMigrations, type Migration } from "./migrations.ts";
import { isAddress, printable } from "./postgres/address.ts";
import { openSqlite, sqliteExists, standIn } from "./sqlite/database.ts";

export interface Store extends Database {
  readonly files: FileStore;
  /** Its folder, or its address without the password. */
  readonly name: string;
  /** Local room for what is neither a record nor a scan. */
  readonly folder: string;
  readonly exists: boolean;
  /** What another process opens it by. A function, so that printing a store shows no password. */
  address(): string;
  /** Only where writes are guarded. Refuses a dry run's step as `write` would; `unwritten` is what earlier steps made. */
  rehearse?(changes: readonly Change[], unwritten: ReadonlyMap<string, Kind>): Promise<void>;
}

export interface StoreOptions {
  create?: boolean;
  files?: string;
}

/** Whether a database holds a catalogue is known only once it is opened. */
export const storeExists = (where: string) => isAddress(where) || sqliteExists(where);

const stateFolder = () =>
  resolve(process.env.FOTOTECA_WORK || join(process.env.XDG_STATE_HOME || join(homedir(), ".local/state"), "fototeca"));

export async function openStore(
  where: string,
  migrations: readonly Migration[] = allMigrations,
  { create = true, files: wanted }: StoreOptions = {},
): Promise<Store> {
  const isRemote = isAddress(where);
  const name = isRemote ? printable(where) : resolve(where);
  const address = isRemote ? where : name;
  const place = wanted ? placeNamed(wanted) : undefined;
  const localFor = (mark: string) => (isRemote ? join(stateFolder(), mark) : name);
  const founding: Founding = async (db) => {
    if (place && place !== name) return settlePlace(db, place, localFor);
    if (isRemote) throw new Refusal(`Say where ${name} is to keep its scans: --files s3://BUCKET/PREFIX, or a folder.`);
  };
  const open = isRemote ? (await import("./postgres/database.ts")).openPostgres : openSqlite;
  const database = await open(address, migrations, create ? founding : undefined);
  const known = { name, address: () => address, exists: database !== undefined };
  if (!database) {
    const folder = localFor("none");
    return { ...(await standIn(name, migrations)), ...known, folder, files: new FolderFiles(folder) };
  }
  try {
    const remembered = await rememberedPlace(database.db);
    const actual = remembered?.place ?? name;
    if (place && place !== actual) {
      throw new Refusal(`${name} keeps its files in ${actual}, not in ${place}. To move them, archive and restore it.`);
    }
    const folder = isRemote && !isBucket(actual) ? actual : localFor(remembered?.mark ?? "");
    const files = await filesAt(actual, folder);
    if (remembered) await requireMark(files, remembered);
    return { ...database, ...known, folder, files, close: () => database.close().finally(() => files.close()) };
  } catch (error) {
    await database.close();
    throw error;
  }
}
