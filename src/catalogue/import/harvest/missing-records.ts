// A repository that keeps no account of deletions simply stops listing a record.
import type { OaiRecord } from "../../../formats/oai/reply.ts";
import { oaiKey } from "../../../formats/oai/source.ts";
import { chunksOf } from "../../../store/chunks.ts";
import { itemsKeyedByUri, recordsBy } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";
import type { OaiClient } from "./oai-client.ts";
import { isDeletedAtSource, isFromRepository, isInSet } from "./provenance.ts";
import { hasOaiError } from "./record-pager.ts";
import type { HarvestTarget } from "./target.ts";

async function findUnlistedIdentifiers(
  db: Db,
  { url, set }: HarvestTarget,
  listed: ReadonlySet<string>,
): Promise<Set<string>> {
  const local = oaiKey({ identifier: "", baseUrl: url });
  const identifiers = new Set<string>();
  for (const numbers of chunksOf(await itemsKeyedByUri(db))) {
    for (const record of await recordsBy(db, "n", numbers)) {
      if (!record.origin || !isFromRepository(record, [url]) || isDeletedAtSource(record)) continue;
      const { key } = record.origin;
      const identifier = key.slice((key.startsWith(local) ? local : "uri:").length);
      if (!listed.has(identifier) && (!set || isInSet(record, set))) identifiers.add(identifier);
    }
  }
  return identifiers;
}

/**
 * Asks the repository about each record that its full list left out, since the record may only have left the set, or
 * the list been cut short. Yields a deleted header for one that is gone, and the identifier where that stays unclear.
 */
export async function* findMissingRecords(
  db: Db,
  repository: OaiClient,
  target: HarvestTarget,
  listed: ReadonlySet<string>,
) {
  const { url: baseUrl, metadataPrefix } = target;
  for (const identifier of await findUnlistedIdentifiers(db, target, listed)) {
    const page = await repository.request({ verb: "GetRecord", identifier, metadataPrefix });
    const record = page.records.find((each) => each.identifier === identifier);
    const header: OaiRecord = { identifier, datestamp: "", sets: [], deleted: true, metadata: undefined, baseUrl };
    if (record?.deleted || hasOaiError(page, "idDoesNotExist")) yield header;
    else if (!record && !hasOaiError(page, "cannotDisseminateFormat")) yield identifier;
  }
}
