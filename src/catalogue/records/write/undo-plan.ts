// Works out what taking a batch back means now, when other work may have followed it.
import { isPhysicalKind, type Kind } from "../../../model/elements/kinds.ts";
import { fieldsOf, linksOf } from "../../../model/elements/walk.ts";
import { isErased } from "../../../model/records/erased.ts";
import type { Change } from "../../../model/records/record.ts";
import { labelOf } from "../../../model/records/summary.ts";
import { isSameJson } from "../../../model/records/validate.ts";
import { type Problem, problem } from "../../../problems/problem.ts";
import { chunksOf } from "../../../store/chunks.ts";
import { batchById, recordsInBatch, revisionsOf, type StoredRevision } from "../../../store/history.ts";
import { childrenAndReferrersOf, recordById, recordsBy } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";

/** A record that cannot go back whole without losing later work. */
export interface UndoConflict {
  id: string;
  label: string;
  cause: Problem;
  /** The wording of `cause`. */
  reason: string;
}

export interface UndoPlan {
  reverts: Change[];
  /** The records that the batch made and that can go, each with the revision seen; newest first. */
  removals: { n: number; revision: number }[];
  conflicts: UndoConflict[];
}

const stateFields = ({ parent, approved, removed }: Change) => ({ parent, approved, removed });

/** Takes back each value that the batch set and nobody has changed since. */
function revertValues<Values extends Readonly<Record<string, unknown>>>(
  before: Values,
  after: Values,
  current: Values,
) {
  const values = { ...current };
  const kept: string[] = [];
  for (const name of new Set<keyof Values & string>([...Object.keys(before), ...Object.keys(after)])) {
    if (isSameJson(before[name], after[name]) || isSameJson(before[name], current[name])) continue;
    if (isSameJson(after[name], current[name])) values[name] = before[name];
    else kept.push(name);
  }
  return { values, kept };
}

/** If a merge is only partly undone, values of a draft or hidden item may remain. So its restrictions remain too. */
function keepRestrictions(change: Change, current: Change): Change {
  if (current.kind !== "item" || current.removed) return change;
  const { restrictions, acquisitions, advisory } = current.document;
  const document = { ...change.document, restrictions, acquisitions, advisory };
  return { ...change, approved: change.approved && current.approved, document } as Change;
}

function revert(before: Change, after: Change, current: Change, isMerge: boolean) {
  const document = revertValues(fieldsOf(before.document), fieldsOf(after.document), fieldsOf(current.document));
  const state = revertValues(stateFields(before), stateFields(after), stateFields(current));
  const origin = isSameJson(after.origin, current.origin) ? before.origin : current.origin;
  const plain = { ...current, ...state.values, document: document.values, origin } as Change;
  const change = isMerge && document.kept.length > 0 ? keepRestrictions(plain, current) : plain;
  return { change: isSameJson(change, current) ? undefined : change, kept: [...document.kept, ...state.kept] };
}

/** A record under an erased one could never be found again. */
async function movesUnderErased(db: Db, { parent }: Change, current: Change): Promise<boolean> {
  const formerParent = parent !== null && parent !== current.parent ? await recordById(db, parent) : undefined;
  return formerParent !== undefined && isErased(formerParent);
}

async function* loadBatchHistories(db: Db, records: number[]): AsyncGenerator<StoredRevision[]> {
  for (const numbers of chunksOf(records)) {
    const histories = new Map<number, StoredRevision[]>(numbers.map((n) => [n, []]));
    for (const revision of await revisionsOf(db, numbers)) histories.get(revision.n)?.push(revision);
    yield* histories.values();
  }
}

const referencedIds = (record: Change) =>
  record.removed ? [] : [record.parent, ...linksOf(record.kind, record.document).map((link) => link.value)];

interface CreatedRecord {
  id: string;
  kind: Kind;
  revision: number;
}

/**
 * Takes out of `created` the records that others still need, and returns the items and physical images among them,
 * which are conflicts. A name or collection that others have come to share stays without one.
 */
async function keepReferencedRecords(
  db: Db,
  created: Map<number, CreatedRecord>,
  reverts: Map<number, Change>,
): Promise<number[]> {
  const uses = await childrenAndReferrersOf(db, [...created.keys()]);
  const blocked: number[] = [];
  // A record that stays may need others in turn, so this repeats until nothing more is kept.
  let keptAny = true;
  while (keptAny) {
    keptAny = false;
    for (const { target, source } of uses) {
      const used = created.get(target);
      if (!used || created.has(source)) continue;
      const revertedReferrer = reverts.get(source);
      if (revertedReferrer && !referencedIds(revertedReferrer).includes(used.id)) continue;
      if (used.kind === "item" || isPhysicalKind(used.kind)) blocked.push(target);
      created.delete(target);
      keptAny = true;
      for (const child of used.kind === "item" ? await recordsBy(db, "parent", [target]) : []) created.delete(child.n);
    }
  }
  return blocked;
}

/** `only` limits it to these record numbers. */
export async function planUndo(db: Db, batch: string, only?: number[]): Promise<UndoPlan> {
  const created = new Map<number, CreatedRecord>();
  const reverts = new Map<number, Change>();
  const conflicts: UndoConflict[] = [];
  const conflict = (record: Change, cause: Problem) =>
    conflicts.push({ id: record.id, label: labelOf(record), cause, reason: cause.message });
  const editedItems: number[] = [];
  const isMerge = (await batchById(db, batch))?.kind === "merge";

  for await (const history of loadBatchHistories(db, only ?? (await recordsInBatch(db, batch)))) {
    const before = history[history.findIndex((revision) => revision.batch === batch) - 1];
    const after = history.findLast((revision) => revision.batch === batch);
    const current = history.at(-1);
    if (!after || !current || isErased(current)) continue;
    if (before) {
      const { change, kept } = revert(before, after, current, isMerge);
      if (change && (await movesUnderErased(db, change, current))) conflict(current, problem("undo-parent-erased"));
      else if (change) reverts.set(current.n, change);
      if (kept.length > 0) conflict(current, problem("undo-values-changed", { elements: kept }));
    } else if (current.removed || (isSameJson(after.document, current.document) && after.parent === current.parent)) {
      if (!current.removed || current.origin)
        created.set(current.n, { id: current.id, kind: current.kind, revision: current.revision });
    } else if (current.kind !== "institute") {
      conflict(current, problem("undo-record-edited"));
      if (current.kind === "item") editedItems.push(current.n);
    }
  }
  for (const image of await recordsBy(db, "parent", editedItems)) created.delete(image.n);
  for (const record of await recordsBy(db, "n", await keepReferencedRecords(db, created, reverts))) {
    conflict(record, problem("undo-record-needed"));
  }
  const removals = [...created].map(([n, { revision }]) => ({ n, revision })).reverse();
  return { reverts: [...reverts.values()], removals, conflicts };
}
