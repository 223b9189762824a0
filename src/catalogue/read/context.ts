import type { Graph } from "../../model/gate/graph.ts";
import { ownProfilesAmong } from "../../model/profiles/in-force.ts";
import type { CatalogueRecord } from "../../model/records/record.ts";
import { recordsBy } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";

export type Context = Pick<Graph, "get" | "ownProfile">;

/** The institutes' own profiles, with any changes to them laid over the stored ones. */
export async function profileRecords(
  db: Db,
  changes: readonly CatalogueRecord[] = [],
): Promise<CatalogueRecord<"profile">[]> {
  const all = [...(await recordsBy(db, "kind", ["profile"])), ...changes].filter((each) => each.kind === "profile");
  return [...new Map(all.map((record) => [record.id, record])).values()].filter(({ removed }) => !removed);
}

/** The records with their ancestors and profiles, as they will stand once these records are written. */
export async function contextOf(db: Db, records: readonly CatalogueRecord[]): Promise<Context> {
  const known = new Map(records.map((record) => [record.id, record]));
  for (let edge = records; edge.length > 0; ) {
    const missing = edge.flatMap(({ parent }) => (parent === null || known.has(parent) ? [] : [parent]));
    edge = await recordsBy(db, "id", missing);
    for (const record of edge) known.set(record.id, record);
  }
  return { get: (id) => known.get(id), ownProfile: ownProfilesAmong(await profileRecords(db, records)) };
}
