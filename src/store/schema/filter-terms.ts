import { leavesOf } from "../../model/elements/walk.ts";
import { withholdPredicateFor } from "../../model/gate/withholding.ts";
import { effectiveProfile, ownProfileLookup } from "../../model/profiles/effective-profile.ts";
import { type IndexTerm, type SearchEntry, termFlags } from "../../model/search/entry.ts";
import { chunksOf } from "../chunks.ts";
import { recordsBy } from "../records.ts";
import type { Db } from "../tables.ts";
import { withAncestors } from "./with-ancestors.ts";

const ADDED_FACETS = ["publisher", "type", "format", "accession", "partOf"];

const addedLeavesOf = (...record: Parameters<typeof leavesOf>) =>
  leavesOf(...record).filter(({ element }) => ADDED_FACETS.includes(element.facet ?? ""));

/** Adds to the search entries of format 3 the values that Picture Queensland filters by. A withheld one is marked so. */
export async function addFilterTerms(db: Db): Promise<void> {
  const profiles = await recordsBy(db, "kind", ["profile"]);
  const ownProfile = ownProfileLookup(profiles);
  const kinds = ["institute", "item", "digital-file"] as const;
  const all = await db.selectFrom("records").select("n").where("kind", "in", kinds).execute();
  for (const numbers of chunksOf(all.map(({ n }) => n))) {
    const stored = await recordsBy(db, "n", numbers);
    const records = stored.filter(({ kind, document }) => addedLeavesOf(kind, document).length > 0);
    if (records.length === 0) continue;
    const ancestry = await withAncestors(db, records);
    const rows = await db.selectFrom("records").select(["n", "entry"]).where("n", "in", numbers).execute();
    const entries = new Map(rows.map(({ n, entry }) => [n, entry]));
    for (const record of records) {
      const { own } = effectiveProfile(record, { get: (id) => ancestry.get(id), ownProfile });
      const withheld = withholdPredicateFor(record, own, () => false);
      const added = addedLeavesOf(record.kind, record.document, withheld).map(
        ({ element, value, staffOnly }): IndexTerm => [
          element.facet ?? "",
          String(value),
          "",
          staffOnly ? termFlags.staffOnly : 0,
        ],
      );
      const entry: SearchEntry = JSON.parse(entries.get(record.n) ?? "");
      entry.terms.push(...added);
      await db
        .updateTable("records")
        .set({ entry: JSON.stringify(entry) })
        .where("n", "=", record.n)
        .execute();
    }
  }
}
