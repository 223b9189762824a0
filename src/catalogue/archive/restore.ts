import { join } from "node:path";
import { LISTS_FOLDER, readList } from "../../formats/archive/lists.ts";
import { RECORDS_FOLDER, readArchivedRecord } from "../../formats/archive/record.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { usersBy } from "../../store/accounts/users.ts";
import { addAliasesFromHistory } from "../../store/aliases.ts";
import { countChangedAfter } from "../../store/archive-read.ts";
import { restoreHistory, restoreTableRows, withDatestampsPreserved } from "../../store/archive-write.ts";
import { findInconsistencies } from "../../store/consistency.ts";
import { copyVerified, originalKey, pageChecksum } from "../../store/files.ts";
import { writeMeta } from "../../store/meta.ts";
import { recordHeadersBy, recordsBy } from "../../store/records.ts";
import type { Store } from "../../store/store.ts";
import type { Db } from "../../store/tables.ts";
import { lastChange, reindex } from "../../store/write-records.ts";
import { isActiveAdministrator } from "../access/users.ts";
import type { Catalogue } from "../catalogue.ts";
import { forEachConcurrently } from "../concurrency.ts";
import { withExclusiveLock } from "../exclusive-lock.ts";
import { fileProblem } from "../file-errors.ts";
import type { Progress } from "../progress.ts";
import { loadIndexingContext } from "../records/write/indexing.ts";
import { deriveFromStored, existingDerivativeColour } from "../scans/derivatives.ts";
import type { ArchiveReport } from "./archive.ts";
import { type CheckedBag, checkBag, DamagedArchive, readXmlFiles } from "./check-bag.ts";
import { restoreMappings } from "./mappings.ts";
import { checksumFromPath, collectOriginals, type OriginalFile } from "./originals.ts";

export interface RestoreReport extends Pick<ArchiveReport, "change" | "records" | "problems"> {
  originals: number;
  /** Their logins. Nobody can sign in until one of them has been given a new password. */
  administrators: string[];
}

async function requireEmpty(db: Db, name: string): Promise<void> {
  if ((await lastChange(db)) > 0) throw new Refusal(problem("restore-catalogue-not-empty", { catalogue: name }));
}

async function restoreOriginal(
  store: Store,
  from: string,
  sha256: string,
  { shownPages }: OriginalFile,
): Promise<void> {
  const { files } = store;
  await files.workFolders.use(async (folder) => {
    await copyVerified(from, join(folder, sha256), sha256);
    await files.moveIn(originalKey(sha256), join(folder, sha256));
  });
  for (const page of shownPages) {
    if (!(await existingDerivativeColour(store, pageChecksum(sha256, page))))
      await deriveFromStored(store, sha256, page);
  }
}

async function restoreOriginals(store: Store, checked: CheckedBag, onProgress?: Progress) {
  const referenced = new Map<string, OriginalFile>();
  for await (const { path, xml } of readXmlFiles(checked, `${RECORDS_FOLDER}digital-file/`))
    collectOriginals(await readArchivedRecord(path, xml), referenced);
  const pathsByChecksum = new Map<string, string>();
  for (const [path, sha256] of checked.manifest)
    if (checksumFromPath(path) === sha256) pathsByChecksum.set(sha256, path);

  const faults: Problem[] = [];
  await store.files.workFolders.sweep();
  await forEachConcurrently([...referenced], async ([sha256, original], done) => {
    onProgress?.({ stage: "Restoring scans", done, total: referenced.size });
    const path = pathsByChecksum.get(sha256);
    const { name } = original;
    try {
      if (path) await restoreOriginal(store, checked.bag.locate(path), sha256, original);
      else faults.push(problem("restore-original-missing", { name }));
    } catch (error) {
      faults.push(problem("restore-original-failed", { name, cause: fileProblem(error) }));
    }
  });
  return { originals: referenced.size - faults.length, faults };
}

