// Imports take turns: two at once would each find a row new, and make it twice.
import { setTimeout as sleep } from "node:timers/promises";
import type { BatchSummary } from "../../model/records/record.ts";
import type { Catalogue } from "../catalogue.ts";
import type { Progress } from "../progress.ts";
import { listBatches } from "../records/read/records.ts";
import type { Batch } from "../records/write/batch.ts";

const LOCK = "import";
const POLL_MS = 100;

const importLock = ({ store }: Catalogue) => store.lock(LOCK);

/** Waits until no other import runs, in any process. Gives the function that releases the lock. */
export async function acquireImportLock(catalogue: Catalogue, batch: Batch, onProgress?: Progress) {
  for (;;) {
    const release = await importLock(catalogue).acquire(batch.id);
    if (release) {
      batch.lock = LOCK;
      return () => {
        batch.lock = undefined;
        return release();
      };
    }
    onProgress?.({ stage: "Waiting for another import", done: 0, total: 1 });
    await sleep(POLL_MS);
  }
}

export type BatchState = "finished" | "running" | "interrupted" | "not finished";

/** Newest first. Only imports hold a lock, so other unfinished batches may be running or interrupted. */
export async function listBatchesWithState(
  catalogue: Catalogue,
  limit?: number,
  before?: string,
): Promise<(BatchSummary & { state: BatchState })[]> {
  // Asked before and after, since an import may begin or end meanwhile.
  const running = [await importLock(catalogue).holder()];
  const batches = await listBatches(catalogue, limit, before);
  running.push(await importLock(catalogue).holder());
  const stateOf = ({ id, kind, finishedAt }: BatchSummary): BatchState => {
    if (finishedAt) return "finished";
    if (kind !== "import") return "not finished";
    return running.includes(id) ? "running" : "interrupted";
  };
  return batches.map((batch) => ({ ...batch, state: stateOf(batch) }));
}
