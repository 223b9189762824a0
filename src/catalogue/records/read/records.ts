// Records as they are stored, for staff: to edit them, and to see how they came to be.
import { isErased } from "../../../model/records/erased.ts";
import type { BatchSummary, CatalogueRecord, Revision } from "../../../model/records/record.ts";
import { problem } from "../../../problems/problem.ts";
import { NotFound } from "../../../problems/refusal.ts";
import { latestBatches, revisionsAfter, revisionsOf } from "../../../store/history.ts";
import { recordById, recordsBy, type StoredRecord } from "../../../store/records.ts";
import type { Catalogue } from "../../catalogue.ts";

export async function getRecord(catalogue: Catalogue, id: string): Promise<CatalogueRecord | undefined> {
  const record = await recordById(catalogue.store.db, id);
  return record && !isErased(record) ? record : undefined;
}

export async function requireRecords(
  catalogue: Catalogue,
  ids: readonly string[],
): Promise<[StoredRecord, ...StoredRecord[]]> {
  const records = await recordsBy(catalogue.store.db, "id", ids);
  const found = new Set(records.map((record) => record.id));
  const missing = ids.find((id) => !found.has(id));
  const [first, ...rest] = records;
  if (missing !== undefined) throw new NotFound(problem("no-such-record", { id: missing }));
  const erased = records.find(isErased);
  if (erased) throw new NotFound(problem("record-erased", { id: erased.id }));
  if (!first) throw new NotFound(problem("no-records-chosen"));
  return [first, ...rest];
}

/** Oldest first. */
export async function getHistory(catalogue: Catalogue, id: string): Promise<Revision[]> {
  const [record] = await requireRecords(catalogue, [id]);
  return revisionsOf(catalogue.store.db, [record.n]);
}

/** A record's registration data in SEPIADES' terms: one entry for each revision. */
export const toRegistrationData = (history: readonly Revision[]) =>
  history.map(({ at, author, approved }) => ({
    date: at.slice(0, 10),
    time: at.slice(11, 19),
    cataloguer: author,
    status: approved ? "approved" : "not approved",
  }));

/** The change log: every revision of every record in the order written, from after the given `change`. */
export const changesSince = (catalogue: Catalogue, change = 0, limit = 1000): Promise<Revision[]> =>
  revisionsAfter(catalogue.store.db, change, limit);

/** Newest first; `before` is the id of the last batch of the previous page. */
export const listBatches = (catalogue: Catalogue, limit = 50, before?: string): Promise<BatchSummary[]> =>
  latestBatches(catalogue.store.db, limit, before);
