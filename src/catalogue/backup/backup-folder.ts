// The folder that Fototeca makes in the chosen place. It holds a bag for each backup, named by its time.
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { BackupSummary } from "../../api/backups.ts";
import { ignoreNotFound } from "../../store/files.ts";
import { folderEntries } from "../../store/portable-fs.ts";
import { Bag } from "../archive/bag.ts";

/** Only choosing the place writes it. So where it is missing, the disk is away and the path is a bare mount point. */
export const MARKER_FILE = "About these backups.txt";
export const MARKER_TEXT = `Each dated folder here is a whole backup of a Fototeca catalogue, with its staff-only data.
It is a BagIt bag: the records are XML, and the scans are unchanged.

To restore one, install Fototeca and choose "Restore from a backup" on its first screen.

Leave this file here. Fototeca knows by it that the disk is plugged in.
`;

/** A backup is written here, and gets its name only when it is whole. */
export const UNFINISHED = "unfinished";
/** A backup is moved here to be deleted, so that half of one never stands under a date. */
export const EXPIRED = "expired";

export const isReachable = (folder: string) => existsSync(join(folder, MARKER_FILE));

/** "2026-03-04T020000Z", since Windows allows no colons. */
export const backupNameFor = (time: Date) => time.toISOString().replace(/:|\.\d+/g, "");

function timeOfName(name: string): string | undefined {
  const [, day, hour, minute, second] = /^(\d{4}-\d\d-\d\d)T(\d\d)(\d\d)(\d\d)Z$/.exec(name) ?? [];
  return day && `${day}T${hour}:${minute}:${second}.000Z`;
}

/** Undefined unless the folder is an archive that this release can read. */
export async function summariseBackup(path: string): Promise<BackupSummary | undefined> {
  if ([UNFINISHED, EXPIRED].includes(basename(path))) return undefined;
  const info = await new Bag(path).info().catch(() => undefined);
  if (!info) return undefined;
  const madeAt = timeOfName(basename(path)) ?? info.day;
  return { path, madeAt, bytes: Number.parseInt(info.oxum, 10) || 0, lacksOriginals: info.lacksOriginals };
}

/** Those of the paths that are archives, the latest first. */
export async function summariseBackups(paths: string[]): Promise<BackupSummary[]> {
  const found: BackupSummary[] = [];
  for (const path of paths) {
    const summary = await summariseBackup(path);
    if (summary) found.push(summary);
  }
  return found.sort((a, b) => b.madeAt.localeCompare(a.madeAt));
}

/** The latest first. One that someone has renamed is theirs, and is left out. */
export async function datedBackups(folder: string): Promise<BackupSummary[]> {
  const entries = (await folderEntries(folder).catch(ignoreNotFound)) ?? [];
  const dated = entries.filter((entry) => entry.isDirectory() && timeOfName(entry.name));
  return summariseBackups(dated.map(({ name }) => join(folder, name)));
}

/** The names of the backup folders beside this one. A restored catalogue starts a new folder, and leaves its old one. */
export async function otherBackupFolders(folder: string): Promise<string[]> {
  const place = dirname(folder);
  // A shared place may let us into our own folder without letting us list it.
  const entries = await folderEntries(place).catch(() => []);
  const names = entries.map(({ name }) => name);
  return names.filter((name) => name !== basename(folder) && isReachable(join(place, name))).sort();
}
