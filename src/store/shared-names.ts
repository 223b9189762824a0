// Queries about authorities (actors, concepts and works), which all institutes share.
import { authorityKinds } from "../model/elements/kinds.ts";
import { currentRecordsQuery, type StoredRecord, toStoredRecord } from "./records.ts";
import type { Db } from "./tables.ts";

export async function actorsStatingVisibility(db: Db): Promise<StoredRecord[]> {
  const actors = currentRecordsQuery(db).where("records.kind", "=", "actor");
  return (await actors.where("revisions.document", "like", '%"visibility":%').execute()).map(toStoredRecord);
}

/** The numbers of the authorities that a batch changed, without those that it added. */
export async function namesChangedIn(db: Db, batch: string): Promise<number[]> {
  const rows = await db
    .selectFrom("revisions")
    .innerJoin("records", "records.n", "revisions.record")
    .select(({ fn }) => ["records.n", fn.min("revisions.revision").as("first")])
    .where("revisions.batch", "=", batch)
    .where("records.kind", "in", authorityKinds)
    .groupBy("records.n")
    .execute();
  return rows.filter(({ first }) => first > 1).map(({ n }) => n);
}
