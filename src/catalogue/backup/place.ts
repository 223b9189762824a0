// Choosing where backups go, and describing what is there.
import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { link, mkdir, realpath, rm, stat, statfs, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { BackupPlace, BackupSchedule } from "../../api/backups.ts";
import { BAG_DECLARATION_FILE } from "../../formats/archive/bagit.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { Catalogue } from "../catalogue.ts";
import { FILE_LIST } from "../export/site/file-list.ts";
import { foldersOf, isSameFile } from "../own-files.ts";
import { datedBackups, isReachable, MARKER_FILE, MARKER_TEXT, otherBackupFolders } from "./backup-folder.ts";
import { diskRefusal } from "./disk-errors.ts";
import { requireFolder } from "./folders.ts";
import { changeBackupState, readBackupState } from "./state.ts";

/** The same folder whether this file runs from src/ or from dist/. */
const PROGRAM_FOLDER = fileURLToPath(new URL("../../..", import.meta.url));
/** Where web servers usually keep what they serve. */
const WEB_ROOT = /^\/(var|srv)\/www$|[\\/](public_html|htdocs|wwwroot)$/i;

async function refuseUnsafePlace(catalogue: Catalogue, path: string): Promise<void> {
  const ownFolders = await foldersOf(catalogue);
  for (let folder = await realpath(path); dirname(folder) !== folder; folder = dirname(folder)) {
    for (const own of ownFolders)
      if (await isSameFile(folder, own)) throw new Refusal(problem("backup-place-in-catalogue", { path }));
    if (await isSameFile(folder, PROGRAM_FOLDER)) throw new Refusal(problem("backup-place-in-program", { path }));
    if (WEB_ROOT.test(folder) || existsSync(join(folder, FILE_LIST)))
      throw new Refusal(problem("backup-place-served", { path }));
    if (existsSync(join(folder, BAG_DECLARATION_FILE))) throw new Refusal(problem("backup-place-in-backup", { path }));
  }
}

/** FAT and exFAT, which many USB disks come with, have no hard links. */
async function canLinkIn(folder: string): Promise<boolean> {
  const probe = join(folder, `link-${randomBytes(4).toString("hex")}`);
  const isLinked = await link(join(folder, MARKER_FILE), probe).then(
    () => true,
    () => false,
  );
  if (isLinked) await rm(probe);
  return isLinked;
}

/** Makes a folder of our own in the place. Its name is this installation's, so that catalogues can share a disk. */
export async function choosePlace(catalogue: Catalogue, typed: string): Promise<void> {
  const place = await requireFolder(typed);
  await refuseUnsafePlace(catalogue, place);
  const previous = (await readBackupState(catalogue.store.db)).folder;
  const name = previous ? basename(previous) : `Fototeca backups ${randomBytes(3).toString("hex")}`;
  const folder = basename(place) === name ? place : join(place, name);
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await writeFile(join(folder, MARKER_FILE), MARKER_TEXT, { flush: true });
  } catch (error) {
    throw diskRefusal(error, place);
  }
  const sharesScans = await canLinkIn(folder);
  const hasBackups = (await datedBackups(folder)).length > 0;
  await changeBackupState(catalogue, ({ backup }) => ({
    folder,
    sharesScans,
    configuredAt: catalogue.now().toISOString(),
    // Without a last attempt, a backup is due at once.
    backup: { succeededAt: hasBackups ? backup.succeededAt : undefined },
  }));
}

export const saveSchedule = (catalogue: Catalogue, schedule: BackupSchedule) =>
  changeBackupState(catalogue, () => ({ schedule, configuredAt: catalogue.now().toISOString() }));

/** Null while there is no place, or its disk is away. */
export async function describePlace(catalogue: Catalogue): Promise<BackupPlace | null> {
  const { folder, sharesScans } = await readBackupState(catalogue.store.db);
  if (!folder || !isReachable(folder)) return null;
  const deviceOf = async (path: string) => (await stat(path).catch(() => undefined))?.dev;
  const ownDevices = await Promise.all((await foldersOf(catalogue)).map(deviceOf));
  const { bavail, bsize } = await statfs(folder);
  return {
    isOnSameDisk: ownDevices.includes(await deviceOf(folder)),
    sharesScans,
    freeBytes: bavail * bsize,
    backups: await datedBackups(folder),
    otherFolders: await otherBackupFolders(folder),
  };
}
