import { physicalKinds } from "../../model/elements/kinds.ts";
import { withholdPredicateFor } from "../../model/gate/withholding.ts";
import { remotePicturesAmong } from "../../model/pictures/remote.ts";
import { effectiveProfile, ownProfileLookup } from "../../model/profiles/effective-profile.ts";
import { buildSearchEntry, ZONE_COUNT, zones } from "../../model/search/entry.ts";
import { chunksOf } from "../chunks.ts";
import { engineOf } from "../engine.ts";
import { currentRecordsQuery, recordsBy } from "../records.ts";
import type { Db } from "../tables.ts";
import { withAncestors } from "./with-ancestors.ts";

/** Until format 3 the public could search for the address of a picture on a partner's server. This leaves it to staff. */
export async function unlistPictureAddresses(db: Db): Promise<void> {
  const candidates = await currentRecordsQuery(db)
    .clearSelect()
    .select("records.n")
    .where("records.kind", "in", physicalKinds)
    .where("records.removed", "=", 0)
    .where("revisions.document", "like", '%"otherCodes"%://%')
    .execute();
  const ownProfile = ownProfileLookup(await recordsBy(db, "kind", ["profile"]));
  for (const numbers of chunksOf(candidates.map(({ n }) => n))) {
    const records = (await recordsBy(db, "n", numbers)).filter((each) => remotePicturesAmong([each]).length > 0);
    if (records.length === 0) continue;
    const known = await withAncestors(db, records);
    const rows = records.flatMap((record) => {
      const profile = effectiveProfile(record, { get: (id) => known.get(id), ownProfile }).own;
      const withheld = withholdPredicateFor(record, profile, () => false);
      const { words } = buildSearchEntry(record, () => 0, withheld);
      // With everything withheld, the staff's zone cannot lose what it had because of a private name.
      const everything = buildSearchEntry(
        record,
        () => 0,
        () => true,
      );
      return [
        { rowid: record.n * ZONE_COUNT + zones.name, tokens: words[zones.name] ?? "" },
        { rowid: record.n * ZONE_COUNT + zones.staff, tokens: everything.words[zones.staff] ?? "" },
      ];
    });
    const rowIds = rows.map(({ rowid }) => rowid);
    await db.deleteFrom("words").where("rowid", "in", rowIds).execute();
    await engineOf(db).putWords(
      db,
      rows.filter(({ tokens }) => tokens),
    );
  }
}
