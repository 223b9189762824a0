// Erasing for good.
//
// One transaction empties every revision of the records, takes their traces out of the other tables, and writes the
// note. From then on nothing can read them. finish.ts then clears the disk.
import { type ErasureNote, type ErasurePreview, type ErasureResult, MAX_REASON_LENGTH } from "../../api/erasure.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import type { Change } from "../../model/records/record.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { engineOf } from "../../store/engine.ts";
import {
  blankRevisions,
  deleteDismissals,
  deleteFingerprints,
  deleteJobs,
  deleteSuggestions,
  takeOffLists,
  takeOutOfRequests,
} from "../../store/erase.ts";
import { erasedKey, LAST_ERASURE } from "../../store/erased.ts";
import { uploadKey } from "../../store/files.ts";
import { deleteMailAbout } from "../../store/mail.ts";
import { MentionFinder } from "../../store/mentions.ts";
import { writeMeta } from "../../store/meta.ts";
import type { StoredRecord } from "../../store/records.ts";
import { upgradeCopiesHolding } from "../../store/sqlite/purge.ts";
import type { Db } from "../../store/tables.ts";
import { removeTask } from "../../store/tasks.ts";
import { deleteWords, lastChange } from "../../store/write-records.ts";
import type { Catalogue } from "../catalogue.ts";
import { siteZipKey } from "../export/site/zip-job.ts";
import { loadAncestry } from "../records/read/graph.ts";
import { ChangedSincePreview } from "../records/staff/preview-fingerprint.ts";
import { type AuthorOptions, Batch } from "../records/write/batch.ts";
import { addRemainingWork, doRemainingWork, withoutImports } from "./finish.ts";
import { saveErasureNote } from "./notes.ts";
import { relabelBatches, removeLinks } from "./other-records.ts";
import { type ErasurePlan, planErasure } from "./plan.ts";
import { bytesFreedBy, confirmationOf, describePlan, type ReadableFilter } from "./preview.ts";
import { type ErasureSelection, leftByUndoneImports, requireBinned } from "./selection.ts";

export interface ErasureRequest extends ErasureSelection, AuthorOptions {
  /** It is kept for good, so it should name nobody. */
  reason: string;
  /** From the preview. */
  confirm: string;
}

/** What limits a member of staff. The command line and the library have no limits. */
export interface ErasureRights {
  institute?: string;
  readable?: ReadableFilter;
  isOwnBatch?(batch: string): Promise<boolean>;
  /** Refuses records that they may not erase. */
  authorise?(records: readonly StoredRecord[]): Promise<void>;
}

async function planSelection(catalogue: Catalogue, selection: ErasureSelection, rights: ErasureRights) {
  const { db } = catalogue.store;
  const { ids = [], undoneImports = false } = selection;
  const namesRecords = ids.length > 0;
  if (namesRecords === undoneImports) throw new Refusal(problem("erasure-one-selection"));
  const roots = undoneImports ? await leftByUndoneImports(db, rights.isOwnBatch) : await requireBinned(catalogue, ids);
  if (roots.length === 0) throw new Refusal(problem("erasure-nothing"));
  const finder = new MentionFinder();
  // An undone import is cleared to free room, often while the corrected file is being imported.
  const scope = { institute: rights.institute, matchesWords: !undoneImports };
  const planOn = (connection: Db) => planErasure(connection, roots, finder, catalogue.today(), scope);
  const plan = await planOn(db);
  await rights.authorise?.(plan.records);
  return { plan, planAgain: planOn };
}

export async function previewErasure(
  catalogue: Catalogue,
  selection: ErasureSelection,
  rights: ErasureRights = {},
): Promise<ErasurePreview> {
  const { plan } = await planSelection(catalogue, selection, rights);
  return describePlan(catalogue, plan, rights.readable ?? (async (records) => records));
}

function emptied(record: StoredRecord, batch: string): Change {
  const origin = { key: erasedKey(record.origin?.key), batch, digests: {} };
  return { ...record, approved: false, removed: true, document: {}, origin };
}

