// An institute merges away only what it added. Other institutes' links follow, as they would a change of spelling,
// but are neither counted nor named.
import { alteredElement } from "../../model/accounts/automatic.ts";
import { Forbidden } from "../../model/accounts/refusals.ts";
import { isShared } from "../../model/accounts/roles.ts";
import { labelOf } from "../../model/records/naming.ts";
import type { Change } from "../../model/records/record.ts";
import { NotFound, Refusal } from "../../model/refusal.ts";
import { batchById } from "../../store/history.ts";
import { dismissDuplicates } from "../authorities/duplicates.ts";
import { mergeAuthorities } from "../authorities/merge.ts";
import { recordsPointingTo } from "../authorities/repoint.ts";
import { requireRecords } from "../read/records.ts";
import { UndoBlocked, undoBatch } from "../write/undo.ts";
import { instituteOfBatch } from "./keepers.ts";
import { requireKnown } from "./names.ts";
import { idsInReach, inReach } from "./reach.ts";
import { authorOf, claim, type Staff } from "./staff.ts";

export async function keepApart(staff: Staff, { ids }: { ids: string[] }) {
  const untouched = new Set((await requireKnown(staff, ids)).flatMap(({ id, isOthers }) => (isOthers ? [id] : [])));
  return {
    batch: await claim(staff, await dismissDuplicates(staff.catalogue, ids, { ...authorOf(staff), untouched })),
  };
}

/** Dismissed proposals are only ids, and tell nothing. */
const lessDismissals = ({ document }: Change) => ({ ...document, distinctFrom: undefined });

export async function mergeAs(staff: Staff, { keep, merge }: { keep: string; merge: string[] }) {
  const { catalogue } = staff;
  const [known, ...merged] = await requireKnown(staff, [keep, ...merge]);
  const theirs = merged.find(({ isOthers }) => isOthers);
  if (theirs) throw new Forbidden(`Another institute added "${labelOf(theirs)}". It can be kept, but not merged away.`);
  const [kept] = await requireRecords(catalogue, [keep]);
  function vet(keeper: Change) {
    const altered = alteredElement("staffOnly", kept.kind, lessDismissals(kept), lessDismissals(keeper));
    if (!altered) return;
    throw new Forbidden(
      `Another institute added "${labelOf(kept)}", and would come to see what only your staff may: ${altered}. Nothing was merged.`,
    );
  }
  const users = await inReach(staff, await recordsPointingTo(catalogue.store.db, merged));
  const options = { ...authorOf(staff), ...(known?.isOthers && { vet }) };
  const { batch, notices } = await mergeAuthorities(catalogue, { keep, merge }, options);
  return { batch: await claim(staff, batch), notices, repointed: users.filter(({ kind }) => !isShared(kind)).length };
}

/** The ordinary undo takes only batches that lie wholly within the person's reach. */
export async function unmergeAs(staff: Staff, { id }: { id: string }) {
  const { catalogue, user } = staff;
  const { db } = catalogue.store;
  let first = await batchById(db, id);
  while (first?.undoes) first = await batchById(db, first.undoes);
  if (first?.kind !== "merge" || (await instituteOfBatch(db, first.id)) !== user.institute) {
    throw new NotFound(`There is no merge ${id}.`);
  }
  try {
    return { batch: await claim(staff, (await undoBatch(catalogue, id, authorOf(staff))).batch) };
  } catch (error) {
    if (!(error instanceof UndoBlocked)) throw error;
    const reached = await idsInReach(
      staff,
      error.conflicts.map((each) => each.id),
      "read",
    );
    const ours = error.conflicts.filter((each) => reached.has(each.id));
    throw ours.length > 0
      ? new UndoBlocked(ours)
      : new Refusal("Nothing was undone, because later work would be lost.");
  }
}
