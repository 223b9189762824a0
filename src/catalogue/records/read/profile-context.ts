import type { RecordGraph } from "../../../model/gate/graph.ts";
import { ownProfileLookup } from "../../../model/profiles/effective-profile.ts";
import type { CatalogueRecord } from "../../../model/records/record.ts";
import { recordsBy } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";

export type ProfileContext = Pick<RecordGraph, "get" | "ownProfile">;

/** The institutes' own profiles, with any changes to them laid over the stored ones. */
export async function loadProfileRecords(
  db: Db,
  changes: readonly CatalogueRecord[] = [],
): Promise<CatalogueRecord<"profile">[]> {
  const all = [...(await recordsBy(db, "kind", ["profile"])), ...changes].filter((each) => each.kind === "profile");
  return [...new Map(all.map((record) => [record.id, record])).values()].filter(({ removed }) => !removed);
}

/** The records with their ancestors and profiles, as they will stand once these records are written. */
export async function loadProfileContext(db: Db, records: readonly CatalogueRecord[]): Promise<ProfileContext> {
  const known = new Map(records.map((record) => [record.id, record]));
  for (let frontier = records; frontier.length > 0; ) {
    const missing = frontier.flatMap(({ parent }) => (parent === null || known.has(parent) ? [] : [parent]));
    frontier = await recordsBy(db, "id", missing);
    for (const record of frontier) known.set(record.id, record);
  }
  return { get: (id) => known.get(id), ownProfile: ownProfileLookup(await loadProfileRecords(db, records)) };
}
