// Records in their hierarchy, for formats that nest them. Only numbers are held; views are read as they are written.
import type { Branch } from "../../formats/export-formats.ts";
import { type DescribedKind, describedKinds, isDescribed } from "../../model/elements/kinds.ts";
import type { View } from "../../model/gate/view.ts";
import { addTo } from "../../model/multimap.ts";
import { chunksOf } from "../../store/chunks.ts";
import { headsBy } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { type Reader, VIEWS_AT_ONCE } from "../read/reader.ts";
import { kindsTable } from "../search/columns.ts";
import type { Projection } from "../search/projection.ts";

export const isDescribedView = (view: View): view is View<DescribedKind> => isDescribed(view.kind);

const TOP = 0;
const described = kindsTable(describedKinds);

/** For each collection and grouping, those of the chosen and of their ancestors that stand directly under it. */
function childrenAmong({ columns, shown }: Projection, chosen: readonly number[]): Map<number, number[]> {
  const children = new Map<number, number[]>();
  const isPlaced = new Uint8Array(columns.size);
  const parentOf = (n: number) => {
    const parent = columns.parent[n] ?? TOP;
    return described[columns.kind[parent] ?? 0] ? parent : TOP;
  };
  const place = (n: number) => {
    if (n === TOP || isPlaced[n]) return;
    isPlaced[n] = 1;
    addTo(children, parentOf(n), n);
  };
  const written = chosen.filter((n) => described[shown[n] ?? 0]);
  for (const n of written) place(n);
  // Afterwards, so that a grouping that is among the chosen keeps its place in their order.
  for (const n of written) for (let above = parentOf(n); above !== TOP; above = parentOf(above)) place(above);
  return children;
}

/** The collections that hold the chosen records, each with those and the groupings that they stand in. */
export async function collectionsOf(catalogue: Catalogue, reader: Reader<View>, chosen: number[], onEach: () => void) {
  const { index, store } = catalogue;
  const children = await index.use(reader.audience, catalogue.today(), (all) => childrenAmong(all, chosen));
  const heads = await headsBy(store.db, "n", [...children.keys()]);
  const numbers = new Map(heads.map(({ id, n }) => [id, n]));
  const chosenAmongThem = new Set(chosen.filter((n) => children.has(n)));

  async function* under(parent: number | undefined): AsyncGenerator<Branch> {
    if (parent === undefined) return;
    for (const some of chunksOf(children.get(parent) ?? [], VIEWS_AT_ONCE)) {
      for (const view of (await reader.viewsBy("n", some)).filter(isDescribedView)) {
        const n = numbers.get(view.id);
        if (n === undefined || chosenAmongThem.has(n)) onEach();
        yield { view, children: () => under(n) };
      }
    }
  }
  const collections: Branch[] = [];
  for await (const collection of under(TOP)) collections.push(collection);
  return collections;
}
