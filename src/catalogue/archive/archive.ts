import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  type ArchiveRow,
  archiveListNames,
  archiveLists,
  LISTS_FOLDER,
  listPath,
  listXml,
} from "../../formats/archive/lists.ts";
import { recordPath, recordXml } from "../../formats/archive/record.ts";
import { SCHEMA_FILE, schemaXml } from "../../formats/archive/schema.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { countChangedAfter, historiesChangedAfter, readTableRows, withSnapshot } from "../../store/archive-read.ts";
import { lastErasure } from "../../store/erased.ts";
import { originalKey } from "../../store/files.ts";
import type { Db } from "../../store/tables.ts";
import { lastChange } from "../../store/write-records.ts";
import type { Catalogue } from "../catalogue.ts";
import { awaitAll } from "../concurrency.ts";
import { fileProblem } from "../file-errors.ts";
import { refuseOwnFile } from "../own-files.ts";
import type { Progress } from "../progress.ts";
import { eraseExpired } from "../retention.ts";
import { Bag } from "./bag.ts";
import { catalogueIdentity, requireOwnArchive, takeInventory } from "./inventory.ts";
import { savedMappings } from "./mappings.ts";
import { checksumFromPath, collectOriginals, type OriginalFile, originalPath } from "./originals.ts";
import { applyCommitPlan, StagingArea } from "./staging-area.ts";

export interface ArchiveOptions {
  /** Read every file of the bag, and write again those that have changed. */
  repair?: boolean;
  onProgress?: Progress;
  /** Stops the run, and leaves the bag as it was. */
  signal?: AbortSignal;
}

interface RunOptions extends ArchiveOptions {
  /** An earlier bag on the same disk. Originals that it holds intact are linked, and not copied. */
  shareWith?: string;
}

export interface ArchiveReport {
  /** The bag holds every change up to this position in the change log. */
  change: number;
  records: number;
  /** Files in the payload, and how many of them this run wrote. */
  files: number;
  written: number;
  problems: (Problem & { severity: "error" | "warning" })[];
}

const ROWS_PER_FILE = 2000;

async function stageRecords(db: Db, stage: StagingArea, after: number, { onProgress, signal }: ArchiveOptions) {
  const originals = new Map<string, OriginalFile>();
  const total = await countChangedAfter(db, after);
  let done = 0;
  for await (const records of historiesChangedAfter(db, after)) {
    signal?.throwIfAborted();
    await awaitAll(records.map((record) => stage.put(recordPath(record), recordXml(record))));
    for (const record of records) collectOriginals(record, originals);
    done += records.length;
    onProgress?.({ stage: "Archiving records", done, total });
  }
  return originals;
}

/** Visitors' e-mail addresses are left out, because they could not be erased from copies of the bag. */
const withoutEmail = (suggestion: ArchiveRow): ArchiveRow => ({ ...suggestion, email: "" });

/** A list's rows, split into the files that the bag has for it. */
async function* listPages(db: Db, catalogue: Catalogue, list: (typeof archiveListNames)[number]) {
  if (list === "mappings") {
    const mappings = await savedMappings(catalogue);
    if (mappings.length > 0) yield mappings;
    return;
  }
  for (let offset = 0; ; offset += ROWS_PER_FILE) {
    const rows = await readTableRows(db, list, archiveLists[list].columns, offset, ROWS_PER_FILE);
    if (rows.length === 0) return;
    yield list === "suggestions" ? rows.map(withoutEmail) : rows;
  }
}

async function stageLists(db: Db, stage: StagingArea, catalogue: Catalogue): Promise<void> {
  const obsolete = new Set<string>();
  for (const path of stage.manifest.keys()) if (path.startsWith(LISTS_FOLDER)) obsolete.add(path);
  for (const list of archiveListNames) {
    let page = 1;
    for await (const rows of listPages(db, catalogue, list)) {
      const path = listPath(list, page++);
      await stage.put(path, listXml(list, rows));
      obsolete.delete(path);
    }
  }
  for (const path of obsolete) await stage.remove(path);
}

async function removeUnusedOriginals(stage: StagingArea, used: ReadonlyMap<string, OriginalFile>): Promise<void> {
  for (const path of [...stage.manifest.keys()]) {
    const sha256 = checksumFromPath(path);
    if (sha256 && !used.has(sha256)) await stage.remove(path);
  }
}

