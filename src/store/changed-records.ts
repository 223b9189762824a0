import { currentRecordsQuery, toStoredRecord } from "./records.ts";
import type { Db } from "./tables.ts";

/** The records whose last change lies in this stretch of the log, each with its parent's number. */
export async function recordsChangedBetween(db: Db, after: number, upTo: number) {
  const rows = await currentRecordsQuery(db)
    .select(["records.parent as above"])
    .where("records.change", ">", after)
    .where("records.change", "<=", upTo)
    .execute();
  return rows.map((row) => ({ record: toStoredRecord(row), above: row.above }));
}
