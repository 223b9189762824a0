// An institute merges away only what it added. Other institutes' links follow, as they would a change of spelling,
// but are neither counted nor named.
import { firstChangedFlaggedElement } from "../../model/accounts/protected-values.ts";
import { isSharedKind } from "../../model/accounts/roles.ts";
import type { Change } from "../../model/records/record.ts";
import { labelOf } from "../../model/records/summary.ts";
import { Forbidden } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound, Refusal } from "../../problems/refusal.ts";
import { batchById } from "../../store/history.ts";
import { requireRole } from "../access/authorise.ts";
import { filterReadable, readableIdsAmong } from "../access/read-access.ts";
import { instituteOfBatch } from "../access/shared-record-owners.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { writingAs } from "../access/staff-writes.ts";
import { requireRecords } from "../records/read/records.ts";
import { UndoBlocked, undoBatch } from "../records/write/undo.ts";
import { dismissDuplicates } from "./duplicates.ts";
import { mergeAuthorities } from "./merge.ts";
import { findReferrers } from "./redirect-links.ts";
import { requireVisibleAuthorities } from "./staff-list.ts";

export async function dismissDuplicatesAsStaff(staff: StaffContext, { ids }: { ids: string[] }) {
  const untouched = new Set(
    (await requireVisibleAuthorities(staff, ids)).flatMap(({ id, isOthers }) => (isOthers ? [id] : [])),
  );
  return { batch: await dismissDuplicates(writingAs(staff), ids, { untouched }) };
}

/** `distinctFrom` is staff-only, but holds only ids, so another institute may see it. */
const withoutDismissals = ({ document }: Change) => ({ ...document, distinctFrom: undefined });

export async function mergeAuthoritiesAsStaff(staff: StaffContext, { keep, merge }: { keep: string; merge: string[] }) {
  const { catalogue } = staff;
  const [known, ...merged] = await requireVisibleAuthorities(staff, [keep, ...merge]);
  const foreignRecord = merged.find(({ isOthers }) => isOthers);
  if (foreignRecord) throw new Forbidden(problem("only-owner-merges", { label: labelOf(foreignRecord) }));
  const [kept] = await requireRecords(catalogue, [keep]);
  function checkResult(survivor: Change) {
    const altered = firstChangedFlaggedElement(
      "staffOnly",
      kept.kind,
      withoutDismissals(kept),
      withoutDismissals(survivor),
    );
    if (!altered) return;
    throw new Forbidden(problem("merge-shares-staff-values", { label: labelOf(kept), element: altered }));
  }
  const referrers = await filterReadable(staff, await findReferrers(catalogue.store.db, merged));
  const options = known?.isOthers ? { checkResult } : {};
  const { batch, notices, problems } = await mergeAuthorities(
    writingAs(staff, requireRole("editor")),
    { keep, merge },
    options,
  );
  return {
    batch,
    notices,
    problems,
    repointed: referrers.filter(({ kind }) => !isSharedKind(kind)).length,
  };
}

/** A merge may have redirected links in other institutes' records, and the ordinary undo refuses such a batch. */
export async function undoAuthorityMergeAsStaff(staff: StaffContext, { id }: { id: string }) {
  const { catalogue, user } = staff;
  const { db } = catalogue.store;
  let first = await batchById(db, id);
  while (first?.undoes) first = await batchById(db, first.undoes);
  if (first?.kind !== "merge" || (await instituteOfBatch(db, first.id)) !== user.institute) {
    throw new NotFound(problem("no-such-merge", { id }));
  }
  try {
    const { batch } = await undoBatch(writingAs(staff, requireRole("editor")), id);
    return { batch };
  } catch (error) {
    if (!(error instanceof UndoBlocked)) throw error;
    const readableIds = await readableIdsAmong(
      staff,
      error.conflicts.map((each) => each.id),
      "read",
    );
    const ours = error.conflicts.filter((each) => readableIds.has(each.id));
    throw ours.length > 0 ? new UndoBlocked(ours) : new Refusal(problem("undo-blocked-elsewhere"));
  }
}
