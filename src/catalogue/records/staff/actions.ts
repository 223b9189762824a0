// Approving, moving and removing a selection, and taking a batch back.

import type { RecordSelection } from "../../../api/schemas.ts";
import { hasRoleAtLeast } from "../../../model/accounts/roles.ts";
import { mergedIntoOf } from "../../../model/records/lookup-keys.ts";
import { labelOf } from "../../../model/records/summary.ts";
import { Forbidden } from "../../../problems/access-refusals.ts";
import { problem } from "../../../problems/problem.ts";
import { NotFound, Refusal } from "../../../problems/refusal.ts";
import { userOfBatch } from "../../../store/accounts/authorship.ts";
import { recordsInBatch } from "../../../store/history.ts";
import { recordsBy, type StoredRecord } from "../../../store/records.ts";
import { authorise } from "../../access/authorise.ts";
import { instituteOfBatch } from "../../access/shared-record-owners.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { writeAsStaff, writingAs } from "../../access/staff-writes.ts";
import { withdrawnIdsOf } from "../../publishing/withdrawn-images.ts";
import { setApproved, setRemoved } from "../write/edit.ts";
import { undoBatch } from "../write/undo.ts";
import { planUndo } from "../write/undo-plan.ts";
import { planUndoOfOthers, undoOthersBatch } from "./foreign-changes.ts";
import { loadReadableRecords, loadSelection } from "./search.ts";

const idsOf = (records: StoredRecord[]) => records.map(({ id }) => id);

export async function approveAsStaff(
  staff: StaffContext,
  { selection, approved, keepWithdrawn }: { selection: RecordSelection; approved: boolean; keepWithdrawn?: boolean },
) {
  if (!hasRoleAtLeast(staff.user.role, "editor")) throw new Forbidden(problem("only-editor-approves"));
  const records = await loadSelection(staff, selection);
  const leftOut = keepWithdrawn ? await withdrawnIdsOf(staff.catalogue.store.db, records) : undefined;
  const batch = await setApproved(writingAs(staff), idsOf(records), approved, {}, leftOut);
  return { batch, count: records.length };
}

export async function removeAsStaff(
  staff: StaffContext,
  { selection, removed }: { selection: RecordSelection; removed: boolean },
) {
  const records = await loadSelection(staff, selection);
  const merged = records.find((record) => !removed && mergedIntoOf(record));
  if (merged) throw new Refusal(problem("merged-not-restorable", { label: labelOf(merged) }));
  const batch = await setRemoved(writingAs(staff), idsOf(records), removed);
  return { batch, count: records.length };
}

export async function moveAsStaff(
  staff: StaffContext,
  { selection, parent }: { selection: RecordSelection; parent: string },
) {
  const changes = (await loadSelection(staff, selection)).flatMap((record) =>
    record.parent === parent ? [] : [{ ...record, parent }],
  );
  const label = `Moved ${changes.length === 1 && changes[0] ? labelOf(changes[0]) : `${changes.length} records`}`;
  return { batch: await writeAsStaff(staff, { kind: "bulk edit", label }, changes), count: changes.length };
}

async function isOthersBatch({ catalogue, user }: StaffContext, id: string): Promise<boolean> {
  const institute = await instituteOfBatch(catalogue.store.db, id);
  return institute !== undefined && institute !== user.institute;
}

async function planUndoAsStaff(staff: StaffContext, id: string) {
  const { catalogue, user } = staff;
  const { db } = catalogue.store;
  const numbers = await recordsInBatch(db, id);
  if (numbers.length === 0 || (await loadReadableRecords(staff, numbers)).length < numbers.length) {
    throw new NotFound(problem("no-such-batch", { id }));
  }
  if (!hasRoleAtLeast(user.role, "editor") && (await userOfBatch(db, id)) !== user.id) {
    throw new Forbidden(problem("only-editor-undoes-others"));
  }
  return planUndo(db, id);
}

export async function listUndoConflicts(staff: StaffContext, { id }: { id: string }) {
  const plan = (await isOthersBatch(staff, id)) ? planUndoOfOthers : planUndoAsStaff;
  const { conflicts } = await plan(staff, id);
  return { total: conflicts.length, records: conflicts.slice(0, 20) };
}

/** An undo is a change like any other, and needs the same rights. */
export async function undoAsStaff(
  staff: StaffContext,
  { id, keepLaterEdits }: { id: string; keepLaterEdits?: boolean },
) {
  if (await isOthersBatch(staff, id)) return undoOthersBatch(staff, id, keepLaterEdits);
  const { catalogue } = staff;
  const { db } = catalogue.store;
  const { reverts, removals } = await planUndoAsStaff(staff, id);
  const removed = await recordsBy(
    db,
    "n",
    removals.map(({ n }) => n),
  );
  // A large import is undone in several transactions, and a refusal must come before the first.
  await authorise(staff, [...reverts, ...removed.map((record) => ({ ...record, removed: true }))]);
  const report = await undoBatch(writingAs({ ...staff, undoneBatch: id }), id, { keepLaterEdits });
  return { batch: report.batch, count: report.reverted + report.removed };
}
