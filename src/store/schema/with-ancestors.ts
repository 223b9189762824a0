import { recordsBy, type StoredRecord } from "../records.ts";
import type { Db } from "../tables.ts";

/** The records with all their ancestors, by id. */
export async function withAncestors(db: Db, records: StoredRecord[]): Promise<Map<string, StoredRecord>> {
  const known = new Map<string, StoredRecord>();
  for (let level = records; level.length > 0; ) {
    for (const record of level) known.set(record.id, record);
    const missing = level.flatMap(({ parent }) => (parent === null || known.has(parent) ? [] : [parent]));
    level = await recordsBy(db, "id", missing);
  }
  return known;
}
