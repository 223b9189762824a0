import { currentRecordsQuery } from "./records.ts";
import type { Db } from "./tables.ts";

/** The ids of the records in the bin that may have been merged into another. */
export async function mergedRecordIds(db: Db): Promise<string[]> {
  const rows = await currentRecordsQuery(db)
    .where("records.removed", "=", 1)
    .where("revisions.document", "like", '%"mergedInto"%')
    .execute();
  return rows.map(({ id }) => id).sort();
}
