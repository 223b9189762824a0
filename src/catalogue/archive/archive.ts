import { resolve } from "node:path";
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
import { Refusal } from "../../problems/refusal.ts";
import { countChangedAfter, historiesChangedAfter, readTableRows, withSnapshot } from "../../store/archive-read.ts";
import { originalKey } from "../../store/files.ts";
import type { Db } from "../../store/tables.ts";
import { lastChange } from "../../store/write-records.ts";
import type { Catalogue } from "../catalogue.ts";
import { awaitAll } from "../concurrency.ts";
import { describeFileError } from "../file-errors.ts";
import { refuseOwnFile } from "../own-files.ts";
import type { Progress } from "../progress.ts";
import { eraseExpired } from "../suggestions/erase.ts";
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

export interface ArchiveReport {
  /** The place in the change log as of which the bag is complete. */
  change: number;
  records: number;
  /** Files in the payload, and how many of them this run wrote. */
  files: number;
  written: number;
  problems: { severity: "error" | "warning"; message: string }[];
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

/** Nothing can erase a visitor's address from a bag that has been copied or put away, so none goes in. */
const withoutEmail = (suggestion: ArchiveRow): ArchiveRow => ({ ...suggestion, email: "" });

async function stageLists(db: Db, stage: StagingArea, catalogue: Catalogue): Promise<void> {
  const unused = new Set<string>();
  for (const path of stage.manifest.keys()) if (path.startsWith(LISTS_FOLDER)) unused.add(path);
  for (const list of archiveListNames) {
    for (let page = 1; ; page++) {
      const rows =
        list === "mappings"
          ? await savedMappings(catalogue)
          : await readTableRows(db, list, archiveLists[list].columns, (page - 1) * ROWS_PER_FILE, ROWS_PER_FILE);
      if (rows.length === 0) break;
      await stage.put(listPath(list, page), listXml(list, list === "suggestions" ? rows.map(withoutEmail) : rows));
      unused.delete(listPath(list, page));
      if (list === "mappings") break;
    }
  }
  for (const path of unused) await stage.remove(path);
}

/** Gives what is wrong with those that could not be copied. */
async function stageOriginals(
  { store }: Catalogue,
  stage: StagingArea,
  wanted: Map<string, OriginalFile>,
  options: ArchiveOptions,
) {
  const damaged = new Map<string, string>();
  for (const [path, sha256] of stage.manifest) {
    const named = checksumFromPath(path);
    if (named === sha256) wanted.delete(sha256);
    else if (named) damaged.set(named, path);
  }
  const faults: string[] = [];
  for (const [done, [sha256, { name }]] of [...wanted].entries()) {
    options.signal?.throwIfAborted();
    options.onProgress?.({ stage: "Archiving originals", done, total: wanted.size });
    const path = damaged.get(sha256) ?? originalPath(sha256, name);
    try {
      await store.files.withLocalFile(originalKey(sha256), (from) => stage.copy(path, from, sha256));
    } catch (error) {
      const fault = error instanceof Refusal ? "has changed" : describeFileError(error);
      faults.push(`The original of ${name} ${fault} in the catalogue, and is not archived. Run: fototeca verify`);
    }
  }
  return faults;
}

async function writeArchive(catalogue: Catalogue, folder: string, options: ArchiveOptions): Promise<ArchiveReport> {
  await requireOwnArchive(catalogue.store.db, new Bag(folder));
  await applyCommitPlan(folder);
  await eraseExpired(catalogue);
  const bag = new Bag(folder);
  const before = await bag.info();
  const { manifest, bytes, sound, strays } = await takeInventory(bag, before, options.repair ?? false);
  const stage = new StagingArea(folder, manifest, bytes);
  await stage.put(SCHEMA_FILE, schemaXml());
  // Under another schema, a record that has not changed may be written differently.
  const after = before && sound && !before.lacksOriginals && stage.written.length === 0 ? before.change : 0;

  const { originals, records, ...state } = await withSnapshot(catalogue.store.db, async (db) => {
    const change = await lastChange(db);
    const originals = await stageRecords(db, stage, after, options);
    await stageLists(db, stage, catalogue);
    return { ...(await catalogueIdentity(db, change)), change, originals, records: await countChangedAfter(db, 0) };
  });
  // Originals never change, so the snapshot need not be held while they are copied.
  const originalErrors = await stageOriginals(catalogue, stage, originals, options);
  const lacksOriginals = originalErrors.length > 0;
  const isCurrent = sound && before?.change === state.change && before.lacksOriginals === lacksOriginals;
  if (!isCurrent || stage.written.length + stage.removed.length > 0)
    await stage.commit({ ...state, lacksOriginals }, catalogue.today());
  else await stage.discard();

  const problems = [
    ...originalErrors.map((message) => ({ severity: "error" as const, message })),
    ...strays.map((path) => ({
      severity: "warning" as const,
      message: `${path} is not part of the archive. The bag is not valid until you take it out.`,
    })),
  ];
  return { change: state.change, records, files: manifest.size, written: stage.written.length, problems };
}

/** A server may be keeping this bag or another, so a second run waits for the first. */
async function acquireArchiveLock({ store }: Catalogue, { signal, onProgress }: ArchiveOptions) {
  const take = () => store.lock("archive").acquire("archive");
  let release = await take();
  for (; !release; release = await take()) {
    onProgress?.({ stage: "Waiting for another run", done: 0, total: 1 });
    await sleep(200, undefined, { signal });
  }
  return release;
}

const DISK_ERROR_CODES = ["ENOSPC", "EDQUOT", "EACCES", "EPERM", "EROFS"];

/** Writes the catalogue into a BagIt bag, or brings its bag up to date. Others may write meanwhile. */
export async function archiveCatalogue(catalogue: Catalogue, folder: string, options: ArchiveOptions = {}) {
  await refuseOwnFile(catalogue, folder);
  const release = await acquireArchiveLock(catalogue, options);
  return writeArchive(catalogue, resolve(folder), options)
    .catch((error) => {
      if (!DISK_ERROR_CODES.includes(error.code)) throw error;
      throw new Refusal(`${folder} cannot be written, and is not up to date: ${error.message}`);
    })
    .finally(release);
}
