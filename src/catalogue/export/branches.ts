// Records in their hierarchy, for formats that nest them. Only ids are held; views are read as they are written.
import type { Branch, Views } from "../../formats/export-formats.ts";
import { type DescribedKind, isDescribed } from "../../model/elements/kinds.ts";
import type { View } from "../../model/gate/view.ts";
import { chunksOf } from "../../store/chunks.ts";
import type { Reader } from "../read/reader.ts";

export const isDescribedView = (view: View): view is View<DescribedKind> => isDescribed(view.kind);

const TOP = "";

/** The collections that hold the views, each with those views and the groupings that they stand in. */
export async function collectionsOf(views: Views, reader: Reader<View>): Promise<Branch[]> {
  const children = new Map<string, Set<string>>();
  const add = (parent: string, id: string) => children.set(parent, (children.get(parent) ?? new Set<string>()).add(id));
  const parents = new Map<string, string>();
  for await (const { id, ancestors } of views()) {
    const line = ancestors.filter(({ kind }) => isDescribed(kind));
    add(line.at(-1)?.id ?? TOP, id);
    for (const [at, ancestor] of line.entries()) parents.set(ancestor.id, line[at - 1]?.id ?? TOP);
  }
  // Afterwards, so that a grouping that is among the views keeps its place in their order.
  for (const [id, parent] of parents) add(parent, id);

  async function* under(parent: string): AsyncGenerator<Branch> {
    for (const ids of chunksOf([...(children.get(parent) ?? [])]))
      for (const view of (await reader.views(ids)).filter(isDescribedView))
        yield { view, children: () => under(view.id) };
  }
  const collections: Branch[] = [];
  for await (const collection of under(TOP)) collections.push(collection);
  return collections;
}
