// Which records an erasure takes.
import type { Kind } from "../../model/elements/kinds.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import { isErased } from "../../model/records/erased.ts";
import { mergedIntoOf } from "../../model/records/lookup-keys.ts";
import { labelOf } from "../../model/records/summary.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { recordsBinnedByUndo } from "../../store/erase.ts";
import { MentionFinder } from "../../store/mentions.ts";
import { mergedRecordIds } from "../../store/merges.ts";
import { recordsBy, type StoredRecord } from "../../store/records.ts";
import { undoneBatches } from "../../store/review.ts";
import type { Db } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";
import { loadAncestry } from "../records/read/graph.ts";
import { requireRecords } from "../records/read/records.ts";

export interface ErasureSelection {
  /** Records in the bin. */
  ids?: readonly string[];
  /** In place of `ids`: all that undone imports have left in the bin. */
  undoneImports?: boolean;
}

/** Accounts and collections go on naming these. */
const isErasableKind = (kind: Kind) => kind !== "institute" && kind !== "profile";

export async function requireBinned(catalogue: Catalogue, ids: readonly string[]): Promise<StoredRecord[]> {
  const records = await requireRecords(catalogue, ids);
  const ancestry = await loadAncestry(catalogue.store.db, records);
  for (const record of records) {
    const label = labelOf(record);
    if (!isErasableKind(record.kind)) throw new Refusal(problem("erasure-wrong-kind", { label }));
    const isInBin = [...ancestorsOf(record, ancestry), record].some(({ removed }) => removed);
    if (!isInBin) throw new Refusal(problem("erasure-not-in-bin", { label }));
  }
  return records;
}

/** With all that stands below them, and all that was merged into any of those, which says the same in other words. */
export async function withContents(db: Db, roots: readonly StoredRecord[]): Promise<StoredRecord[]> {
  const merged = (await recordsBy(db, "id", await mergedRecordIds(db))).filter(mergedIntoOf);
  const all = new Map<string | undefined, StoredRecord>();
  for (let frontier = roots; frontier.length > 0; ) {
    for (const record of frontier) all.set(record.id, record);
    const children = await recordsBy(
      db,
      "parent",
      frontier.map(({ n }) => n),
    );
    const predecessors = merged.filter((record) => all.has(mergedIntoOf(record)));
    frontier = [...children, ...predecessors].filter((record) => !all.has(record.id) && !isErased(record));
  }
  return [...all.values()].sort((a, b) => a.n - b.n);
}

/** What undone imports added, less all that another record still stands under or links to, even from the bin. */
export async function leftByUndoneImports(db: Db, isOwnBatch?: (batch: string) => Promise<boolean>) {
  const imports: string[] = [];
  for (const batch of await undoneBatches(db)) if (batch && ((await isOwnBatch?.(batch)) ?? true)) imports.push(batch);
  const binned = await recordsBy(db, "n", await recordsBinnedByUndo(db, imports));
  const left = new Map(binned.filter(({ kind }) => isErasableKind(kind)).map((record) => [record.id, record]));

  const mentions = await new MentionFinder().find(db, [...left.keys()]);
  const numbers = new Set([...left.values()].map(({ n }) => n));
  const others = [...mentions.values()].flatMap((each) => [...each].filter((n) => !numbers.has(n)));
  const staying = (await recordsBy(db, "n", others)).filter((record) => !isErased(record));
  // The loop also reaches the records that it adds to the list.
  for (const { kind, document, parent } of staying) {
    for (const id of [parent ?? "", ...linksOf(kind, document).map(({ value }) => value)]) {
      const needed = left.get(id);
      if (!needed) continue;
      left.delete(id);
      staying.push(needed);
      // An item that stays keeps its physical images.
      const images = needed.kind === "item" ? await recordsBy(db, "parent", [needed.n]) : [];
      staying.push(...images.filter((image) => left.delete(image.id)));
    }
  }
  return [...left.values()];
}
