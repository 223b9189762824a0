import type { Change } from "../../../model/records/record.ts";
import { problem } from "../../../problems/problem.ts";
import { NotFound, Refusal } from "../../../problems/refusal.ts";
import { chunksOf } from "../../../store/chunks.ts";
import { batchById } from "../../../store/history.ts";
import { recordsBy } from "../../../store/records.ts";
import type { Catalogue } from "../../catalogue.ts";
import type { Progress } from "../../progress.ts";
import { problemLines } from "../problem-lines.ts";
import { type AuthorOptions, Batch } from "./batch.ts";
import { planUndo, type UndoConflict, type UndoPlan } from "./undo-plan.ts";

export interface UndoOptions extends AuthorOptions {
  /** Where later work is in the way, leave that as it is and undo the rest. Otherwise nothing is undone. */
  keepLaterEdits?: boolean;
  onProgress?: Progress;
}

export interface UndoReport {
  /** The undo is a batch too, and can be undone. Null if there was nothing left to take back. */
  batch: string | null;
  undone: string;
  reverted: number;
  removed: number;
  kept: UndoConflict[];
}

export class UndoBlocked extends Refusal {
  override name = "UndoBlocked";

  constructor(readonly conflicts: UndoConflict[]) {
    const listed = conflicts.slice(0, 10).map(({ id, label, cause }) => problem("undo-conflict", { id, label, cause }));
    super(problem("undo-blocked", { conflicts: problemLines(listed), more: conflicts.length - listed.length }));
  }
}

/** An import is taken back in steps of this many records, as it came in. Any other batch goes back in one. */
const IMPORT_STEP_SIZE = 2000;

async function* undoSteps({ store }: Catalogue, plan: UndoPlan): AsyncGenerator<Change[]> {
  yield* chunksOf(plan.reverts, IMPORT_STEP_SIZE);
  for (const removals of chunksOf(plan.removals, IMPORT_STEP_SIZE)) {
    const plannedRevisions = new Map(removals.map(({ n, revision }) => [n, revision]));
    const records = await recordsBy(store.db, "n", [...plannedRevisions.keys()]);
    // Without its origin the record no longer claims its row, so the file can be imported afresh.
    yield records.map((record) => ({
      ...record,
      revision: plannedRevisions.get(record.n) ?? -1,
      removed: true,
      origin: null,
    }));
  }
}

/** A confirmation is for the whole undo, so it is checked before the first step and not in each. */
async function confirmAllSteps(catalogue: Catalogue, plan: UndoPlan): Promise<Catalogue> {
  const { writePolicy } = catalogue;
  if (!writePolicy) return catalogue;
  await writePolicy.requireConfirmed?.(plan.reverts, "undo");
  return catalogue.withWritePolicy({ ...writePolicy, requireConfirmed: undefined });
}

export async function undoBatch(catalogue: Catalogue, id: string, options: UndoOptions = {}): Promise<UndoReport> {
  const undone = await batchById(catalogue.store.db, id);
  if (!undone) throw new NotFound(problem("no-such-batch", { id }));
  const plan = await planUndo(catalogue.store.db, id);
  if (plan.conflicts.length > 0 && !options.keepLaterEdits) throw new UndoBlocked(plan.conflicts);

  const total = plan.reverts.length + plan.removals.length;
  const isInSteps = undone.kind === "import" && total > IMPORT_STEP_SIZE;
  const batch = new Batch(isInSteps ? await confirmAllSteps(catalogue, plan) : catalogue, {
    kind: "undo",
    label: `Undid: ${undone.label}`,
    undoes: id,
    author: options.author,
  });
  const singleStep: Change[][] = [];
  let done = 0;
  for await (const changes of undoSteps(catalogue, plan)) {
    if (isInSteps) await batch.writeStep(changes);
    else singleStep.push(changes);
    done += changes.length;
    options.onProgress?.({ stage: "Undoing", done, total });
  }
  const counts = { reverted: plan.reverts.length, removed: plan.removals.length };
  return { batch: await batch.finish(singleStep.flat()), undone: id, ...counts, kept: plan.conflicts };
}
