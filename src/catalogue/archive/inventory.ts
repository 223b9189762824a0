// What a folder holds before a run, and whether the run may write there.

import { readdir } from "node:fs/promises";
import { type BagInfo, type BagManifest, isBagPath } from "../../formats/archive/bagit.ts";
import { LISTS_FOLDER } from "../../formats/archive/lists.ts";
import { RECORDS_FOLDER } from "../../formats/archive/record.ts";
import { SCHEMA_FILE } from "../../formats/archive/schema.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { firstBatch, lastRevisionUpTo } from "../../store/archive-read.ts";
import { checksumOf, ignoreNotFound } from "../../store/files.ts";
import type { Db } from "../../store/tables.ts";
import { lastChange } from "../../store/write-records.ts";
import { type Bag, STAGING_FOLDER } from "./bag.ts";
import { checksumFromPath } from "./originals.ts";

/** What a file system or a file manager puts into a folder that its user calls empty. */
const IGNORED_FILES = [STAGING_FOLDER, "lost+found", ".DS_Store", "Thumbs.db", "desktop.ini"];

/** A catalogue is identified by its first batch, and its state at `change` by the last revision up to there. */
export async function catalogueIdentity(db: Db, change: number): Promise<Pick<BagInfo, "catalogue" | "lastRevision">> {
  const last = await lastRevisionUpTo(db, change);
  return {
    catalogue: (await firstBatch(db)) ?? "none",
    lastRevision: last ? `${last.change} ${last.batch} ${last.at}` : "none",
  };
}

/** Refuses a folder unless it is empty, or holds an earlier state of this very catalogue. */
export async function requireOwnArchive(db: Db, bag: Bag): Promise<void> {
  const { folder } = bag;
  const names = await readdir(folder).catch((error) => {
    if (error.code === "ENOTDIR") throw new Refusal(problem("archive-path-not-a-folder", { folder }));
    return ignoreNotFound(error);
  });
  const info = await bag.info();
  const hasUserFiles = names?.some((name) => !IGNORED_FILES.includes(name));
  if (!info && hasUserFiles) throw new Refusal(problem("archive-folder-not-empty", { folder }));
  if (!info || info.change === 0) return;
  const { catalogue, lastRevision } = await catalogueIdentity(db, info.change);
  if (catalogue !== info.catalogue) throw new Refusal(problem("archive-of-another-catalogue", { folder }));
  if (lastRevision !== info.lastRevision || info.change > (await lastChange(db)))
    throw new Refusal(problem("archive-ahead-of-catalogue", { folder }));
}

export interface BagInventory {
  /** The files that are there, with the checksums that they have. */
  manifest: BagManifest;
  bytes: number;
  /** Whether the bag is as the last run left it, so that unchanged records can be skipped. */
  isIntact: boolean;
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

/**
 * Trusts the manifest if the files' count and total size match BagIt's Payload-Oxum. Otherwise, or with `readAll`, it
 * checksums every file.
 */
export async function takeInventory(bag: Bag, info: BagInfo | undefined, readAll: boolean): Promise<BagInventory> {
  if (info && !readAll && (await bag.checkTagFiles()).length === 0) {
    const manifest = await bag.manifest();
    const { bytes, files, strays } = await countPayload(bag, (path) => manifest.has(path));
    if (`${bytes}.${files}` === info.oxum) return { manifest, bytes, strays, isIntact: true };
  }
  const manifest: BagManifest = new Map();
  const { bytes, strays } = await countPayload(bag, isArchiveFile, async (path) => {
    manifest.set(path, await checksumOf(bag.locate(path)));
  });
  return { manifest, bytes, strays, isIntact: false };
}
