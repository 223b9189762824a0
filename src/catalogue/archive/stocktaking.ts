// What a folder holds before a run, and whether the run may write there.
import { readdir } from "node:fs/promises";
import { type BagInfo, isBagPath, type Manifest } from "../../formats/archive/bagit.ts";
import { LISTS } from "../../formats/archive/lists.ts";
import { RECORDS } from "../../formats/archive/record.ts";
import { SCHEMA } from "../../formats/archive/schema.ts";
import { Refusal } from "../../model/refusal.ts";
import { firstBatch, lastRevisionUpTo } from "../../store/archive-read.ts";
import { checksumOf, orAbsent } from "../../store/files.ts";
import { lastChange } from "../../store/put.ts";
import type { Db } from "../../store/tables.ts";
import { type Bag, STAGE } from "./bag.ts";
import { checksumNamedBy } from "./originals.ts";

/** What a file system or a file manager puts into a folder that its user calls empty. */
const UNSEEN = [STAGE, "lost+found", ".DS_Store", "Thumbs.db", "desktop.ini"];

export async function identityOf(db: Db, change: number): Promise<Pick<BagInfo, "catalogue" | "lastRevision">> {
  const last = await lastRevisionUpTo(db, change);
  return {
    catalogue: (await firstBatch(db)) ?? "none",
    lastRevision: last ? `${last.change} ${last.batch} ${last.at}` : "none",
  };
}

/** Refuses a folder unless it is empty, or holds an earlier state of this very catalogue. */
export async function requireOwn(db: Db, bag: Bag): Promise<void> {
  const names = await readdir(bag.folder).catch((error) =>
    error.code === "ENOTDIR" ? Promise.reject(new Refusal(`${bag.folder} is not a folder.`)) : orAbsent(error),
  );
  const info = await bag.info();
  if (!info && names?.some((name) => !UNSEEN.includes(name)))
    throw new Refusal(`${bag.folder} is not empty, and is not a Fototeca archive. Name a new folder.`);
  if (!info || info.change === 0) return;
  const { catalogue, lastRevision } = await identityOf(db, info.change);
  if (catalogue !== info.catalogue)
    throw new Refusal(`${bag.folder} is the archive of another catalogue. Name a new folder.`);
  if (lastRevision !== info.lastRevision || info.change > (await lastChange(db))) {
    throw new Refusal(
      `${bag.folder} holds changes that this catalogue lacks, as if the catalogue were an older copy. ` +
        "Restore from it, or name a new folder.",
    );
  }
}

export interface Stock {
  /** The files that are there, with the checksums that they have. */
  manifest: Manifest;
  bytes: number;
  /** Whether the bag is as the last run left it, so that what is unchanged in the catalogue can be passed over. */
  sound: boolean;
  /** Files in the payload that no run has put there. */
  strays: string[];
}

const isOurs = (path: string) =>
  isBagPath(path) &&
  (path === SCHEMA ||
    checksumNamedBy(path) !== undefined ||
    (path.endsWith(".xml") && (path.startsWith(RECORDS) || path.startsWith(LISTS))));

async function count(bag: Bag, belongs: (path: string) => boolean, see?: (path: string) => Promise<void>) {
  const found = { bytes: 0, files: 0, strays: [] as string[] };
  for await (const [path, bytes] of bag.payload()) {
    if (belongs(path)) {
      found.bytes += bytes;
      found.files++;
      await see?.(path);
    } else found.strays.push(path);
  }
  return found;
}

/** Goes by the number and size of the files. Only if those are wrong, or if asked, does it read them all. */
export async function takeStock(bag: Bag, info: BagInfo | undefined, readAll: boolean): Promise<Stock> {
  if (info && !readAll && (await bag.faultsInTags()).length === 0) {
    const manifest = await bag.manifest();
    const { bytes, files, strays } = await count(bag, (path) => manifest.has(path));
    if (`${bytes}.${files}` === info.oxum) return { manifest, bytes, strays, sound: true };
  }
  const manifest: Manifest = new Map();
  const { bytes, strays } = await count(bag, isOurs, async (path) => {
    manifest.set(path, await checksumOf(bag.locate(path)));
  });
  return { manifest, bytes, strays, sound: false };
}