/** Copies the originals that the bag lacks or holds damaged. Returns a problem for each that could not be copied. */
async function stageOriginals(
  { store }: Catalogue,
  stage: StagingArea,
  wanted: Map<string, OriginalFile>,
  options: RunOptions,
) {
  const damagedPaths = new Map<string, string>();
  for (const [path, sha256] of stage.manifest) {
    const expectedChecksum = checksumFromPath(path);
    if (expectedChecksum === sha256) wanted.delete(sha256);
    else if (expectedChecksum) damagedPaths.set(expectedChecksum, path);
  }
  const faults: Problem[] = [];
  for (const [done, [sha256, { name }]] of [...wanted].entries()) {
    options.signal?.throwIfAborted();
    options.onProgress?.({ stage: "Archiving originals", done, total: wanted.size });
    const path = damagedPaths.get(sha256) ?? originalPath(sha256, name);
    if (options.shareWith && (await stage.link(path, join(options.shareWith, path), sha256))) continue;
    try {
      await store.files.withLocalFile(originalKey(sha256), (from) => stage.copy(path, from, sha256));
    } catch (error) {
      if (error instanceof Refusal) faults.push(problem("archive-original-changed", { name }));
      else faults.push(problem("archive-original-unreadable", { name, cause: fileProblem(error) }));
    }
  }
  return faults;
}

async function writeArchive(catalogue: Catalogue, folder: string, options: RunOptions): Promise<ArchiveReport> {
  await requireOwnArchive(catalogue.store.db, new Bag(folder));
  await applyCommitPlan(folder);
  await eraseExpired(catalogue);
  const bag = new Bag(folder);
  const previous = await bag.info();
  const { manifest, bytes, isIntact, strays } = await takeInventory(bag, previous, options.repair ?? false);
  const stage = new StagingArea(folder, manifest, bytes);
  await stage.put(SCHEMA_FILE, schemaXml());
  // Under another schema, a record that has not changed may be written differently.
  const hasSameSchema = stage.written.length === 0;
  const isIncremental = previous !== undefined && isIntact && hasSameSchema && !previous.lacksOriginals;
  const after = isIncremental ? previous.change : 0;

  const { originals, records, ...state } = await withSnapshot(catalogue.store.db, async (db) => {
    const change = await lastChange(db);
    // Only a reading of all records tells which originals an erasure has left without one.
    const followsErasure = (await lastErasure(db)) > (previous?.change ?? 0);
    const originals = await stageRecords(db, stage, followsErasure ? 0 : after, options);
    if (followsErasure) await removeUnusedOriginals(stage, originals);
    await stageLists(db, stage, catalogue);
    return { ...(await catalogueIdentity(db, change)), change, originals, records: await countChangedAfter(db, 0) };
  });
  // Originals never change, so the snapshot need not be held while they are copied.
  const originalErrors = await stageOriginals(catalogue, stage, originals, options);
  const lacksOriginals = originalErrors.length > 0;
  const isCurrent = isIntact && previous?.change === state.change && previous.lacksOriginals === lacksOriginals;
  const hasStagedChanges = stage.written.length > 0 || stage.removed.length > 0;
  if (isCurrent && !hasStagedChanges) await stage.discard();
  else await stage.commit({ ...state, lacksOriginals }, catalogue.today());

  const problems = [
    ...originalErrors.map((fault) => ({ severity: "error" as const, ...fault })),
    ...strays.map((path) => ({ severity: "warning" as const, ...problem("archive-stray-file", { path }) })),
  ];
  return { change: state.change, records, files: manifest.size, written: stage.written.length, problems };
}

/** A server may be archiving in the background, so a second run waits for the first and is not refused. */
async function acquireArchiveLock({ store }: Catalogue, { signal, onProgress }: ArchiveOptions) {
  while (true) {
    const release = await store.lock("archive").acquire("archive");
    if (release) return release;
    onProgress?.({ stage: "Waiting for another run", done: 0, total: 1 });
    await sleep(200, undefined, { signal });
  }
}

const DISK_ERROR_CODES = ["ENOSPC", "EDQUOT", "EACCES", "EPERM", "EROFS"];

/** Writes the catalogue into a BagIt bag, or brings its bag up to date. Others may write meanwhile. */
export async function archiveCatalogue(catalogue: Catalogue, folder: string, options: RunOptions = {}) {
  await refuseOwnFile(catalogue, folder);
  const release = await acquireArchiveLock(catalogue, options);
  return writeArchive(catalogue, resolve(folder), options)
    .catch((error) => {
      if (!DISK_ERROR_CODES.includes(error.code)) throw error;
      throw new Refusal(problem("archive-unwritable", { folder, systemError: error.message }), { cause: error });
    })
    .finally(release);
}