async function indexRestoredRecords(db: Db, numbers: number[], at: Date, folder: string): Promise<void> {
  const records = await recordsBy(db, "n", numbers);
  const referencedIds = new Set<string>();
  for (const { kind, document, parent } of records) {
    if (parent) referencedIds.add(parent);
    for (const { value } of linksOf(kind, document)) referencedIds.add(value);
  }
  const headers = await recordHeadersBy(db, "id", [...referencedIds]);
  const foundIds = new Set(headers.map(({ id }) => id));
  const missingIds = [...referencedIds].filter((id) => !foundIds.has(id));
  const missingRecords = missingIds.map((id) => problem("bag-record-missing", { id }));
  if (missingRecords.length > 0) throw new DamagedArchive(folder, missingRecords);
  await reindex(db, records, await loadIndexingContext(db, records, headers, at));
}

async function restoreRecords(catalogue: Catalogue, db: Db, checked: CheckedBag, onProgress?: Progress) {
  await requireEmpty(db, catalogue.name);
  let total = 0;
  for (const path of checked.manifest.keys()) if (path.startsWith(RECORDS_FOLDER)) total++;
  let done = 0;
  for await (const { path, xml } of readXmlFiles(checked, RECORDS_FOLDER)) {
    await restoreHistory(db, await readArchivedRecord(path, xml), path);
    onProgress?.({ stage: "Restoring records", done: ++done, total });
  }
  for await (const { path, xml } of readXmlFiles(checked, LISTS_FOLDER)) {
    const { list, rows } = await readList(path, xml);
    if (list === "mappings") await restoreMappings(catalogue, rows);
    else await restoreTableRows(db, list, rows, path);
  }
  done = 0;
  await withDatestampsPreserved(db, async (numbers) => {
    await indexRestoredRecords(db, numbers, catalogue.now(), checked.bag.folder);
    done += numbers.length;
    onProgress?.({ stage: "Indexing", done, total });
  });
  await addAliasesFromHistory(db);
  await writeMeta(db, "change", String(checked.info.change));
  const faults = (await findInconsistencies(db)).map(({ id, fault }) =>
    problem("bag-record-inconsistent", { id, fault }),
  );
  if (faults.length > 0) throw new DamagedArchive(checked.bag.folder, faults);
}

/** What a catalogue may hold before a restore, and what becomes of that. */
export interface RestoreTarget {
  require(db: Db, name: string): Promise<void>;
  /** Runs in the transaction that writes the records. */
  fill(db: Db, restoreRecords: () => Promise<void>): Promise<void>;
}

const emptyTarget: RestoreTarget = { require: requireEmpty, fill: (_db, restoreRecords) => restoreRecords() };

/** The scans come first and the records last, in one transaction: until that commits, the catalogue is empty. */
export async function restoreCheckedBag(
  catalogue: Catalogue,
  checked: CheckedBag,
  onProgress?: Progress,
  target = emptyTarget,
) {
  const { store, name } = catalogue;
  const alreadyRunning = problem("restore-already-running", { catalogue: name });
  return withExclusiveLock(catalogue, "restore", alreadyRunning, async (): Promise<RestoreReport> => {
    await target.require(store.db, name);
    const { originals, faults } = await restoreOriginals(store, checked, onProgress);
    await store.write((db) => target.fill(db, () => restoreRecords(catalogue, db, checked, onProgress)));
    const users = await usersBy(store.db, {});
    const administrators = users.filter(isActiveAdministrator);
    return {
      change: checked.info.change,
      records: await countChangedAfter(store.db, 0),
      originals,
      administrators: administrators.map(({ login }) => login),
      problems: faults.map((fault) => ({ severity: "error", ...fault })),
    };
  });
}

/** Rebuilds an archived catalogue in an empty one. */
export async function restoreCatalogue(
  catalogue: Catalogue,
  folder: string,
  { onProgress }: { onProgress?: Progress } = {},
) {
  return restoreCheckedBag(catalogue, await prepareRestore(catalogue, folder, onProgress), onProgress);
}

/** Checks that the catalogue is empty and the bag intact. It writes nothing, so the catalogue need not exist yet. */
export async function prepareRestore(catalogue: Catalogue, folder: string, onProgress?: Progress): Promise<CheckedBag> {
  await requireEmpty(catalogue.store.db, catalogue.name);
  return checkBag(folder, onProgress);
}
