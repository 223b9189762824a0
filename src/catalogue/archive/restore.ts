import { join } from "node:path";
import { LISTS_FOLDER, readList } from "../../formats/archive/lists.ts";
import { RECORDS_FOLDER, readArchivedRecord } from "../../formats/archive/record.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { Refusal } from "../../problems/refusal.ts";
import { usersBy } from "../../store/accounts/users.ts";
import { countChangedAfter } from "../../store/archive-read.ts";
import { restoreHistory, restoreTableRows, withDatestampsPreserved } from "../../store/archive-write.ts";
import { findInconsistencies } from "../../store/consistency.ts";
import { copyVerified, originalKey } from "../../store/files.ts";
import { writeMeta } from "../../store/meta.ts";
import { recordHeadersBy, recordsBy } from "../../store/records.ts";
import type { Store } from "../../store/store.ts";
import type { Db } from "../../store/tables.ts";
import { lastChange, reindex } from "../../store/write-records.ts";
import type { Catalogue } from "../catalogue.ts";
import { mapConcurrent } from "../concurrency.ts";
import { withExclusiveLock } from "../exclusive-lock.ts";
import { describeFileError } from "../file-errors.ts";
import type { Progress } from "../progress.ts";
import { loadIndexingContext } from "../records/write/indexing.ts";
import { createDerivatives, existingDerivativeColour } from "../scans/derivatives.ts";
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
  if ((await lastChange(db)) > 0)
    throw new Refusal(`${name} holds records already. Restore into a new catalogue, named with --catalogue.`);
}

async function restoreOriginal(
  store: Store,
  from: string,
  sha256: string,
  { hasPreview }: OriginalFile,
): Promise<void> {
  const { files } = store;
  await files.workFolders.use(async (folder) => {
    await copyVerified(from, join(folder, sha256), sha256);
    await files.moveIn(originalKey(sha256), join(folder, sha256));
  });
  if (hasPreview && !(await existingDerivativeColour(store, sha256)))
    await files.withLocalFile(originalKey(sha256), (path) => createDerivatives(store, path, sha256));
}

async function restoreOriginals(store: Store, checked: CheckedBag, onProgress?: Progress) {
  const referenced = new Map<string, OriginalFile>();
  for await (const { path, xml } of readXmlFiles(checked, `${RECORDS_FOLDER}digital-file/`))
    collectOriginals(await readArchivedRecord(path, xml), referenced);
  const pathsByChecksum = new Map<string, string>();
  for (const [path, sha256] of checked.manifest)
    if (checksumFromPath(path) === sha256) pathsByChecksum.set(sha256, path);

  const faults: string[] = [];
  await store.files.workFolders.sweep();
  await mapConcurrent([...referenced], async ([sha256, original], done) => {
    onProgress?.({ stage: "Restoring scans", done, total: referenced.size });
    const path = pathsByChecksum.get(sha256);
    const fault = path
      ? await restoreOriginal(store, checked.bag.locate(path), sha256, original).catch(describeFileError)
      : "was not in the archive";
    if (fault) faults.push(`The original of ${original.name} ${fault}. See: fototeca verify`);
  });
  return { originals: referenced.size - faults.length, faults };
}

async function indexRestoredRecords(db: Db, numbers: number[], at: Date, folder: string): Promise<void> {
  const records = await recordsBy(db, "n", numbers);
  const wanted = new Set<string>();
  for (const { kind, document, parent } of records) {
    if (parent) wanted.add(parent);
    for (const { value } of linksOf(kind, document)) wanted.add(value);
  }
  const heads = await recordHeadersBy(db, "id", [...wanted]);
  for (const { id } of heads) wanted.delete(id);
  const missingRecords = [...wanted].map((id) => `record ${id} is missing, though others point to it`);
  if (missingRecords.length > 0) throw new DamagedArchive(folder, missingRecords);
  await reindex(db, records, await loadIndexingContext(db, records, heads, at));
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
    await (list === "mappings" ? restoreMappings(catalogue, rows) : restoreTableRows(db, list, rows, path));
  }
  done = 0;
  await withDatestampsPreserved(db, async (numbers) => {
    await indexRestoredRecords(db, numbers, catalogue.now(), checked.bag.folder);
    done += numbers.length;
    onProgress?.({ stage: "Indexing", done, total });
  });
  await writeMeta(db, "change", String(checked.info.change));
  const faults = (await findInconsistencies(db)).map(({ id, fault }) => `record ${id} ${fault}`);
  if (faults.length > 0) throw new DamagedArchive(checked.bag.folder, faults);
}

/** The scans come first and the records last, in one transaction: until that commits, the catalogue is empty. */
export async function restoreCheckedBag(catalogue: Catalogue, checked: CheckedBag, onProgress?: Progress) {
  const { store, name } = catalogue;
  return withExclusiveLock(
    catalogue,
    "restore",
    `${name} is being restored already.`,
    async (): Promise<RestoreReport> => {
      await requireEmpty(store.db, name);
      const { originals, faults } = await restoreOriginals(store, checked, onProgress);
      await store.write((db) => restoreRecords(catalogue, db, checked, onProgress));
      const active = (await usersBy(store.db, {})).filter(
        ({ role, disabled }) => role === "administrator" && !disabled,
      );
      return {
        change: checked.info.change,
        records: await countChangedAfter(store.db, 0),
        originals,
        administrators: active.map(({ login }) => login),
        problems: faults.map((message) => ({ severity: "error", message })),
      };
    },
  );
}

/** Rebuilds an archived catalogue in an empty one. */
export async function restoreCatalogue(
  catalogue: Catalogue,
  folder: string,
  { onProgress }: { onProgress?: Progress } = {},
) {
  return restoreCheckedBag(catalogue, await prepareRestore(catalogue, folder, onProgress), onProgress);
}

/** Only reads, so the catalogue need not exist yet. */
export async function prepareRestore(catalogue: Catalogue, folder: string, onProgress?: Progress): Promise<CheckedBag> {
  await requireEmpty(catalogue.store.db, catalogue.name);
  return checkBag(folder, onProgress);
}