/** Returns the keys of the files that went with the rows. */
async function deleteTraces(db: Db, { records, traces, originals }: ErasurePlan): Promise<string[]> {
  const ids = records.map(({ id }) => id);
  await deleteSuggestions(db, traces.suggestions);
  await takeOutOfRequests(db, ids);
  await deleteMailAbout(db, ids);
  await takeOffLists(db, new Set(records.map(({ n }) => n)));
  await deleteDismissals(db, ids);
  await deleteFingerprints(
    db,
    [...originals.values()].flatMap(({ pageChecksums }) => [...pageChecksums]),
  );
  await deleteJobs(db, traces.jobs);
  const keys = traces.jobs.map(uploadKey);
  for (const { id, kind } of traces.tasks)
    keys.push(...(await removeTask(db, id)), ...(kind === "site" ? [siteZipKey(id)] : []));
  return keys;
}

async function destroy(db: Db, catalogue: Catalogue, plan: ErasurePlan): Promise<void> {
  const numbers = plan.records.map(({ n }) => n);
  const change = await lastChange(db);
  await writeMeta(db, LAST_ERASURE, String(change + 1));
  await relabelBatches(db, plan);
  await removeLinks(db, plan, catalogue.now());
  await blankRevisions(db, numbers);
  await deleteWords(db, numbers);
  await engineOf(db).dropUnusedWords(db);
  await addRemainingWork(db, {
    change,
    originals: [...plan.originals].map(([sha256, { pageChecksums }]) => ({
      sha256,
      pageChecksums: [...pageChecksums],
    })),
    keys: await deleteTraces(db, plan),
    copies: await upgradeCopiesHolding(
      catalogue.folder,
      plan.records.map(({ id }) => id),
    ),
  });
}

async function instituteOf(db: Db, records: StoredRecord[]): Promise<string | null> {
  const record = records.find(({ parent }) => parent !== null);
  return (record && ancestorsOf(record, await loadAncestry(db, [record]))[0]?.id) ?? null;
}

/** The transaction alone. Call it within `withoutImports`. */
export async function eraseInDatabase(catalogue: Catalogue, request: ErasureRequest, rights: ErasureRights = {}) {
  const { store, writePolicy } = catalogue;
  const reason = request.reason?.trim() ?? "";
  if (reason === "" || reason.length > MAX_REASON_LENGTH)
    throw new Refusal(problem("erasure-needs-reason", { limit: MAX_REASON_LENGTH }));
  const { plan, planAgain } = await planSelection(catalogue, request, rights);
  if (request.confirm !== confirmationOf(plan)) throw new ChangedSincePreview();

  const { records } = plan;
  const author = request.author ?? writePolicy?.user.name ?? "unknown";
  const label = `Erased ${records.length === 1 ? "a record" : `${records.length} records`} for good`;
  const batch = new Batch(catalogue, { kind: "bulk edit", label, author });
  const note: ErasureNote = {
    id: batch.id,
    at: batch.identity.startedAt,
    author,
    institute: rights.institute ?? (await instituteOf(store.db, plan.top)),
    reason,
    ids: plan.top.map(({ id }) => id),
    records: records.length,
    originals: plan.originals.size,
    bytes: await bytesFreedBy(store.files, plan),
  };
  const emptyRecords = records.map((record) => emptied(record, batch.id));
  await batch.finish(emptyRecords, async (db) => {
    // Someone may have restored a folder above them, or attached one of the originals, since the plan was made.
    if (request.ids?.length) await requireBinned(catalogue, request.ids);
    const present = await planAgain(db);
    if (present.fingerprint !== plan.fingerprint) throw new ChangedSincePreview();
    await destroy(db, catalogue, present);
    await saveErasureNote(db, note);
  });
  return note;
}

export function eraseRecords(catalogue: Catalogue, request: ErasureRequest, rights?: ErasureRights) {
  return withoutImports(catalogue, async (): Promise<ErasureResult> => {
    const note = await eraseInDatabase(catalogue, request, rights);
    try {
      await doRemainingWork(catalogue);
      return { note, unfinished: null };
    } catch (error) {
      const cause = error instanceof Refusal ? error.problem : `${error instanceof Error ? error.message : error}.`;
      return { note, unfinished: problem("erasure-unfinished", { cause }) };
    }
  });
}
