// Writing records. Every function here runs inside a write transaction.
import type { Withheld } from "../model/elements/walk.ts";
import { liftsOn } from "../model/gate/restrictions.ts";
import { addTo } from "../model/multimap.ts";
import { lookupOf, successorIdOf } from "../model/records/lookup.ts";
import { type Entry, entryOf, ZONE_SPAN } from "../model/search/entry.ts";
import { chunksOf, inChunks } from "./chunks.ts";
import { engineOf } from "./engine.ts";
import { readMeta, writeMeta } from "./meta.ts";
import type { Stored } from "./records.ts";
import { bit, type Db, type Tables } from "./tables.ts";

export const seconds = (moment: Date) => Math.floor(moment.getTime() / 1000);

export const lastChange = async (db: Db) => Number((await readMeta(db, "change")) ?? 0);

/** Takes the next `count` places in the change log, and gives the first. */
export async function claimChanges(db: Db, count: number): Promise<number> {
  const last = await lastChange(db);
  await writeMeta(db, "change", String(last + count));
  return last + 1;
}

export async function nextRecordNumber(db: Db): Promise<number> {
  const row = await db.selectFrom("records").select(db.fn.max("n").as("last")).executeTakeFirst();
  return (row?.last ?? 0) + 1;
}

export interface Indexing {
  at: Date;
  numberOf(id: string): number;
  withheldFrom(record: Stored): Withheld;
}

type Writing = Indexing & { batch: string };

/** Adds a revision of each record and brings everything derived from it up to date. */
export async function putRevisions(db: Db, records: readonly Stored[], writing: Writing): Promise<void> {
  const first = await claimChanges(db, records.length);
  const at = writing.at.toISOString();
  const rows = records.map((record, offset) => ({
    change: first + offset,
    record: record.n,
    revision: record.revision,
    batch: writing.batch,
    at,
    parent_id: record.parent,
    approved: bit(record.approved),
    removed: bit(record.removed),
    document: JSON.stringify(record.document),
    origin: record.origin && JSON.stringify(record.origin),
  }));
  await engineOf(db).putRows(db, "revisions", rows);
  await forget(
    db,
    records.flatMap((record) => (record.revision > 1 ? [record.n] : [])),
  );
  await derive(db, records, writing, first);
}

/** Derives records anew without a revision, because what the public gets of them has changed. */
export async function reindex(db: Db, records: readonly Stored[], indexing: Indexing): Promise<void> {
  await forget(
    db,
    records.map(({ n }) => n),
  );
  await derive(db, records, indexing, await claimChanges(db, records.length));
}

const linkedNumbers = (entry: Entry) =>
  new Set(entry.terms.map(([, value]) => value).filter((value) => typeof value === "number"));

async function forget(db: Db, numbers: number[]): Promise<void> {
  const old = await inChunks(numbers, (chunk) =>
    db.deleteFrom("records").where("n", "in", chunk).returning(["n", "entry"]).execute(),
  );
  const sourcesOf = new Map<number, number[]>();
  for (const { n, entry } of old) {
    for (const target of linkedNumbers(JSON.parse(entry))) {
      addTo(sourcesOf, target, n);
    }
  }
  for (const [target, sources] of sourcesOf) {
    for (const chunk of chunksOf(sources)) {
      await db.deleteFrom("links").where("target", "=", target).where("source", "in", chunk).execute();
    }
  }
  const rowIds = numbers.flatMap((n) => Array.from({ length: ZONE_SPAN }, (_, zone) => n * ZONE_SPAN + zone));
  for (const chunk of chunksOf(rowIds)) await db.deleteFrom("words").where("rowid", "in", chunk).execute();
}

async function derive(
  db: Db,
  records: readonly Stored[],
  { at, numberOf, withheldFrom }: Indexing,
  firstChange: number,
) {
  const rows: Tables["records"][] = [];
  const links: Tables["links"][] = [];
  const zones: Tables["words"][] = [];
  for (const [offset, record] of records.entries()) {
    const { entry, words } = entryOf(record, numberOf, withheldFrom(record));
    rows.push({
      n: record.n,
      id: record.id,
      kind: record.kind,
      parent: record.parent === null ? null : numberOf(record.parent),
      revision: record.revision,
      approved: bit(record.approved),
      removed: bit(record.removed),
      hidden_until: liftsOn(record.document, "hide record"),
      // A merged name still answers, so that a later import is led to its successor.
      lookup: record.removed && !successorIdOf(record) ? null : lookupOf(record),
      import_key: record.origin?.key ?? null,
      entry: JSON.stringify(entry),
      changed_at: seconds(at),
      change: firstChange + offset,
    });
    if (record.removed) continue;
    for (const target of linkedNumbers(entry)) links.push({ target, source: record.n });
    for (const [zone, tokens] of words.entries())
      if (tokens) zones.push({ rowid: record.n * ZONE_SPAN + zone, tokens });
  }
  const engine = engineOf(db);
  await engine.putRows(db, "records", rows);
  await engine.putRows(db, "links", links);
  await engine.putWords(db, zones);
}

/** Marks records as changed without a revision: what they show has changed, though they have not. */
export async function touch(db: Db, ids: readonly string[], at: Date): Promise<void> {
  for (const id of ids) {
    const change = await claimChanges(db, 1);
    await db
      .updateTable("records")
      .set({ change, changed_at: seconds(at) })
      .where("id", "=", id)
      .execute();
  }
}
