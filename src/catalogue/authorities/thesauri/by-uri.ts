import { recordIdFromUri } from "../../../formats/skos/vocabulary.ts";
import { uriLookupKey } from "../../../model/records/lookup-keys.ts";
import { recordsBy, recordsByExactName, type StoredRecord } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";

/** The concepts that have these URIs, were imported under them or were exported under them. Some may be in the bin. */
export async function loadConceptsByUri(
  db: Db,
  uris: readonly string[],
): Promise<Map<string, StoredRecord<"concept">>> {
  const concepts = (records: StoredRecord[]) => records.filter((record) => record.kind === "concept");
  const keyed = concepts(await recordsBy(db, "import_key", uris.map(uriLookupKey)));
  const byKey = new Map(keyed.map((record) => [record.origin?.key, record]));
  const rest = uris.filter((uri) => byKey.get(uriLookupKey(uri))?.removed ?? true);
  const byUri = new Map(
    concepts(await recordsByExactName(db, rest.map(uriLookupKey))).map((each) => [each.document.uri, each]),
  );
  const own = concepts(
    await recordsBy(
      db,
      "id",
      rest.flatMap((uri) => recordIdFromUri(uri) ?? []),
    ),
  );
  const byId = new Map<string | undefined, StoredRecord<"concept">>(own.map((record) => [record.id, record]));
  const found = new Map<string, StoredRecord<"concept">>();
  for (const uri of uris) {
    const record = byUri.get(uri) ?? byKey.get(uriLookupKey(uri)) ?? byId.get(recordIdFromUri(uri));
    if (record) found.set(uri, record);
  }
  return found;
}
