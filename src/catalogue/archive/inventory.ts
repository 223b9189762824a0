// What a folder holds before a run, and whether the run may write there.
import { readdir } from "node:fs/promises";
import { type BagInfo, type BagManifest, isBagPath } from "../../formats/archive/bagit.ts";
import { LISTS_FOLDER } from "../../formats/archive/lists.ts";
import { RECORDS_FOLDER } from "../../formats/archive/record.ts";
import { SCHEMA_FILE } from "../../formats/archive/schema.ts";
import { Refusal } from "../../problems/refusal.ts";
import { firstBatch, lastRevisionUpTo } from "../../store/archive-read.ts";
import { checksumOf, ignoreNotFound } from "../../store/files.ts";
import type { Db } from "../../store/tables.ts";
import { lastChange } from "../../store/write-records.ts";
import { type Bag, STAGING_FOLDER } from "./bag.ts";
import { checksumFromPath } from "./originals.ts";

/** What a file system or a file manager puts into a folder that its user calls empty. */
const IGNORED_FILES = [STAGING_FOLDER, "lost+found", ".DS_Store", "Thumbs.db", "desktop.ini"];

export async function catalogueIdentity(db: Db, change: number): Promise<Pick<BagInfo, "catalogue" | "lastRevision">> {
  const last = await lastRevisionUpTo(db, change);
  return {
    catalogue: (await firstBatch(db)) ?? "none",
    lastRevision: last ? `${last.change} ${last.batch} ${last.at}` : "none",
  };
}

/** Refuses a folder unless it is empty, or holds an earlier state of this very catalogue. */
export async function requireOwnArchive(db: Db, bag: Bag): Promise<void> {
  const names = await readdir(bag.folder).catch((error) =>
    error.code === "ENOTDIR" ? Promise.reject(new Refusal(`${bag.folder} is not a folder.`)) : ignoreNotFound(error),
  );
  const info = await bag.info();
  if (!info && names?.some((name) => !IGNORED_FILES.includes(name)))
    throw new Refusal(`${bag.folder} is not empty, and is not a Fototeca archive. Name a new folder.`);
  if (!info || info.change === 0) return;
  const { catalogue, lastRevision } = await catalogueIdentity(db, info.change);
  if (catalogue !== info.catalogue)
    throw new Refusal(`${bag.folder} is the archive of another catalogue. Name a new folder.`);
  if (lastRevision !== info.lastRevision || info.change > (await lastChange(db))) {
    throw new Refusal(
      `${bag.folder} holds changes that this catalogue lacks, as if the catalogue were an older copy. ` +
        "Restore from it, or name a new folder.",
    );
  }
}

export interface BagInventory {
  /** The files that are there, with the checksums that they have. */
  manifest: BagManifest;
  bytes: number;
  /** Whether the bag is as the last run left it, so that what is unchanged in the catalogue can be passed over. */
  sound: boolean;
  /** Files in the payload that no run has put there. */
  strays: string[];
}

const isArchiveFile = (path: string) =>
  isBagPath(path) &&
  (path === SCHEMA_FILE ||
    checksumFromPath(path) !== undefined ||
    (path.endsWith(".xml") && (path.startsWith(RECORDS_FOLDER) || path.startsWith(LISTS_FOLDER))));

async function countPayload(bag: Bag, belongs: (path: string) => boolean, onFile?: (path: string) => Promise<void>) {
  const found = { bytes: 0, files: 0, strays: [] as string[] };
  for await (const [path, bytes] of bag.payloadFiles()) {
    if (belongs(path)) {
      found.bytes += bytes;
      found.files++;
      await onFile?.(path);
    } else found.strays.push(path);
  }
  return found;
}

/** Goes by the number and size of the files. Only if those are wrong, or if asked, does it read them all. */
export async function takeInventory(bag: Bag, info: BagInfo | undefined, readAll: boolean): Promise<BagInventory> {
  if (info && !readAll && (await bag.checkTagFiles()).length === 0) {
    const manifest = await bag.manifest();
    const { bytes, files, strays } = await countPayload(bag, (path) => manifest.has(path));
    if (`${bytes}.${files}` === info.oxum) return { manifest, bytes, strays, sound: true };
  }
  const manifest: BagManifest = new Map();
  const { bytes, strays } = await countPayload(bag, isArchiveFile, async (path) => {
    manifest.set(path, await checksumOf(bag.locate(path)));
  });
  return { manifest, bytes, strays, sound: false };
}
