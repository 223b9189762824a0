import { recordsBy } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";
import type { Batch } from "../../records/write/batch.ts";
import { retryOnStaleRevision } from "../../records/write/retry.ts";
import { newCollectionSettings } from "../match/container-resolver.ts";
import type { ImportOptions } from "../options.ts";

/**
 * Gives the import's language to the collections that state none, or with `overwrite` to all of them. Returns the ids of
 * those that keep another.
 */
export async function writeCollectionLanguage(
  db: Db,
  batch: Batch,
  collections: ReadonlySet<string>,
  options: ImportOptions,
): Promise<string[]> {
  const { descriptionLanguage } = newCollectionSettings(options);
  if (!descriptionLanguage) return [];
  return retryOnStaleRevision(async () => {
    const differing = (await recordsBy(db, "id", [...collections]))
      .filter((record) => record.kind === "collection")
      .filter(({ document }) => document.descriptionLanguage !== descriptionLanguage);
    const kept = differing.filter(({ document }) => document.descriptionLanguage && !options.overwrite);
    const changed = differing.filter((record) => !kept.includes(record));
    await batch.writeStep(changed.map((each) => ({ ...each, document: { ...each.document, descriptionLanguage } })));
    return kept.map(({ id }) => id);
  });
}
