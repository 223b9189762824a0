import { isAuthorityKind, type PhysicalKind } from "../../../model/elements/kinds.ts";
import { linksOf } from "../../../model/elements/walk.ts";
import { type RecordGraph, restrictionSources } from "../../../model/gate/graph.ts";
import { addToMultimap } from "../../../model/multimap.ts";
import { itemOfRemotePictures } from "../../../model/pictures/remote.ts";
import { isBuiltInProfile, ownProfileLookup } from "../../../model/profiles/effective-profile.ts";
import { recordsBy, type StoredRecord, type TimestampedRecord, timestampedRecordsBy } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";
import type { RecordCache } from "./record-cache.ts";

export interface StoredGraph extends RecordGraph {
  get(id: string): StoredRecord | undefined;
}

const parentOf = (record: StoredRecord) => (record.parent === null ? [] : [record.parent]);

type LoadByIds = (ids: string[]) => Promise<StoredRecord[]>;

/** Adds to `known` all that `follow` leads to from the records in it, however far. */
async function loadReachable(
  byId: LoadByIds,
  known: Map<string, StoredRecord>,
  follow: (record: StoredRecord) => string[],
): Promise<void> {
  for (let frontier = [...known.values()]; frontier.length > 0; ) {
    const missing = new Set<string>();
    for (const record of frontier) for (const id of follow(record)) if (!known.has(id)) missing.add(id);
    frontier = await byId([...missing]);
    for (const record of frontier) known.set(record.id, record);
  }
}

/** The records with their ancestors and the sources of their restrictions: enough to tell whether they are public. */
export async function loadAncestry(
  db: Db,
  records: StoredRecord[],
  byId: LoadByIds = (ids) => recordsBy(db, "id", ids),
) {
  const known = new Map(records.map((record) => [record.id, record]));
  await loadReachable(byId, known, (record) => [...parentOf(record), ...restrictionSources(record)]);
  return known;
}

const itemNumbers = (records: StoredRecord[]) => records.filter(({ kind }) => kind === "item").map(({ n }) => n);

function livePhysicalImages(children: StoredRecord[]): StoredRecord<PhysicalKind>[] {
  const live = children.filter((child) => !child.removed);
  return [
    ...live.filter((child) => child.kind === "photograph"),
    ...live.filter((child) => child.kind === "digital-file"),
  ];
}

export const loadPhysicalImages = async (db: Db, items: StoredRecord[]) =>
  livePhysicalImages(await recordsBy(db, "parent", itemNumbers(items)));

/** The gate judges a partner's picture by its item's scans, also where that item is not among those viewed. */
async function loadImagesBesideRemotePictures(db: Db, known: Map<string, StoredRecord>, viewed: StoredRecord[]) {
  const items = new Set<string | undefined>();
  for (const record of known.values()) items.add(itemOfRemotePictures(record));
  for (const { id } of viewed) items.delete(id);
  const others = [...items].flatMap((id) => (id && known.get(id)) || []);
  if (others.length === 0) return [];
  const images = await loadPhysicalImages(db, others);
  for (const [id, record] of await loadAncestry(db, images)) if (!known.has(id)) known.set(id, record);
  return images;
}

/** All that is needed to make views of the records, in a few queries however many they are. */
export async function loadGraph(db: Db, records: TimestampedRecord[], shared: RecordCache): Promise<StoredGraph> {
  const children = await timestampedRecordsBy(db, "parent", itemNumbers(records));
  const images = livePhysicalImages(children);
  // Asked for last, so that no record is judged by ancestors older than itself.
  const fetch = await shared.currentFetcher();
  const byId: LoadByIds = (ids) => fetch("id", ids);
  const known = await loadAncestry(db, [...records, ...images], byId);
  const shown = new Set(known.keys());
  await loadReachable(byId, known, (record) => {
    if (shown.has(record.id) || record.kind === "work")
      return linksOf(record.kind, record.document).map((link) => link.value);
    return isAuthorityKind(record.kind) ? [] : [...parentOf(record), ...restrictionSources(record)];
  });

  const byItem = new Map<string | null, StoredRecord<PhysicalKind>[]>();
  const besideRemote = await loadImagesBesideRemotePictures(db, known, records);
  for (const image of [...images, ...besideRemote]) addToMultimap(byItem, image.parent, image);
  const hasCustomProfile = (record: StoredRecord) =>
    record.kind === "collection" && !isBuiltInProfile(record.document.profile ?? "sepiades");
  const profiles = [...known.values()].some(hasCustomProfile) ? await recordsBy(db, "kind", ["profile"]) : [];
  const times = new Map([...records, ...children].map((record) => [record.id, record]));
  return {
    get: (id) => known.get(id),
    physicalImagesOf: (item) => byItem.get(item) ?? [],
    ownProfile: ownProfileLookup(profiles),
    timesOf(id) {
      const found = times.get(id);
      if (!found) throw new Error(`Record ${id} was not loaded to be viewed.`);
      return found;
    },
  };
}
