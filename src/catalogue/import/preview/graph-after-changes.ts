import { isAuthorityKind } from "../../../model/elements/kinds.ts";
import { linksOf } from "../../../model/elements/walk.ts";
import type { RecordGraph } from "../../../model/gate/graph.ts";
import { ownProfileLookup } from "../../../model/profiles/effective-profile.ts";
import type { CatalogueRecord, Change } from "../../../model/records/record.ts";
import { recordsBy } from "../../../store/records.ts";
import type { Catalogue } from "../../catalogue.ts";
import { loadPhysicalImages } from "../../records/read/graph.ts";

const idsReachedFrom = ({ parent, kind, document }: CatalogueRecord) => [
  ...(parent === null ? [] : [parent]),
  ...linksOf(kind, document).map(({ value }) => value),
];

/** What the gate needs for one item, as if the changes were written and the drafts among its records approved. */
export async function graphAfterChanges(
  catalogue: Catalogue,
  item: string,
  changes: readonly Change[],
): Promise<RecordGraph> {
  const { db } = catalogue.store;
  const stored = await recordsBy(db, "id", [item]);
  const records: CatalogueRecord[] = [...stored, ...(await loadPhysicalImages(db, stored)), ...changes];
  const known = new Map(records.map((record) => [record.id, record]));
  // The loop also reaches the records that it adds.
  for (const record of known.values()) {
    const missing = idsReachedFrom(record).filter((id) => !known.has(id));
    for (const found of await recordsBy(db, "id", missing)) known.set(found.id, found);
  }
  for (const [id, record] of known) if (!isAuthorityKind(record.kind)) known.set(id, { ...record, approved: true });

  const now = catalogue.now().toISOString();
  return {
    get: (id) => known.get(id),
    physicalImagesOf(parent) {
      const children = [...known.values()].filter((record) => record.parent === parent && !record.removed);
      return [
        ...children.filter((child) => child.kind === "photograph"),
        ...children.filter((child) => child.kind === "digital-file"),
      ];
    },
    ownProfile: ownProfileLookup(await recordsBy(db, "kind", ["profile"])),
    timesOf: () => ({ created: now, modified: now }),
  };
}
