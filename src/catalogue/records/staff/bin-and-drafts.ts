// The bin, and the drafts that wait for approval.

import { isPhysicalKind } from "../../../model/elements/kinds.ts";
import { addToMultimap } from "../../../model/multimap.ts";
import { mergedIntoOf } from "../../../model/records/lookup-keys.ts";
import { summariseWarnings, type Warning } from "../../../model/records/warnings.ts";
import { revisionsOf } from "../../../store/history.ts";
import { recordHeadersBy, recordsBy, type StoredRecord } from "../../../store/records.ts";
import { binnedNumbers, changedAfter, draftNumbers } from "../../../store/review.ts";
import { lastChange } from "../../../store/write-records.ts";
import { findForeignRecords, withoutOthersAuthors } from "../../access/shared-record-owners.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { isHeldBackByImport } from "../../import/origin.ts";
import { ownersSearchedBy } from "../../owners/service.ts";
import { findUnmetObligations } from "../../profiles/obligations.ts";
import { withdrawnIdsOf } from "../../publishing/withdrawn-images.ts";
import { loadPhysicalImages } from "../read/graph.ts";
import { staffReader } from "../read/reader.ts";
import { approveAsStaff } from "./actions.ts";
import { loadReferences } from "./diff.ts";
import { redactFor } from "./views.ts";

interface QueuePage {
  offset: number;
  limit: number;
}

async function viewsWithHistories(staff: StaffContext, numbers: number[], { offset, limit }: QueuePage) {
  const pageNumbers = numbers.slice(offset, offset + limit);
  const revisions = await withoutOthersAuthors(staff, await revisionsOf(staff.catalogue.store.db, pageNumbers));
  const views = await redactFor(staff, await staffReader(staff.catalogue).viewsBy("n", pageNumbers));
  return views.flatMap((view) => {
    const history = revisions.filter(({ id }) => id === view.id);
    const [first, last] = [history[0], history.at(-1)];
    return first && last ? [{ view, history, first, last }] : [];
  });
}

export async function listBin(staff: StaffContext, page: QueuePage) {
  const { db } = staff.catalogue.store;
  const binned = await binnedNumbers(db, [staff.user.institute, ...(await ownersSearchedBy(db, staff.user))]);
  const heads = await recordHeadersBy(db, "n", binned);
  const foreign = await findForeignRecords(staff, heads);
  const theirs = new Set(heads.filter(({ id }) => foreign.has(id)).map(({ n }) => n));
  const numbers = binned.filter((n) => !theirs.has(n));
  const found = await viewsWithHistories(staff, numbers, page);
  const names = await loadReferences(
    staff,
    found.map(({ last }) => last),
  );
  const records = found.map(({ view, history, last }) => {
    const lastLiveIndex = history.findLastIndex(({ removed }) => !removed);
    const { author, at } = history[lastLiveIndex + 1] ?? last;
    return { view, author, at, mergedInto: names.get(mergedIntoOf(last)) ?? null };
  });
  return { total: numbers.length, records };
}

/** The unmet obligations of each draft, by id. An item's include those of its physical images, which are approved with it. */
async function findApprovalBlockers(
  { catalogue }: StaffContext,
  drafts: StoredRecord[],
): Promise<Map<string | null, Warning[]>> {
  const images = (await loadPhysicalImages(catalogue.store.db, drafts)).filter(({ approved }) => !approved);
  const all = [...drafts, ...images].map((record) => ({ ...record, approved: true }));
  const itemOf = new Map(images.map(({ id, parent }) => [id, parent]));
  const unmet = new Map<string | null, Warning[]>();
  for (const [id, missing] of await findUnmetObligations(catalogue, all)) {
    for (const each of missing) addToMultimap(unmet, itemOf.get(id) ?? id, each);
  }
  return unmet;
}

export async function listDrafts(staff: StaffContext, page: QueuePage) {
  const { db } = staff.catalogue.store;
  const asOf = await lastChange(db);
  const numbers = await draftNumbers(db, staff.user.institute);
  const found = await viewsWithHistories(staff, numbers, page);
  const unmet = await findApprovalBlockers(
    staff,
    found.map(({ last }) => last),
  );
  const records = found.map(({ view, first: { author, at }, last }) => ({
    view,
    author,
    at,
    unmet: summariseWarnings(unmet.get(view.id) ?? []),
    isHeldBack: isHeldBackByImport(last),
  }));
  return { total: numbers.length, records, asOf };
}

/** What was added or changed after the editor saw the list stays a draft, and so does what its file held back. */
export async function approveDrafts(
  staff: StaffContext,
  { asOf, keepWithdrawn }: { asOf: number; keepWithdrawn?: boolean },
) {
  const { db } = staff.catalogue.store;
  const drafts = await recordsBy(db, "n", await draftNumbers(db, staff.user.institute));
  const unmet = await findApprovalBlockers(staff, drafts);
  const later = await changedAfter(db, asOf);
  const changedSince = new Set(later.flatMap(({ n, kind, parent }) => (isPhysicalKind(kind) ? [n, parent] : [n])));
  const withdrawn = keepWithdrawn ? await withdrawnIdsOf(db, drafts) : undefined;
  const ids = drafts
    .filter(({ id }) => !withdrawn?.has(id))
    .filter((draft) => !unmet.has(draft.id) && !changedSince.has(draft.n) && !isHeldBackByImport(draft))
    .map(({ id }) => id);
  const left = drafts.length - ids.length;
  if (ids.length === 0) return { batch: null, count: 0, left };
  return { ...(await approveAsStaff(staff, { selection: { ids }, approved: true, keepWithdrawn })), left };
}
