import { filledFieldTerms, type SearchEntry } from "../../model/search/entry.ts";
import { FILLED_FIELD_FACET } from "../../model/search/progress.ts";
import { recordsBy } from "../records.ts";
import type { Db } from "../tables.ts";

/** Marks in the search entries of format 1 which items have a description, and which photographs a size. */
export async function markFilledFields(db: Db): Promise<void> {
  const entries = db.selectFrom("records").select(["n", "entry"]).orderBy("n").limit(500);
  for (let after = 0; ; ) {
    const rows = await entries.where("n", ">", after).execute();
    const last = rows.at(-1);
    if (!last) return;
    after = last.n;
    const entryByNumber = new Map(rows.map(({ n, entry }) => [n, entry]));
    for (const record of await recordsBy(db, "n", [...entryByNumber.keys()])) {
      const added = filledFieldTerms(record);
      const stored = entryByNumber.get(record.n);
      if (added.length === 0 || !stored) continue;
      const entry: SearchEntry = JSON.parse(stored);
      entry.terms = [...entry.terms.filter(([facet]) => facet !== FILLED_FIELD_FACET), ...added];
      await db
        .updateTable("records")
        .set({ entry: JSON.stringify(entry) })
        .where("n", "=", record.n)
        .execute();
    }
  }
}
