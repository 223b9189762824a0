import { type Standard, standards } from "../elements/declare.ts";
import type { RecordGraph } from "../gate/graph.ts";
import type { CatalogueRecord } from "../records/record.ts";
import type { Profile } from "./profile.ts";
import { profileFromDocument } from "./validate.ts";

export interface EffectiveProfile {
  /** As the collection names it. */
  name: string;
  /** The built-in profile that it is or extends. */
  standard: Standard;
  /** The institute's own profile of that name, if it has one. */
  own: Profile | undefined;
}

/** Finds an institute's own profile by its name. */
type OwnProfileLookup = (institute: string | null, name: string) => Profile | undefined;

export function ownProfileLookup(records: Iterable<CatalogueRecord>): OwnProfileLookup {
  const active = [...records].filter((record) => record.kind === "profile").filter(({ removed }) => !removed);
  const read = new Map<string, Profile>();
  return (institute, name) => {
    const record = active.find(({ parent, document }) => parent === institute && document.name === name);
    if (record && !read.has(record.id)) read.set(record.id, profileFromDocument(record.document));
    return record && read.get(record.id);
  };
}

export const isBuiltInProfile = (name: string): name is Standard => standards.some((standard) => standard === name);

function collectionOf(record: CatalogueRecord, graph: Pick<RecordGraph, "get">) {
  let current: CatalogueRecord | undefined = record;
  while (current && current.kind !== "collection")
    current = current.parent === null ? undefined : graph.get(current.parent);
  return current;
}

/** The profile of the collection that a record is or stands in. A name that nobody has defined reads as SEPIADES. */
export function effectiveProfile(
  record: CatalogueRecord,
  graph: Pick<RecordGraph, "get" | "ownProfile">,
): EffectiveProfile {
  const collection = collectionOf(record, graph);
  const name = collection?.document.profile ?? "sepiades";
  if (isBuiltInProfile(name)) return { name, standard: name, own: undefined };
  const own = graph.ownProfile(collection?.parent ?? null, name);
  return { name, standard: own?.extends ?? "sepiades", own };
}
