// The order of records in formats that nest them, such as EAD.
import { describedKinds } from "../../model/elements/kinds.ts";
import type { View } from "../../model/gate/view.ts";
import { addToMultimap } from "../../model/multimap.ts";
import { kindMask } from "../../search/columns.ts";
import type { Projection } from "../../search/projection.ts";
import { recordHeadersBy } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import type { Reader } from "../records/read/reader.ts";

export interface CollectionTree {
  id: string;
  /** Record numbers: the collection's first, and each record's before those of all that stand under it. */
  numbers: number[];
}

const ROOT = 0;
const describedKindMask = kindMask(describedKinds);

/** Child record numbers by parent, for the selected records and their ancestors. Collections are under ROOT. */
function buildChildMap({ columns, visibleKind }: Projection, selected: readonly number[]): Map<number, number[]> {
  const children = new Map<number, number[]>();
  const isAdded = new Uint8Array(columns.size);
  const parentOf = (n: number) => {
    const parent = columns.parent[n] ?? ROOT;
    return describedKindMask[columns.kind[parent] ?? 0] ? parent : ROOT;
  };
  const addToTree = (n: number) => {
    if (n === ROOT || isAdded[n]) return;
    isAdded[n] = 1;
    addToMultimap(children, parentOf(n), n);
  };
  const exported = selected.filter((n) => describedKindMask[visibleKind[n] ?? 0]);
  for (const n of exported) addToTree(n);
  // Ancestors come second, so that a grouping that is itself selected keeps its position in the selection.
  for (const n of exported)
    for (let ancestor = parentOf(n); ancestor !== ROOT; ancestor = parentOf(ancestor)) addToTree(ancestor);
  return children;
}

/** With a stack and not by recursion, so that no depth of groupings is too great. */
function depthFirst(root: number, children: ReadonlyMap<number, number[]>): number[] {
  const ordered: number[] = [];
  const stack = [root];
  for (let n = stack.pop(); n !== undefined; n = stack.pop()) {
    ordered.push(n);
    for (const child of children.get(n)?.toReversed() ?? []) stack.push(child);
  }
  return ordered;
}

/** One tree for each collection that holds selected records, and the ids of the ancestors that were not selected. */
export async function loadCollectionTrees(catalogue: Catalogue, reader: Reader<View>, selected: readonly number[]) {
  const { index, store } = catalogue;
  const children = await index.withProjection(reader.audience, catalogue.today(), (projection) =>
    buildChildMap(projection, selected),
  );
  const roots = children.get(ROOT) ?? [];
  const headers = await recordHeadersBy(store.db, "n", [...new Set([...roots, ...children.keys()])]);
  const ids = new Map(headers.map(({ id, n }) => [n, id]));
  const trees = roots.map((n): CollectionTree => ({ id: ids.get(n) ?? "", numbers: depthFirst(n, children) }));
  for (const n of selected) ids.delete(n);
  return { trees, unselectedIds: new Set(ids.values()) };
}
