import type { Db } from "./tables.ts";
import { nextRecordNumber } from "./write-records.ts";

/**
 * The lowest number from which all records were made at or after a time, in milliseconds. Records are numbered as they
 * are made, so a binary search finds it without an index of times.
 */
export async function firstMadeSince(db: Db, time: number): Promise<number> {
  const oldestRevisionFrom = (n: number) =>
    db.selectFrom("revisions").select("at").where("record", ">=", n).orderBy("record").orderBy("revision").limit(1);
  let low = 1;
  let high = await nextRecordNumber(db);
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const first = await oldestRevisionFrom(middle).executeTakeFirst();
    if (first && Date.parse(first.at) < time) low = middle + 1;
    else high = middle;
  }
  return low;
}
