import { elementsOf } from "../elements/by-kind.ts";
import type { Elements } from "../elements/declare.ts";
import { type Kind, kinds } from "../elements/kinds.ts";
import { fieldsOf } from "../elements/walk.ts";
import type { Profile } from "../profiles/profile.ts";
import type { CatalogueRecord } from "../records/record.ts";

/** Some records together with everything that they stand under or point to. */
export interface RecordGraph {
  get(id: string): CatalogueRecord | undefined;
  /** Those not in the bin; photographs before digital files, each in the order of entry. */
  physicalImagesOf(item: string): CatalogueRecord<"photograph" | "digital-file">[];
  /** An institute's own profile. */
  ownProfile(institute: string | null, name: string): Profile | undefined;
  /** When a record that is to be viewed was first and last saved. */
  timesOf(id: string): { created: string; modified: string };
}

const restrictionLinkNames = (elements: Elements) =>
  Object.entries(elements).flatMap(([name, element]) => (element.type === "link" && element.guards ? [name] : []));

const restrictionLinksByKind = new Map<Kind, string[]>(
  kinds.map((kind) => [kind, restrictionLinkNames(elementsOf[kind])]),
);

/** The records, other than its parent, whose restrictions hold for this one: acquisitions, source and shelf. */
export function restrictionSources({ kind, document }: CatalogueRecord): string[] {
  const sources: string[] = [];
  for (const name of restrictionLinksByKind.get(kind) ?? []) {
    const value = fieldsOf(document)[name];
    if (typeof value === "string") sources.push(value);
    else if (Array.isArray(value)) sources.push(...value);
  }
  return sources;
}

/** The institute first, the parent last. */
export function ancestorsOf(record: CatalogueRecord, graph: Pick<RecordGraph, "get">): CatalogueRecord[] {
  const parent = record.parent === null ? undefined : graph.get(record.parent);
  if (!parent) return [];
  const ancestors = ancestorsOf(parent, graph);
  ancestors.push(parent);
  return ancestors;
}
