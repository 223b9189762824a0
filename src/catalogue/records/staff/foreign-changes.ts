// What another institute's batch did to shared names, terms and works. The rest of it, its label and its author are private.

import type { RecentBatch } from "../../../api/review.ts";
import { hasRoleAtLeast } from "../../../model/accounts/roles.ts";
import { referenceTo } from "../../../model/gate/obstacles.ts";
import type { BatchSummary } from "../../../model/records/record.ts";
import { labelOf } from "../../../model/records/summary.ts";
import { Forbidden } from "../../../problems/access-refusals.ts";
import { problem } from "../../../problems/problem.ts";
import { NotFound } from "../../../problems/refusal.ts";
import { creatingBatchesOf } from "../../../store/accounts/authorship.ts";
import { recordsInBatch } from "../../../store/history.ts";
import { recordsBy, type StoredRecord } from "../../../store/records.ts";
import { namesChangedIn } from "../../../store/shared-names.ts";
import { filterReadable } from "../../access/read-access.ts";
import { instituteOfBatch, OTHER_INSTITUTE } from "../../access/shared-record-owners.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { writeAsStaff } from "../../access/staff-writes.ts";
import { usedByInstitute } from "../../authorities/staff-list.ts";
import { UndoBlocked } from "../write/undo.ts";
import { planUndo } from "../write/undo-plan.ts";

const MAX_LISTED = 5;

const numbersOf = (records: StoredRecord[]) => records.map(({ n }) => n);

function describeRecords(records: StoredRecord[]): string {
  const [only, second] = records;
  return only && !second ? labelOf(only) : `${records.length} shared names, terms or works`;
}

/** The shared records that the batch changed, and those among them that this institute added. */
async function sharedRecordsChangedIn({ catalogue, user }: StaffContext, batch: string) {
  const { db } = catalogue.store;
  const changed = await recordsBy(db, "n", await namesChangedIn(db, batch));
  const addedIn = await creatingBatchesOf(db, numbersOf(changed));
  const ourBatches = new Set<string | undefined>();
  for (const id of new Set(addedIn.values())) {
    if ((await instituteOfBatch(db, id)) === user.institute) ourBatches.add(id);
  }
  return { changed, owned: changed.filter(({ n }) => ourBatches.has(addedIn.get(n))) };
}

/** Nothing unless it changed a record that this institute added or uses. */
export async function describeOthersBatch(
  staff: StaffContext,
  { id, kind, startedAt }: BatchSummary,
  isUndone: boolean,
): Promise<RecentBatch | undefined> {
  const { changed, owned } = await sharedRecordsChangedIn(staff, id);
  const used = await usedByInstitute(staff, changed);
  const records = [...new Set([...owned, ...changed.filter(({ n }) => used.has(n))])];
  if (records.length === 0) return undefined;

  const { reverts, conflicts } = await planUndo(staff.catalogue.store.db, id, numbersOf(owned));
  const isTakenBack = isUndone || (owned.length > 0 && reverts.length + conflicts.length === 0);
  return {
    id,
    kind,
    label: `${kind === "merge" ? "A merge changed" : "Changed"} ${describeRecords(records)}`,
    author: OTHER_INSTITUTE,
    at: startedAt,
    count: records.length,
    state: isTakenBack ? "undone" : "finished",
    mayUndo: owned.length > 0 && !isTakenBack && hasRoleAtLeast(staff.user.role, "editor"),
    shared: (await filterReadable(staff, records.slice(0, MAX_LISTED))).map(referenceTo),
  };
}

/** An institute takes back only what the batch did to the records that it added. */
export async function planUndoOfOthers(staff: StaffContext, id: string) {
  const { owned } = await sharedRecordsChangedIn(staff, id);
  if (owned.length === 0) throw new NotFound(problem("no-such-batch", { id }));
  if (!hasRoleAtLeast(staff.user.role, "editor")) throw new Forbidden(problem("only-editor-undoes-others"));
  return { ...(await planUndo(staff.catalogue.store.db, id, numbersOf(owned))), owned };
}

export async function undoOthersBatch(staff: StaffContext, id: string, keepLaterEdits = false) {
  const { reverts, conflicts, owned } = await planUndoOfOthers(staff, id);
  if (conflicts.length > 0 && !keepLaterEdits) throw new UndoBlocked(conflicts);
  // Where the batch holds more, its own institute must still be able to undo the rest.
  const isWhole = (await recordsInBatch(staff.catalogue.store.db, id)).length === owned.length;
  const label = `Undid another institute's change to ${describeRecords(owned)}`;
  const batch = await writeAsStaff(staff, { kind: "undo", label, ...(isWhole && { undoes: id }) }, reverts);
  return { batch, count: reverts.length };
}
