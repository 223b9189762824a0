import { isAuthority, type PhysicalKind } from "../../model/elements/kinds.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { type Graph, guardsOf } from "../../model/gate/graph.ts";
import { isBuiltIn, ownProfilesAmong } from "../../model/profiles/in-force.ts";
import { recordsBy, type Stored, timesOf } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";

export interface StoredGraph extends Graph {
  get(id: string): Stored | undefined;
}

const parentOf = (record: Stored) => (record.parent === null ? [] : [record.parent]);

/** Adds to `known` all that `follow` leads to from the records, however far, and gives every record passed. */
async function spread(db: Db, known: Map<string, Stored>, from: Stored[], follow: (record: Stored) => string[]) {
  const passed = new Map(from.map((record) => [record.id, record]));
  for (let edge = from; edge.length > 0; ) {
    const ids = [...new Set(edge.flatMap(follow))].filter((id) => !passed.has(id));
    const missing = ids.filter((id) => !known.has(id));
    for (const record of await recordsBy(db, "id", missing)) known.set(record.id, record);
    edge = ids.flatMap((id) => known.get(id) ?? []);
    for (const record of edge) passed.set(record.id, record);
  }
  return [...passed.values()];
}

/** The records with their ancestors and guards: enough to tell whether they are public. */
export async function loadLineage(db: Db, records: Stored[]): Promise<Map<string, Stored>> {
  const known = new Map(records.map((record) => [record.id, record]));
  await spread(db, known, records, (record) => [...parentOf(record), ...guardsOf(record)]);
  return known;
}

export async function physicalImagesOf(db: Db, items: Stored[]): Promise<Stored<PhysicalKind>[]> {
  const numbers = items.filter((record) => record.kind === "item").map((item) => item.n);
  const children = (await recordsBy(db, "parent", numbers)).filter((child) => !child.removed);
  return [
    ...children.filter((child) => child.kind === "photograph"),
    ...children.filter((child) => child.kind === "digital-file"),
  ];
}

/** All that is needed to make views of the records, in a few queries however many they are. */
export async function loadGraph(db: Db, records: Stored[]): Promise<StoredGraph> {
  const images = await physicalImagesOf(db, records);
  const known = await loadLineage(db, [...records, ...images]);
  const lineage = [...known.values()];
  const shown = new Set(known.keys());
  await spread(db, known, lineage, (record) => {
    if (shown.has(record.id) || record.kind === "work")
      return linksOf(record.kind, record.document).map((link) => link.value);
    return isAuthority(record.kind) ? [] : [...parentOf(record), ...guardsOf(record)];
  });

  const byItem = new Map<string | null, Stored<PhysicalKind>[]>();
  for (const image of images) if (!byItem.get(image.parent)?.push(image)) byItem.set(image.parent, [image]);
  const hasOwn = (record: Stored) => record.kind === "collection" && !isBuiltIn(record.document.profile ?? "sepiades");
  const profiles = [...known.values()].some(hasOwn) ? await recordsBy(db, "kind", ["profile"]) : [];
  const times = new Map(
    (
      await timesOf(
        db,
        [...records, ...images].map(({ n }) => n),
      )
    ).map((each) => [each.id, each]),
  );
  return {
    get: (id) => known.get(id),
    physicalImagesOf: (item) => byItem.get(item) ?? [],
    ownProfile: ownProfilesAmong(profiles),
    timesOf(id) {
      const found = times.get(id);
      if (!found) throw new Error(`Record ${id} was not loaded to be viewed.`);
      return found;
    },
  };
}
