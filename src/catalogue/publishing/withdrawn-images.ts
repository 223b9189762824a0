// Someone who withdrew a scan had a reason, which publishing its item must not overrule unseen.

import type { WithdrawnImage } from "../../api/publishing.ts";
import { isPhysicalKind } from "../../model/elements/kinds.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import { labelAmong } from "../../model/records/summary.ts";
import { batchById, revisionsOf, type StoredRevision } from "../../store/history.ts";
import { recordsBy, type StoredRecord } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { loadPhysicalImages } from "../records/read/graph.ts";

/** The revisions that turned an approved record into a draft. */
async function withdrawalsOf(db: Db, records: StoredRecord[]): Promise<StoredRevision[]> {
  const wasApproved = new Map<number, boolean>();
  const withdrawals: StoredRevision[] = [];
  const numbers = [...new Set(records.map(({ n }) => n))];
  for (const revision of await revisionsOf(db, numbers)) {
    if (wasApproved.get(revision.n) && !revision.approved) withdrawals.push(revision);
    wasApproved.set(revision.n, revision.approved);
  }
  return withdrawals;
}

/**
 * The originals and scans, among these records and under them, that are drafts because a person withdrew them singly:
 * not with their item, and not through an import, merge or undo.
 */
export async function withdrawnImagesOf(db: Db, records: StoredRecord[]): Promise<WithdrawnImage[]> {
  const all = [...records, ...(await loadPhysicalImages(db, records))];
  const images = all.filter(({ kind, approved, revision }) => isPhysicalKind(kind) && !approved && revision > 1);
  const withdrawals = await withdrawalsOf(db, images);
  const items = await recordsBy(db, "id", [...new Set(withdrawals.flatMap(({ parent }) => parent ?? []))]);
  const itemsById = new Map<string | null, StoredRecord>(items.map((item) => [item.id, item]));
  const itemWithdrawals = new Set((await withdrawalsOf(db, items)).map(({ id, batch }) => `${id} ${batch}`));
  const found = new Map<string, WithdrawnImage>();
  for (const withdrawal of withdrawals) {
    const { id, parent, batch, author, at } = withdrawal;
    const item = itemsById.get(parent);
    if (!item || itemWithdrawals.has(`${parent} ${batch}`)) continue;
    const kind = (await batchById(db, batch))?.kind;
    if (kind !== "save" && kind !== "bulk edit") continue;
    found.set(id, { ...referenceTo(withdrawal), item: labelAmong(item, [withdrawal]), author, at });
  }
  return [...found.values()];
}

export const withdrawnIdsOf = async (db: Db, records: StoredRecord[]) =>
  new Set((await withdrawnImagesOf(db, records)).map(({ id }) => id));
