// Works out what taking a batch back means now, when other work may have followed it.
import { isPhysical, type Kind } from "../../model/elements/kinds.ts";
import { fieldsOf, linksOf } from "../../model/elements/walk.ts";
import { labelOf } from "../../model/records/naming.ts";
import type { Change } from "../../model/records/record.ts";
import { same } from "../../model/records/validate.ts";
import { chunksOf } from "../../store/chunks.ts";
import { batchById, recordsInBatch, revisionsOf, type StoredRevision } from "../../store/history.ts";
import { recordsBy, usersOf } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";

/** A record that cannot go back whole without losing later work. */
export interface UndoConflict {
  id: string;
  label: string;
  reason: string;
}

export interface UndoPlan {
  reverts: Change[];
  /** The records that the batch made and that can go, each with the revision seen; newest first. */
  removals: { n: number; revision: number }[];
  conflicts: UndoConflict[];
}

const standing = ({ parent, approved, removed }: Change) => ({ parent, approved, removed });

/** Takes back each value that the batch set and nobody has changed since. */
function reverted<Values extends Readonly<Record<string, unknown>>>(before: Values, after: Values, now: Values) {
  const values = { ...now };
  const kept: string[] = [];
  for (const name of new Set<keyof Values & string>([...Object.keys(before), ...Object.keys(after)])) {
    if (same(before[name], after[name]) || same(before[name], now[name])) continue;
    if (same(after[name], now[name])) values[name] = before[name];
    else kept.push(name);
  }
  return { values, kept };
}

/** A merged value that stays may be a draft's or a hidden item's, so what keeps it from the public stays too. */
function stillGuarded(change: Change, now: Change): Change {
  if (now.kind !== "item" || now.removed) return change;
  const { restrictions, acquisitions, advisory } = now.document;
  const document = { ...change.document, restrictions, acquisitions, advisory };
  return { ...change, approved: change.approved && now.approved, document } as Change;
}

function revert(before: Change, after: Change, now: Change, isMerge: boolean) {
  const document = reverted(fieldsOf(before.document), fieldsOf(after.document), fieldsOf(now.document));
  const place = reverted(standing(before), standing(after), standing(now));
  const origin = same(after.origin, now.origin) ? before.origin : now.origin;
  const plain = { ...now, ...place.values, document: document.values, origin } as Change;
  const change = isMerge && document.kept.length > 0 ? stillGuarded(plain, now) : plain;
  return { change: same(change, now) ? undefined : change, kept: [...document.kept, ...place.kept] };
}

async function* historiesIn(db: Db, records: number[]): AsyncGenerator<StoredRevision[]> {
  for (const numbers of chunksOf(records)) {
    const histories = new Map<number, StoredRevision[]>(numbers.map((n) => [n, []]));
    for (const revision of await revisionsOf(db, numbers)) histories.get(revision.n)?.push(revision);
    yield* histories.values();
  }
}

const tiesOf = (record: Change) =>
  record.removed ? [] : [record.parent, ...linksOf(record.kind, record.document).map((link) => link.value)];

interface Made {
  id: string;
  kind: Kind;
  revision: number;
}

/** Strikes from `made` what other records still need. A name or collection that others have come to share just stays. */
async function keepWhatIsUsed(db: Db, made: Map<number, Made>, reverts: Map<number, Change>): Promise<number[]> {
  const uses = await usersOf(db, [...made.keys()]);
  const builtOn: number[] = [];
  for (let kept = true; kept; ) {
    kept = false;
    for (const { target, source } of uses) {
      const [used, revertedUser] = [made.get(target), reverts.get(source)];
      if (!used || made.has(source) || (revertedUser && !tiesOf(revertedUser).includes(used.id))) continue;
      if (used.kind === "item" || isPhysical(used.kind)) builtOn.push(target);
      made.delete(target);
      kept = true;
      for (const child of used.kind === "item" ? await recordsBy(db, "parent", [target]) : []) made.delete(child.n);
    }
  }
  return builtOn;
}

/** `only` limits it to these record numbers. */
export async function planUndo(db: Db, batch: string, only?: number[]): Promise<UndoPlan> {
  const made = new Map<number, Made>();
  const reverts = new Map<number, Change>();
  const conflicts: UndoConflict[] = [];
  const conflict = (record: Change, reason: string) =>
    conflicts.push({ id: record.id, label: labelOf(record), reason });
  const editedItems: number[] = [];
  const isMerge = (await batchById(db, batch))?.kind === "merge";

  for await (const history of historiesIn(db, only ?? (await recordsInBatch(db, batch)))) {
    const before = history[history.findIndex((revision) => revision.batch === batch) - 1];
    const [after, now] = [history.findLast((revision) => revision.batch === batch), history.at(-1)];
    if (!after || !now) continue;
    if (before) {
      const { change, kept } = revert(before, after, now, isMerge);
      if (change) reverts.set(now.n, change);
      if (kept.length > 0) conflict(now, `${kept.join(", ")} changed since`);
    } else if (now.removed || (same(after.document, now.document) && after.parent === now.parent)) {
      if (!now.removed || now.origin) made.set(now.n, { id: now.id, kind: now.kind, revision: now.revision });
    } else if (now.kind !== "institute") {
      conflict(now, "edited since");
      if (now.kind === "item") editedItems.push(now.n);
    }
  }
  for (const image of await recordsBy(db, "parent", editedItems)) made.delete(image.n);
  for (const record of await recordsBy(db, "n", await keepWhatIsUsed(db, made, reverts))) {
    conflict(record, "later work stands under it or points to it");
  }
  const removals = [...made].map(([n, { revision }]) => ({ n, revision })).reverse();
  return { reverts: [...reverts.values()], removals, conflicts };
}
