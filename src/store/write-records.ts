// Writing records. Every function here runs inside a write transaction.
import type { WithholdPredicate } from "../model/elements/walk.ts";
import { restrictionEndDate } from "../model/gate/restrictions.ts";
import { addToMultimap } from "../model/multimap.ts";
import { lookupKeyOf, successorIdOf } from "../model/records/lookup-keys.ts";
import { buildSearchEntry, type SearchEntry, ZONE_COUNT } from "../model/search/entry.ts";
import { addAliases, type CodeState } from "./aliases.ts";
import { chunksOf, queryInChunks } from "./chunks.ts";
import { engineOf } from "./engine.ts";
import { readMeta, writeMeta } from "./meta.ts";
import type { StoredRecord } from "./records.ts";
import { bit, type Db, type Tables } from "./tables.ts";

export const toEpochSeconds = (moment: Date) => Math.floor(moment.getTime() / 1000);

export const lastChange = async (db: Db) => Number((await readMeta(db, "change")) ?? 0);

/** Reserves the next `count` positions in the change log, and returns the first. */
export async function reserveChangeNumbers(db: Db, count: number): Promise<number> {
  const last = await lastChange(db);
  await writeMeta(db, "change", String(last + count));
  return last + 1;
}

export async function nextRecordNumber(db: Db): Promise<number> {
  const row = await db.selectFrom("records").select(db.fn.max("n").as("last")).executeTakeFirst();
  return (row?.last ?? 0) + 1;
}

export interface IndexingContext {
  at: Date;
  numberOf(id: string): number;
  withheldFrom(record: StoredRecord): WithholdPredicate;
}

type WriteContext = IndexingContext & { batch: string };

/** Adds a revision of each record and brings everything derived from it up to date. */
export async function putRevisions(db: Db, records: readonly StoredRecord[], context: WriteContext): Promise<void> {
  const first = await reserveChangeNumbers(db, records.length);
  const at = context.at.toISOString();
  const rows = records.map((record, offset) => ({
    change: first + offset,
    record: record.n,
    revision: record.revision,
    batch: context.batch,
    at,
    parent_id: record.parent,
    approved: bit(record.approved),
    removed: bit(record.removed),
    document: JSON.stringify(record.document),
    origin: record.origin && JSON.stringify(record.origin),
  }));
  await engineOf(db).putRows(db, "revisions", rows);
  const before = await deleteDerivedRows(
    db,
    records.flatMap((record) => (record.revision > 1 ? [record.n] : [])),
  );
  await insertDerivedRows(db, records, context, first);
  await addAliases(db, records, before);
}

/**
 * Rebuilds the records' search entries, words and links without a new revision, as when a profile withholds other
 * elements.
 */
export async function reindex(db: Db, records: readonly StoredRecord[], indexing: IndexingContext): Promise<void> {
  await deleteDerivedRows(
    db,
    records.map(({ n }) => n),
  );
  await insertDerivedRows(db, records, indexing, await reserveChangeNumbers(db, records.length));
}

const linkedNumbers = (entry: SearchEntry) =>
  new Set(entry.terms.map(([, value]) => value).filter((value) => typeof value === "number"));

/** Returns the codes that the records had. */
async function deleteDerivedRows(db: Db, numbers: number[]): Promise<CodeState[]> {
  const old = await queryInChunks(numbers, (chunk) =>
    db.deleteFrom("records").where("n", "in", chunk).returning(["n", "entry", "lookup", "approved"]).execute(),
  );
  const sourcesOf = new Map<number, number[]>();
  for (const { n, entry } of old) {
    for (const target of linkedNumbers(JSON.parse(entry))) {
      addToMultimap(sourcesOf, target, n);
    }
  }
  for (const [target, sources] of sourcesOf) {
    for (const chunk of chunksOf(sources)) {
      await db.deleteFrom("links").where("target", "=", target).where("source", "in", chunk).execute();
    }
  }
  await deleteWords(db, numbers);
  return old;
}

export async function deleteWords(db: Db, numbers: readonly number[]): Promise<void> {
  const rowIds = numbers.flatMap((n) => Array.from({ length: ZONE_COUNT }, (_, zone) => n * ZONE_COUNT + zone));
  for (const chunk of chunksOf(rowIds)) await db.deleteFrom("words").where("rowid", "in", chunk).execute();
}

async function insertDerivedRows(
  db: Db,
  records: readonly StoredRecord[],
  { at, numberOf, withheldFrom }: IndexingContext,
  firstChange: number,
) {
  const rows: Tables["records"][] = [];
  const links: Tables["links"][] = [];
  const wordRows: Tables["words"][] = [];
  for (const [offset, record] of records.entries()) {
    const { entry, words } = buildSearchEntry(record, numberOf, withheldFrom(record));
    rows.push({
      n: record.n,
      id: record.id,
      kind: record.kind,
      parent: record.parent === null ? null : numberOf(record.parent),
      revision: record.revision,
      approved: bit(record.approved),
      removed: bit(record.removed),
      hidden_until: restrictionEndDate(record.document, "hide record"),
      // A merged authority keeps its lookup key, so that a later import finds it and follows it to its successor.
      lookup: record.removed && !successorIdOf(record) ? null : lookupKeyOf(record),
      import_key: record.origin?.key ?? null,
      entry: JSON.stringify(entry),
      changed_at: toEpochSeconds(at),
      change: firstChange + offset,
    });
    if (record.removed) continue;
    for (const target of linkedNumbers(entry)) links.push({ target, source: record.n });
    for (const [zone, tokens] of words.entries())
      if (tokens) wordRows.push({ rowid: record.n * ZONE_COUNT + zone, tokens });
  }
  const engine = engineOf(db);
  await engine.putRows(db, "records", rows);
  await engine.putRows(db, "links", links);
  await engine.putWords(db, wordRows);
}

/** Marks records as changed without a revision: what they show has changed, though they have not. */
export async function touchRecords(db: Db, ids: readonly string[], at: Date): Promise<void> {
  for (const id of ids) {
    const change = await reserveChangeNumbers(db, 1);
    await db
      .updateTable("records")
      .set({ change, changed_at: toEpochSeconds(at) })
      .where("id", "=", id)
      .execute();
  }
}
