// Approving, moving and removing a selection, and taking a batch back.

import { Forbidden } from "../../model/accounts/refusals.ts";
import { atLeast } from "../../model/accounts/roles.ts";
import type { Selection } from "../../model/api/shapes.ts";
import { mergedIntoOf } from "../../model/records/lookup.ts";
import { labelOf } from "../../model/records/naming.ts";
import { NotFound, Refusal } from "../../model/refusal.ts";
import { userOfBatch } from "../../store/accounts/authorship.ts";
import { recordsInBatch } from "../../store/history.ts";
import { recordsBy, type Stored } from "../../store/records.ts";
import { setApproved, setRemoved } from "../write/edit.ts";
import { undoBatch } from "../write/undo.ts";
import { planUndo } from "../write/undo-plan.ts";
import { authorise, writeAs } from "./authorise.ts";
import { recordsNumbered, selected } from "./finding.ts";
import { instituteOfBatch } from "./keepers.ts";
import { planUndoOfOthers, undoOthersBatch } from "./others-changes.ts";
import { authorOf, claim, type Staff } from "./staff.ts";

const idsOf = (records: Stored[]) => records.map(({ id }) => id);

export async function approveAs(staff: Staff, { selection, approved }: { selection: Selection; approved: boolean }) {
  if (!atLeast(staff.user.role, "editor")) throw new Forbidden("Only an editor can approve or withdraw records.");
  const records = await selected(staff, selection);
  await authorise(
    staff,
    records.map((record) => ({ ...record, approved })),
  );
  const batch = await setApproved(staff.catalogue, idsOf(records), approved, authorOf(staff));
  return { batch: await claim(staff, batch), count: records.length };
}

export async function removeAs(staff: Staff, { selection, removed }: { selection: Selection; removed: boolean }) {
  const records = await selected(staff, selection);
  const merged = records.find((record) => !removed && mergedIntoOf(record));
  if (merged) throw new Refusal(`"${labelOf(merged)}" was merged into another record. Undo the merge to get it back.`);
  await authorise(
    staff,
    records.map((record) => ({ ...record, removed })),
  );
  const batch = await setRemoved(staff.catalogue, idsOf(records), removed, authorOf(staff));
  return { batch: await claim(staff, batch), count: records.length };
}

export async function moveAs(staff: Staff, { selection, parent }: { selection: Selection; parent: string }) {
  const changes = (await selected(staff, selection)).flatMap((record) =>
    record.parent === parent ? [] : [{ ...record, parent }],
  );
  const label = `Moved ${changes.length === 1 && changes[0] ? labelOf(changes[0]) : `${changes.length} records`}`;
  return { batch: await writeAs(staff, { kind: "bulk edit", label }, changes), count: changes.length };
}

async function isOthersBatch({ catalogue, user }: Staff, id: string): Promise<boolean> {
  const institute = await instituteOfBatch(catalogue.store.db, id);
  return institute !== undefined && institute !== user.institute;
}

async function planUndoAs(staff: Staff, id: string) {
  const { catalogue, user } = staff;
  const { db } = catalogue.store;
  const numbers = await recordsInBatch(db, id);
  if (numbers.length === 0 || (await recordsNumbered(staff, numbers)).length < numbers.length) {
    throw new NotFound(`There is no batch ${id}.`);
  }
  if (!atLeast(user.role, "editor") && (await userOfBatch(db, id)) !== user.id) {
    throw new Forbidden("Only an editor can undo someone else's work.");
  }
  return planUndo(db, id);
}

export async function laterEditsOf(staff: Staff, { id }: { id: string }) {
  const plan = (await isOthersBatch(staff, id)) ? planUndoOfOthers : planUndoAs;
  const { conflicts } = await plan(staff, id);
  return { total: conflicts.length, records: conflicts.slice(0, 20) };
}

/** An undo is a change like any other, and needs the same rights. */
export async function undoAs(staff: Staff, { id, keepLaterEdits }: { id: string; keepLaterEdits?: boolean }) {
  if (await isOthersBatch(staff, id)) return undoOthersBatch(staff, id, keepLaterEdits);
  const { catalogue } = staff;
  const { db } = catalogue.store;
  const { reverts, removals } = await planUndoAs(staff, id);
  const removed = await recordsBy(
    db,
    "n",
    removals.map(({ n }) => n),
  );
  await authorise(staff, [...reverts, ...removed.map((record) => ({ ...record, removed: true }))]);
  const report = await undoBatch(catalogue, id, { keepLaterEdits, ...authorOf(staff) });
  return { batch: await claim(staff, report.batch), count: report.reverted + report.removed };
}
