// Redirects links from merged records to their successors.
import type { Document } from "../../model/elements/by-kind.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import { isPlainObject, omitValues, rewriteDocument } from "../../model/elements/walk.ts";
import { pointsTo } from "../../model/gate/withholding.ts";
import type { Change } from "../../model/records/record.ts";
import { binnedRecordsLinkingTo, linksTo, recordsBy, type StoredRecord } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { slotDigests } from "../import/plan/three-way-merge.ts";
import { distinctValues } from "./merge-documents.ts";

/** Joins only entries that are now equal in every part: one name in two roles stays two entries. */
function removeDuplicateLinks(value: unknown, ids: readonly string[]): unknown {
  if (isPlainObject(value))
    return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, removeDuplicateLinks(each, ids)]));
  if (!Array.isArray(value)) return value;
  const entries = value.map((each) => removeDuplicateLinks(each, ids));
  // Two plates by one maker are two plates, however alike.
  const linksToTarget = (entry: unknown) =>
    ids.some((id) => entry === id || (isPlainObject(entry) && entry.actor === id));
  return entries.every((entry) => !linksToTarget(entry)) ? entries : distinctValues(entries);
}

/** Updates the import's digests, so that the next import does not take the new link for a person's edit. */
function updateOriginDigests({ kind, document, origin }: Change, now: Document): Change["origin"] {
  if (!origin) return null;
  const [before, after] = [slotDigests(kind, document), slotDigests(kind, now)];
  const digests = { ...origin.digests };
  for (const [slot, was] of Object.entries(before)) {
    const noted = digests[slot];
    if (after[slot] && after[slot] !== was && noted?.endsWith(was))
      digests[slot] = noted.slice(0, was.length) + after[slot];
  }
  return { ...origin, digests };
}

export function redirectLinks(record: Change, successors: ReadonlyMap<string, string>): Change {
  const { kind, id } = record;
  const redirectedTo = new Set<string>();
  const moved = rewriteDocument<Kind>(kind, record.document, (value, element) => {
    const successor = element.type === "link" && typeof value === "string" ? successors.get(value) : undefined;
    if (successor) redirectedTo.add(successor);
    return successor ?? value;
  });
  if (redirectedTo.size === 0) return record;
  // A term that was narrower than its duplicate must not become narrower than itself.
  const withoutSelfLinks = omitValues<Kind>(kind, moved, (value, element) =>
    pointsTo(value, element, (target) => target === id),
  );
  const document = removeDuplicateLinks(withoutSelfLinks, [...redirectedTo]) as Document;
  return { ...record, document, origin: updateOriginDigests(record, document) } as Change;
}

/** All that point to these records. Those in the bin count too, for they may be restored. */
export async function findReferrers(db: Db, targets: readonly StoredRecord[]): Promise<StoredRecord[]> {
  const links = await linksTo(
    db,
    targets.map(({ n }) => n),
  );
  const binned = await binnedRecordsLinkingTo(
    db,
    targets.map(({ id }) => id),
  );
  const liveRecords = await recordsBy(
    db,
    "n",
    links.map(({ source }) => source),
  );
  return liveRecords.concat(binned.filter(({ document }) => !("mergedInto" in document)));
}

/** A merged record goes into the bin whole, and names its successor. */
export const markAsMerged = (record: Change, mergedInto: string) =>
  ({ ...record, removed: true, document: { ...record.document, mergedInto } }) as Change;
