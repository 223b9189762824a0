import type { RecentBatch } from "../../../api/review.ts";
import { hasRoleAtLeast } from "../../../model/accounts/roles.ts";
import type { BatchSummary } from "../../../model/records/record.ts";
import { userOfBatch } from "../../../store/accounts/authorship.ts";
import { latestBatches } from "../../../store/history.ts";
import { batchStatistics, undoneBatches } from "../../../store/review.ts";
import { instituteOfBatch } from "../../access/shared-record-owners.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { isErasure } from "../../erasure/notes.ts";
import { fieldsChangedIn } from "./changed-fields.ts";
import { describeOthersBatch } from "./foreign-changes.ts";
import { loadReadableRecords } from "./search.ts";

/** An import writes every few seconds. One that is unfinished and has been silent for this long was cut off. */
const INTERRUPTED_AFTER_MS = 5 * 60_000;

/** The fields are found by comparing revisions, which would be slow for the undo of an import. */
const MAX_COMPARED = 50;

async function toRecentBatch(
  staff: StaffContext,
  batch: BatchSummary,
  isUndone: boolean,
): Promise<RecentBatch | undefined> {
  const { catalogue, user } = staff;
  const { db } = catalogue.store;
  const { id, kind, label, author, startedAt, finishedAt } = batch;
  const institute = await instituteOfBatch(db, id);
  if (institute !== undefined && institute !== user.institute) return describeOthersBatch(staff, batch, isUndone);
  const { count, lastAt, first } = await batchStatistics(db, id);
  if (institute === undefined && (await loadReadableRecords(staff, [first])).length === 0) return undefined;
  const isSilent = catalogue.now().getTime() - Date.parse(lastAt) >= INTERRUPTED_AFTER_MS;
  let state: RecentBatch["state"] = isSilent ? "interrupted" : "running";
  if (finishedAt) state = "finished";
  if (isUndone) state = "undone";
  const isAllowed = hasRoleAtLeast(user.role, "editor") || (await userOfBatch(db, id)) === user.id;
  const namesFields = (kind === "save" || kind === "undo") && count <= MAX_COMPARED;
  const fields = namesFields ? await fieldsChangedIn(db, id) : undefined;
  const mayUndo = isAllowed && !isUndone && !(await isErasure(db, id));
  return { id, kind, label, author, at: startedAt, count, fields, state, mayUndo };
}

export async function listRecentBatches(staff: StaffContext, { before, limit }: { before?: string; limit: number }) {
  const { db } = staff.catalogue.store;
  const undone = await undoneBatches(db);
  const batches: RecentBatch[] = [];
  for (let some = await latestBatches(db, 100, before); some.length > 0; ) {
    for (const batch of some) {
      const ours = await toRecentBatch(staff, batch, undone.has(batch.id));
      if (ours && batches.length === limit) return { batches, more: true };
      if (ours) batches.push(ours);
    }
    some = await latestBatches(db, 100, some.at(-1)?.id);
  }
  return { batches, more: false };
}
