import { join } from "node:path";
import { LISTS, readList } from "../../formats/archive/lists.ts";
import { RECORDS, readRecord } from "../../formats/archive/record.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { Refusal } from "../../model/refusal.ts";
import { usersBy } from "../../store/accounts/users.ts";
import { countChangedAfter } from "../../store/archive-read.ts";
import { keepingDatestamps, putHistory, putRows } from "../../store/archive-write.ts";
import { inconsistencies } from "../../store/consistency.ts";
import { copyChecked, originalKey } from "../../store/files.ts";
import { writeMeta } from "../../store/meta.ts";
import { lastChange, reindex } from "../../store/put.ts";
import { headsBy, recordsBy } from "../../store/records.ts";
import type { Store } from "../../store/store.ts";
import type { Db } from "../../store/tables.ts";
import { alone } from "../alone.ts";
import type { Catalogue } from "../catalogue.ts";
import type { Progress } from "../progress.ts";
import { derive, derivedAlready } from "../scans/derivatives.ts";
import { faultOf } from "../scans/faults.ts";
import { inLanes } from "../turns.ts";
import { indexingOf } from "../write/indexing.ts";
import type { ArchiveReport } from "./archive.ts";
import { type CheckedBag, checkBag, DamagedArchive, xmlFilesIn } from "./check-bag.ts";
import { restoreMappings } from "./mappings.ts";
import { checksumNamedBy, noteOriginals, type Original } from "./originals.ts";

export interface RestoreReport extends Pick<ArchiveReport, "change" | "records" | "problems"> {
  originals: number;
  /** Their logins. Nobody can sign in until one of them has been given a new password. */
  administrators: string[];
}

async function requireEmpty(db: Db, name: string): Promise<void> {
  if ((await lastChange(db)) > 0)
    throw new Refusal(`${name} holds records already. Restore into a new catalogue, named with --catalogue.`);
}

async function restoreOriginal(store: Store, from: string, sha256: string, { hasPreview }: Original): Promise<void> {
  const { files } = store;
  await files.work.use(async (folder) => {
    await copyChecked(from, join(folder, sha256), sha256);
    await files.adopt(originalKey(sha256), join(folder, sha256));
  });
  if (hasPreview && !(await derivedAlready(store, sha256)))
    await files.withLocalFile(originalKey(sha256), (path) => derive(store, path, sha256));
}

async function restoreOriginals(store: Store, checked: CheckedBag, onProgress?: Progress) {
  const named = new Map<string, Original>();
  for await (const { path, xml } of xmlFilesIn(checked, `${RECORDS}digital-file/`))
    noteOriginals(await readRecord(path, xml), named);
  const held = new Map<string, string>();
  for (const [path, sha256] of checked.manifest) if (checksumNamedBy(path) === sha256) held.set(sha256, path);

  const faults: string[] = [];
  await store.files.work.sweep();
  await inLanes([...named], async ([sha256, original], done) => {
    onProgress?.({ stage: "Restoring scans", done, total: named.size });
    const path = held.get(sha256);
    const fault = path
      ? await restoreOriginal(store, checked.bag.locate(path), sha256, original).catch(faultOf)
      : "was not in the archive";
    if (fault) faults.push(`The original of ${original.name} ${fault}. See: fototeca verify`);
  });
  return { originals: named.size - faults.length, faults };
}

async function index(db: Db, numbers: number[], at: Date, folder: string): Promise<void> {
  const records = await recordsBy(db, "n", numbers);
  const wanted = new Set<string>();
  for (const { kind, document, parent } of records) {
    if (parent) wanted.add(parent);
    for (const { value } of linksOf(kind, document)) wanted.add(value);
  }
  const heads = await headsBy(db, "id", [...wanted]);
  for (const { id } of heads) wanted.delete(id);
  const lost = [...wanted].map((id) => `record ${id} is missing, though others point to it`);
  if (lost.length > 0) throw new DamagedArchive(folder, lost);
  await reindex(db, records, await indexingOf(db, records, heads, at));
}

async function restoreRecords(catalogue: Catalogue, db: Db, checked: CheckedBag, onProgress?: Progress) {
  await requireEmpty(db, catalogue.name);
  let total = 0;
  for (const path of checked.manifest.keys()) if (path.startsWith(RECORDS)) total++;
  let done = 0;
  for await (const { path, xml } of xmlFilesIn(checked, RECORDS)) {
    await putHistory(db, await readRecord(path, xml), path);
    onProgress?.({ stage: "Restoring records", done: ++done, total });
  }
  for await (const { path, xml } of xmlFilesIn(checked, LISTS)) {
    const { list, rows } = await readList(path, xml);
    await (list === "mappings" ? restoreMappings(catalogue, rows) : putRows(db, list, rows, path));
  }
  done = 0;
  await keepingDatestamps(db, async (numbers) => {
    await index(db, numbers, catalogue.now(), checked.bag.folder);
    done += numbers.length;
    onProgress?.({ stage: "Indexing", done, total });
  });
  await writeMeta(db, "change", String(checked.info.change));
  const faults = (await inconsistencies(db)).map(({ id, fault }) => `record ${id} ${fault}`);
  if (faults.length > 0) throw new DamagedArchive(checked.bag.folder, faults);
}

/** The scans come first and the records last, in one transaction: until that commits, the catalogue is empty. */
export async function restoreChecked(catalogue: Catalogue, checked: CheckedBag, onProgress?: Progress) {
  const { store, name } = catalogue;
  return alone(catalogue, "restore", `${name} is being restored already.`, async (): Promise<RestoreReport> => {
    await requireEmpty(store.db, name);
    const { originals, faults } = await restoreOriginals(store, checked, onProgress);
    await store.write((db) => restoreRecords(catalogue, db, checked, onProgress));
    const active = (await usersBy(store.db, {})).filter(({ role, disabled }) => role === "administrator" && !disabled);
    return {
      change: checked.info.change,
      records: await countChangedAfter(store.db, 0),
      originals,
      administrators: active.map(({ login }) => login),
      problems: faults.map((message) => ({ severity: "error", message })),
    };
  });
}

/** Rebuilds an archived catalogue in an empty one. */
export async function restore(catalogue: Catalogue, folder: string, { onProgress }: { onProgress?: Progress } = {}) {
  return restoreChecked(catalogue, await prepareRestore(catalogue, folder, onProgress), onProgress);
}

/** Only reads, so the catalogue need not exist yet. */
export async function prepareRestore(catalogue: Catalogue, folder: string, onProgress?: Progress): Promise<CheckedBag> {
  await requireEmpty(catalogue.store.db, catalogue.name);
  return checkBag(folder, onProgress);
}
