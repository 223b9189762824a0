// Records in their hierarchy, for formats that nest them. Only numbers are held; views are read as they are written.
import type { ExportTree } from "../../formats/export-formats.ts";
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
const described = kindMask(describedKinds);

/** For each collection and grouping, those of the chosen and of their ancestors that stand directly under it. */
function buildChildMap({ columns, shown }: Projection, chosen: readonly number[]): Map<number, number[]> {
  const children = new Map<number, number[]>();
  const isAdded = new Uint8Array(columns.size);
  const parentOf = (n: number) => {
    const parent = columns.parent[n] ?? ROOT;
    return described[columns.kind[parent] ?? 0] ? parent : ROOT;
  };
  const addToTree = (n: number) => {
    if (n === ROOT || isAdded[n]) return;
    isAdded[n] = 1;
    addToMultimap(children, parentOf(n), n);
  };
  const written = chosen.filter((n) => described[shown[n] ?? 0]);
  for (const n of written) addToTree(n);
  // Afterwards, so that a grouping that is among the chosen keeps its place in their order.
  for (const n of written) for (let above = parentOf(n); above !== ROOT; above = parentOf(above)) addToTree(above);
  return children;
}

/** The collections that hold the chosen records, each with those and the groupings that they stand in. */
export async function loadCollectionTrees(
  catalogue: Catalogue,
  reader: Reader<View>,
  chosen: number[],
  onEach: () => void,
) {
  const { index, store } = catalogue;
  const children = await index.withProjection(reader.audience, catalogue.today(), (all) => buildChildMap(all, chosen));
  const heads = await recordHeadersBy(store.db, "n", [...children.keys()]);
  const numbers = new Map(heads.map(({ id, n }) => [id, n]));
  const chosenAmongThem = new Set(chosen.filter((n) => children.has(n)));

  async function* branchesUnder(parent: number | undefined): AsyncGenerator<ExportTree> {
    if (parent === undefined) return;
    for (const some of chunksOf(children.get(parent) ?? [], VIEWS_PER_CHUNK)) {
      for (const view of (await reader.viewsBy("n", some)).filter(isDescribedView)) {
        const n = numbers.get(view.id);
        if (n === undefined || chosenAmongThem.has(n)) onEach();
        yield { view, children: () => branchesUnder(n) };
      }
    }
  }
  const collections: ExportTree[] = [];
  for await (const collection of branchesUnder(ROOT)) collections.push(collection);
  return collections;
}
