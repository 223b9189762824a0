import { ownIdIn } from "../../formats/skos/vocabulary.ts";
import { uriLookup } from "../../model/records/lookup.ts";
import { recordsBy, recordsNamed, type Stored } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";

/** The concepts that have these URIs, were imported under them or were exported under them. Some may be in the bin. */
export async function conceptsByUri(db: Db, uris: readonly string[]): Promise<Map<string, Stored<"concept">>> {
  const concepts = (records: Stored[]) => records.filter((record) => record.kind === "concept");
  const keyed = concepts(await recordsBy(db, "import_key", uris.map(uriLookup)));
  const byKey = new Map(keyed.map((record) => [record.origin?.key, record]));
  const rest = uris.filter((uri) => byKey.get(uriLookup(uri))?.removed ?? true);
  const byUri = new Map(concepts(await recordsNamed(db, rest.map(uriLookup))).map((each) => [each.document.uri, each]));
  const own = concepts(
    await recordsBy(
      db,
      "id",
      rest.flatMap((uri) => ownIdIn(uri) ?? []),
    ),
  );
  const byId = new Map<string | undefined, Stored<"concept">>(own.map((record) => [record.id, record]));
  const found = new Map<string, Stored<"concept">>();
  for (const uri of uris) {
    const record = byUri.get(uri) ?? byKey.get(uriLookup(uri)) ?? byId.get(ownIdIn(uri));
    if (record) found.set(uri, record);
  }
  return found;
}
