import { isAuthority, type PhysicalKind } from "../../model/elements/kinds.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { type Graph, guardsOf } from "../../model/gate/graph.ts";
import { addTo } from "../../model/multimap.ts";
import { isBuiltIn, ownProfilesAmong } from "../../model/profiles/in-force.ts";
import { recordsBy, recordsToView, type Stored, type Viewable } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import type { SharedRecords } from "./shared-records.ts";

export interface StoredGraph extends Graph {
  get(id: string): Stored | undefined;
}

const parentOf = (record: Stored) => (record.parent === null ? [] : [record.parent]);

type ById = (ids: string[]) => Promise<Stored[]>;

/** Adds to `known` all that `follow` leads to from the records in it, however far. */
async function spread(byId: ById, known: Map<string, Stored>, follow: (record: Stored) => string[]): Promise<void> {
  for (let edge = [...known.values()]; edge.length > 0; ) {
    const missing = new Set<string>();
    for (const record of edge) for (const id of follow(record)) if (!known.has(id)) missing.add(id);
    edge = await byId([...missing]);
    for (const record of edge) known.set(record.id, record);
  }
}

/** The records with their ancestors and guards: enough to tell whether they are public. */
export async function loadLineage(db: Db, records: Stored[], byId: ById = (ids) => recordsBy(db, "id", ids)) {
  const known = new Map(records.map((record) => [record.id, record]));
  await spread(byId, known, (record) => [...parentOf(record), ...guardsOf(record)]);
  return known;
}

const itemNumbers = (records: Stored[]) => records.filter(({ kind }) => kind === "item").map(({ n }) => n);

function imagesAmong(children: Stored[]): Stored<PhysicalKind>[] {
  const standing = children.filter((child) => !child.removed);
  return [
    ...standing.filter((child) => child.kind === "photograph"),
    ...standing.filter((child) => child.kind === "digital-file"),
  ];
}

export const physicalImagesOf = async (db: Db, items: Stored[]) =>
  imagesAmong(await recordsBy(db, "parent", itemNumbers(items)));

/** All that is needed to make views of the records, in a few queries however many they are. */
export async function loadGraph(db: Db, records: Viewable[], shared: SharedRecords): Promise<StoredGraph> {
  const children = await recordsToView(db, "parent", itemNumbers(records));
  const images = imagesAmong(children);
  // Asked for last, so that no record is judged by ancestors older than itself.
  const fetch = await shared.asOfNow();
  const byId: ById = (ids) => fetch("id", ids);
  const known = await loadLineage(db, [...records, ...images], byId);
  const shown = new Set(known.keys());
  await spread(byId, known, (record) => {
    if (shown.has(record.id) || record.kind === "work")
      return linksOf(record.kind, record.document).map((link) => link.value);
    return isAuthority(record.kind) ? [] : [...parentOf(record), ...guardsOf(record)];
  });

  const byItem = new Map<string | null, Stored<PhysicalKind>[]>();
  for (const image of images) addTo(byItem, image.parent, image);
  const hasOwn = (record: Stored) => record.kind === "collection" && !isBuiltIn(record.document.profile ?? "sepiades");
  const profiles = [...known.values()].some(hasOwn) ? await recordsBy(db, "kind", ["profile"]) : [];
  const times = new Map([...records, ...children].map((record) => [record.id, record]));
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
