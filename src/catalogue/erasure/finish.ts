// What an erasure cannot do in its transaction: remove files, and clear the database's free pages. The transaction
// stores what is left to do, and every step here can be repeated, so that a crash only delays it.
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { engineOf } from "../../store/engine.ts";
import { allJobs } from "../../store/erase.ts";
import { derivedFolder, type FileStore, originalKey } from "../../store/files.ts";
import { idsAndChecksumsIn, MentionFinder } from "../../store/mentions.ts";
import { deleteMeta, readMeta, writeMeta } from "../../store/meta.ts";
import type { Db } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";
import { withExclusiveLock } from "../exclusive-lock.ts";
import { clearAdjustedImages } from "../scans/adjusted-images.ts";
import { erasureNotes } from "./notes.ts";

const KEY = "unfinished erasure";

const remainingWorkSchema = z.array(
  z.object({
    /** Up to this change, no record that stays needs the originals. */
    change: z.int(),
    originals: z.array(z.object({ sha256: z.string(), pageChecksums: z.array(z.string()) })),
    /** Other keys of the file store. */
    keys: z.array(z.string()),
    /** Names of the database's copies in the catalogue's folder. */
    copies: z.array(z.string()),
  }),
);
type RemainingWork = z.output<typeof remainingWorkSchema>[number];

async function loadRemainingWork(db: Db): Promise<RemainingWork[]> {
  return remainingWorkSchema.parse(JSON.parse((await readMeta(db, KEY)) ?? "[]"));
}

export async function addRemainingWork(db: Db, work: RemainingWork): Promise<void> {
  await writeMeta(db, KEY, JSON.stringify([...(await loadRemainingWork(db)), work]));
}

export const hasUnfinishedErasure = async (db: Db) => (await readMeta(db, KEY)) !== undefined;

/** An import that finds an original in the store does not store it again, so none may run while originals are removed. */
export const withoutImports = <Result>(catalogue: Catalogue, work: () => Promise<Result>) =>
  withExclusiveLock(catalogue, "import", problem("erasure-busy"), work);

/** After a crash, the same scan may have been imported or uploaded again. */
async function stillUnused(db: Db, { change, originals }: RemainingWork) {
  const checksums = originals.map(({ sha256 }) => sha256);
  const waiting = (await allJobs(db)).filter(({ result }) => result === null);
  const used = await new MentionFinder(change).find(db, checksums);
  const uploaded = new Set(waiting.flatMap(({ request }) => idsAndChecksumsIn(request)));
  return originals.filter(({ sha256 }) => !used.has(sha256) && !uploaded.has(sha256));
}

async function removeOriginals(files: FileStore, originals: RemainingWork["originals"]): Promise<void> {
  if (originals.length === 0) return;
  for (const { sha256, pageChecksums } of originals) {
    await files.remove(originalKey(sha256));
    for (const page of pageChecksums) await files.removeFolder(derivedFolder(page));
  }
  const checksums = new Set(originals.map(({ sha256 }) => sha256));
  for await (const key of files.keys("damaged")) {
    if (checksums.has(key.split(/[/.]/)[1] ?? "")) await files.remove(key);
  }
  // These two caches are stored under a digest of each crop ever made, so they are emptied whole.
  await clearAdjustedImages(files);
  for await (const key of files.keys("downloads")) if (key.endsWith(".jpg")) await files.remove(key);
}

/** Call it within `withoutImports`. */
export async function doRemainingWork({ store, folder, index }: Catalogue): Promise<void> {
  const { db, files } = store;
  for (const work of await loadRemainingWork(db)) {
    await removeOriginals(files, await stillUnused(db, work));
    for (const key of work.keys) await files.remove(key);
    for (const name of work.copies) await rm(join(folder, name), { force: true });
  }
  await files.workFolders.sweep();
  await index.forgetErased();
  // The list itself has checksums, so it is emptied before the purge, and deleted after.
  await store.write((writer) => writeMeta(writer, KEY, "[]"));
  await engineOf(db).purgeDeletedRows(db);
  await store.write((writer) => deleteMeta(writer, [KEY]));
}

/** Finishes what an interrupted erasure left, if anything. Either way this process's index forgets what was erased. */
export async function finishErasures(catalogue: Catalogue): Promise<void> {
  await catalogue.index.forgetErased();
  if (await hasUnfinishedErasure(catalogue.store.db)) await withoutImports(catalogue, () => doRemainingWork(catalogue));
}

/** For a server's hourly round: an erasure that another process is still at is no fault. */
export const finishErasuresIfIdle = (catalogue: Catalogue) =>
  finishErasures(catalogue).catch((error) => {
    if (!(error instanceof Refusal && error.problem.code === "erasure-busy")) throw error;
  });

/** The notes of all institutes, newest first. */
export async function listAllErasures(catalogue: Catalogue, { finish = false }: { finish?: boolean } = {}) {
  const { db } = catalogue.store;
  if (finish) await finishErasures(catalogue);
  return { notes: await erasureNotes(db), isUnfinished: await hasUnfinishedErasure(db) };
}
