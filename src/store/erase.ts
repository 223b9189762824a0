// The statements of an erasure, which alone may change a revision. Those that write run inside one write transaction.
import { chunksOf, queryInChunks } from "./chunks.ts";
import { deleteMailAbout } from "./mail.ts";
import { writeMeta } from "./meta.ts";
import type { Db } from "./tables.ts";

/** Each revision keeps its place in the change log, its batch and its time, and nothing that was said of the record. */
export async function blankRevisions(db: Db, numbers: readonly number[]): Promise<void> {
  for (const chunk of chunksOf(numbers)) {
    const blank = { document: "{}", origin: null, approved: 0, removed: 1 } as const;
    await db.updateTable("revisions").set(blank).where("record", "in", chunk).execute();
    // Or the next revision would make an alias of the code.
    await db.updateTable("records").set({ lookup: null }).where("n", "in", chunk).execute();
    await db.deleteFrom("aliases").where("record", "in", chunk).execute();
  }
}

export const replaceRevisionDocument = (db: Db, change: number, document: object) =>
  db
    .updateTable("revisions")
    .set({ document: JSON.stringify(document) })
    .where("change", "=", change)
    .execute();

export const batchLabels = (db: Db, ids: readonly string[]) =>
  queryInChunks(ids, (chunk) => db.selectFrom("batches").select(["id", "label"]).where("id", "in", chunk).execute());

export const relabelBatch = (db: Db, id: string, label: string) =>
  db.updateTable("batches").set({ label }).where("id", "=", id).execute();

export const allSuggestions = (db: Db) => db.selectFrom("suggestions").selectAll().execute();

export async function deleteSuggestions(db: Db, ids: readonly string[]): Promise<void> {
  await deleteMailAbout(db, ids);
  for (const chunk of chunksOf(ids)) await db.deleteFrom("suggestions").where("id", "in", chunk).execute();
}

export async function requestsFor(db: Db, records: readonly string[]): Promise<string[]> {
  const rows = await queryInChunks(records, (chunk) =>
    db.selectFrom("request_items").select("request").where("record", "in", chunk).execute(),
  );
  return [...new Set(rows.map(({ request }) => request))];
}

/** A request that is left without a picture goes whole. The mail about the others goes too, as it may name the picture. */
export async function takeOutOfRequests(db: Db, records: readonly string[]): Promise<void> {
  const requests = await requestsFor(db, records);
  for (const chunk of chunksOf(records)) await db.deleteFrom("request_items").where("record", "in", chunk).execute();
  await deleteMailAbout(db, requests);
  const withItems = db.selectFrom("request_items").select("request");
  await db.deleteFrom("request_details").where("request", "not in", withItems).execute();
  await db.deleteFrom("requests").where("id", "not in", withItems).execute();
}

export async function takeOffLists(db: Db, numbers: ReadonlySet<number>): Promise<void> {
  for (const { name, value } of await db.selectFrom("meta").selectAll().where("name", "like", "list:%").execute()) {
    const members: number[] = JSON.parse(value);
    const kept = members.filter((n) => !numbers.has(n));
    if (kept.length < members.length) await writeMeta(db, name, JSON.stringify(kept));
  }
}

export async function deleteDismissals(db: Db, items: readonly string[]): Promise<void> {
  for (const chunk of chunksOf(items)) {
    for (const column of ["one", "other"] as const)
      await db.deleteFrom("dismissals").where(column, "in", chunk).execute();
  }
}

/** Each checksum is a `pageChecksum`. */
export async function deleteFingerprints(db: Db, checksums: readonly string[]): Promise<void> {
  for (const chunk of chunksOf(checksums)) {
    for (const table of ["scans", "scan_keys"] as const)
      await db.deleteFrom(table).where("sha256", "in", chunk).execute();
    for (const column of ["one", "other"] as const)
      await db.deleteFrom("likenesses").where(column, "in", chunk).execute();
  }
}

export const allJobs = (db: Db) => db.selectFrom("jobs").selectAll().execute();

export async function deleteJobs(db: Db, ids: readonly string[]): Promise<void> {
  for (const chunk of chunksOf(ids)) await db.deleteFrom("jobs").where("id", "in", chunk).execute();
}

export const allTasks = (db: Db) => db.selectFrom("tasks").selectAll().execute();

/** The numbers of the records that these imports added, and that have stayed in the bin since they were undone. */
export async function recordsBinnedByUndo(db: Db, imports: readonly string[]): Promise<number[]> {
  const rows = await queryInChunks(imports, (chunk) =>
    db
      .selectFrom("revisions as first")
      .innerJoin("batches as adding", "adding.id", "first.batch")
      .innerJoin("records", "records.n", "first.record")
      .innerJoin("revisions as last", (join) =>
        join.onRef("last.record", "=", "records.n").onRef("last.revision", "=", "records.revision"),
      )
      .innerJoin("batches as binning", "binning.id", "last.batch")
      .select("records.n")
      .where("first.batch", "in", chunk)
      .where("first.revision", "=", 1)
      .where("adding.kind", "=", "import")
      .where("binning.kind", "=", "undo")
      .where("records.removed", "=", 1)
      .where("records.import_key", "is", null)
      .execute(),
  );
  return rows.map(({ n }) => n);
}
