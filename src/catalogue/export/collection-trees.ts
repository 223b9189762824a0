// Records as trees, for formats that nest them, such as EAD. Only record numbers stay in memory; views are read on
// demand.
import type { ExportTree } from "../../formats/export-input.ts";
import { type DescribedKind, describedKinds, isDescribedKind } from "../../model/elements/kinds.ts";
import type { View } from "../../model/gate/view.ts";
import { addToMultimap } from "../../model/multimap.ts";
import { kindMask } from "../../search/columns.ts";
import type { Projection } from "../../search/projection.ts";
import { chunksOf } from "../../store/chunks.ts";
import { recordHeadersBy } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { type Reader, VIEWS_PER_CHUNK } from "../records/read/reader.ts";

export const isDescribedView = (view: View): view is View<DescribedKind> => isDescribedKind(view.kind);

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

/** One tree for each collection that holds selected records. `onSelectedRecord` is called as each of those is read. */
export async function loadCollectionTrees(
  catalogue: Catalogue,
  reader: Reader<View>,
  selected: number[],
  onSelectedRecord: () => void,
) {
  const { index, store } = catalogue;
  const children = await index.withProjection(reader.audience, catalogue.today(), (projection) =>
    buildChildMap(projection, selected),
  );
  const headers = await recordHeadersBy(store.db, "n", [...children.keys()]);
  const numbers = new Map(headers.map(({ id, n }) => [id, n]));
  const selectedParents = new Set(selected.filter((n) => children.has(n)));

  async function* branchesUnder(parent: number | undefined): AsyncGenerator<ExportTree> {
    if (parent === undefined) return;
    for (const chunk of chunksOf(children.get(parent) ?? [], VIEWS_PER_CHUNK)) {
      for (const view of (await reader.viewsBy("n", chunk)).filter(isDescribedView)) {
        const n = numbers.get(view.id);
        if (n === undefined || selectedParents.has(n)) onSelectedRecord();
        yield { view, children: () => branchesUnder(n) };
      }
    }
  }
  const collections: ExportTree[] = [];
  for await (const collection of branchesUnder(ROOT)) collections.push(collection);
  return collections;
}
