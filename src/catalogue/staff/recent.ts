import { atLeast } from "../../model/accounts/roles.ts";
import type { RecentBatch } from "../../model/api/review.ts";
import type { BatchSummary } from "../../model/records/record.ts";
import { userOfBatch } from "../../store/accounts/authorship.ts";
import { latestBatches } from "../../store/history.ts";
import { extentOf, undoneBatches } from "../../store/review.ts";
import { recordsNumbered } from "./finding.ts";
import { instituteOfBatch } from "./keepers.ts";
import { describeOthersBatch } from "./others-changes.ts";
import type { Staff } from "./staff.ts";

/** An import writes every few seconds. One that is unfinished and has been silent for this long was cut off. */
const SILENCE_MS = 5 * 60_000;

async function describe(staff: Staff, batch: BatchSummary, isUndone: boolean): Promise<RecentBatch | undefined> {
  const { catalogue, user } = staff;
  const { db } = catalogue.store;
  const { id, kind, label, author, startedAt, finishedAt } = batch;
  const institute = await instituteOfBatch(db, id);
  if (institute !== undefined && institute !== user.institute) return describeOthersBatch(staff, batch, isUndone);
  const { count, lastAt, first } = await extentOf(db, id);
  if (institute === undefined && (await recordsNumbered(staff, [first])).length === 0) return undefined;
  const unfinished = catalogue.now().getTime() - Date.parse(lastAt) < SILENCE_MS ? "running" : "interrupted";
  const state = isUndone ? "undone" : finishedAt ? "finished" : unfinished;
  const isAllowed = atLeast(user.role, "editor") || (await userOfBatch(db, id)) === user.id;
  return { id, kind, label, author, at: startedAt, count, state, mayUndo: isAllowed && !isUndone };
}

export async function recentBatches(staff: Staff, { before, limit }: { before?: string; limit: number }) {
  const { db } = staff.catalogue.store;
  const undone = await undoneBatches(db);
  const batches: RecentBatch[] = [];
  for (let some = await latestBatches(db, 100, before); some.length > 0; ) {
    for (const batch of some) {
      const ours = await describe(staff, batch, undone.has(batch.id));
      if (ours && batches.length === limit) return { batches, more: true };
      if (ours) batches.push(ours);
    }
    some = await latestBatches(db, 100, some.at(-1)?.id);
  }
  return { batches, more: false };
}
