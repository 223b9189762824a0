// The few facts that the index needs and search entries do not hold: the language that a collection or institute
// states, and the labels of the places in use. They are read from the documents.
import type { EntryRow } from "../store/changes.ts";
import { recordsBy } from "../store/records.ts";
import type { Db } from "../store/tables.ts";
import type { IndexColumns } from "./columns.ts";

/** Call after the rows are put. */
export async function readDocumentFacts(db: Db, columns: IndexColumns, rows: readonly EntryRow[]): Promise<void> {
  const { placeLabels, statedLanguages } = columns;
  const wanted = new Set<number>();
  for (const { n, kind, entry } of rows) {
    if (kind === "collection" || kind === "institute" || placeLabels.has(n)) wanted.add(n);
    for (const [facet, value] of entry.terms)
      if (facet === "place" && typeof value === "number" && !placeLabels.has(value)) wanted.add(value);
  }
  for (const { n, kind, document } of await recordsBy(db, "n", [...wanted])) {
    if (kind === "concept") placeLabels.set(n, document.label ?? "");
    if (kind === "collection" || kind === "institute") statedLanguages.set(n, document.descriptionLanguage);
  }
}
