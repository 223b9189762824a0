// Leads links from merged records to their successors.
import type { Document } from "../../model/elements/by-kind.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import { isFields, rewrite, without } from "../../model/elements/walk.ts";
import { pointsTo } from "../../model/gate/withholding.ts";
import type { Change } from "../../model/records/record.ts";
import { binnedMentioning, linksTo, recordsBy, type Stored } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { digestsOf } from "../import/merge.ts";
import { distinct } from "./absorb.ts";

/** Only entries that have become the same in every part fall together: one name in two roles stays two entries. */
function withoutRepeats(value: unknown, ids: readonly string[]): unknown {
  if (isFields(value))
    return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, withoutRepeats(each, ids)]));
  if (!Array.isArray(value)) return value;
  const entries = value.map((each) => withoutRepeats(each, ids));
  // Two plates by one maker are two plates, however alike.
  const isNaming = (entry: unknown) => ids.some((id) => entry === id || (isFields(entry) && entry.actor === id));
  return entries.every((entry) => !isNaming(entry)) ? entries : distinct(entries);
}

/** So that the next import does not take the new link for a person's edit. */
function restamped({ kind, document, origin }: Change, now: Document): Change["origin"] {
  if (!origin) return null;
  const [before, after] = [digestsOf(kind, document), digestsOf(kind, now)];
  const digests = { ...origin.digests };
  for (const [slot, was] of Object.entries(before)) {
    const noted = digests[slot];
    if (after[slot] && after[slot] !== was && noted?.endsWith(was))
      digests[slot] = noted.slice(0, was.length) + after[slot];
  }
  return { ...origin, digests };
}

export function repointed(record: Change, successors: ReadonlyMap<string, string>): Change {
  const { kind, id } = record;
  const reached = new Set<string>();
  const moved = rewrite<Kind>(kind, record.document, (value, element) => {
    const successor = element.type === "link" && typeof value === "string" ? successors.get(value) : undefined;
    if (successor) reached.add(successor);
    return successor ?? value;
  });
  if (reached.size === 0) return record;
  // A term that was narrower than its duplicate must not become narrower than itself.
  const apart = without<Kind>(kind, moved, (value, element) => pointsTo(value, element, (target) => target === id));
  const document = withoutRepeats(apart, [...reached]) as Document;
  return { ...record, document, origin: restamped(record, document) } as Change;
}

/** All that point to these records. Those in the bin count too, for they may be restored. */
export async function recordsPointingTo(db: Db, targets: readonly Stored[]): Promise<Stored[]> {
  const links = await linksTo(
    db,
    targets.map(({ n }) => n),
  );
  const binned = await binnedMentioning(
    db,
    targets.map(({ id }) => id),
  );
  const standing = await recordsBy(
    db,
    "n",
    links.map(({ source }) => source),
  );
  return standing.concat(binned.filter(({ document }) => !("mergedInto" in document)));
}

/** A merged record goes into the bin whole, and names its successor. */
export const retired = (record: Change, mergedInto: string) =>
  ({ ...record, removed: true, document: { ...record.document, mergedInto } }) as Change;
