// A repository that keeps no account of deletions simply stops listing a record.
import type { OaiRecord } from "../../formats/oai/reply.ts";
import { oaiKey } from "../../formats/oai/source.ts";
import { chunksOf } from "../../store/chunks.ts";
import { itemsKeyedByUri, recordsBy } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import type { Target } from "./address.ts";
import { says } from "./listing.ts";
import { isDeletedAtSource, isFrom, isInSet } from "./provenance.ts";
import type { Repository } from "./repository.ts";

async function unlisted(db: Db, { url, set }: Target, listed: ReadonlySet<string>): Promise<Set<string>> {
  const local = oaiKey({ identifier: "", baseUrl: url });
  const identifiers = new Set<string>();
  for (const numbers of chunksOf(await itemsKeyedByUri(db))) {
    for (const record of await recordsBy(db, "n", numbers)) {
      if (!record.origin || !isFrom(record, [url]) || isDeletedAtSource(record)) continue;
      const { key } = record.origin;
      const identifier = key.slice((key.startsWith(local) ? local : "uri:").length);
      if (!listed.has(identifier) && (!set || isInSet(record, set))) identifiers.add(identifier);
    }
  }
  return identifiers;
}

/**
 * For each record that a whole list has left out: a deleted header, or only its identifier if the repository cannot
 * say. Each is asked after, since it may merely have left the set, or the list may have been cut short.
 */
export async function* vanished(db: Db, repository: Repository, target: Target, listed: ReadonlySet<string>) {
  const { url: baseUrl, metadataPrefix } = target;
  for (const identifier of await unlisted(db, target, listed)) {
    const page = await repository.ask({ verb: "GetRecord", identifier, metadataPrefix });
    const record = page.records.find((each) => each.identifier === identifier);
    const header: OaiRecord = { identifier, datestamp: "", sets: [], deleted: true, metadata: undefined, baseUrl };
    if (record?.deleted || says(page, "idDoesNotExist")) yield header;
    else if (!record && !says(page, "cannotDisseminateFormat")) yield identifier;
  }
}
