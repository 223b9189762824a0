import { sortFormOf } from "../../model/names/sort-form.ts";
import type { SearchEntry } from "../../model/search/entry.ts";
import { naturalSortKey } from "../../model/search/fold.ts";
import { chunksOf } from "../chunks.ts";
import { recordsBy } from "../records.ts";
import type { Db } from "../tables.ts";

/** Format 1 sorted a name as it is written. This files each under its sort form. */
export async function fileNamesBySurname(db: Db): Promise<void> {
  const rows = await db.selectFrom("records").select(["n", "entry"]).where("kind", "=", "actor").execute();
  const entries = new Map(rows.map(({ n, entry }) => [n, entry]));
  for (const numbers of chunksOf([...entries.keys()])) {
    for (const record of await recordsBy(db, "n", numbers)) {
      const entry: SearchEntry = JSON.parse(entries.get(record.n) ?? "{}");
      if (record.kind !== "actor" || !entry.title) continue;
      const title = naturalSortKey(sortFormOf(record.document));
      if (title === entry.title) continue;
      entry.title = title;
      // The public has no key where the name is withheld.
      if (entry.publicKeys?.title) entry.publicKeys.title = title;
      await db
        .updateTable("records")
        .set({ entry: JSON.stringify(entry) })
        .where("n", "=", record.n)
        .execute();
    }
  }
}
