import { elementsOf } from "../elements/by-kind.ts";
import type { Elements } from "../elements/declare.ts";
import { type Kind, kinds } from "../elements/kinds.ts";
import { fieldsOf } from "../elements/walk.ts";
import type { Profile } from "../profiles/profile.ts";
import type { CatalogueRecord } from "../records/record.ts";

/** Some records together with everything that they stand under or point to. */
export interface Graph {
  get(id: string): CatalogueRecord | undefined;
  /** Those not in the bin; photographs before digital files, each in the order of entry. */
  physicalImagesOf(item: string): CatalogueRecord<"photograph" | "digital-file">[];
  /** An institute's own profile. */
  ownProfile(institute: string | null, name: string): Profile | undefined;
  /** When a record that is to be viewed was first and last saved. */
  timesOf(id: string): { created: string; modified: string };
}

const guardNames = (elements: Elements) =>
  Object.entries(elements).flatMap(([name, element]) => (element.type === "link" && element.guards ? [name] : []));

const guardElements = new Map<Kind, string[]>(kinds.map((kind) => [kind, guardNames(elementsOf[kind])]));

/** The records, other than its parent, whose restrictions hold for this one: acquisitions, source and shelf. */
export function guardsOf({ kind, document }: CatalogueRecord): string[] {
  const guards: string[] = [];
  for (const name of guardElements.get(kind) ?? []) {
    const held = fieldsOf(document)[name];
    if (typeof held === "string") guards.push(held);
    else if (Array.isArray(held)) guards.push(...held);
  }
  return guards;
}

/** The institute first, the parent last. */
export function ancestorsOf(record: CatalogueRecord, graph: Pick<Graph, "get">): CatalogueRecord[] {
  const parent = record.parent === null ? undefined : graph.get(record.parent);
  if (!parent) return [];
  const line = ancestorsOf(parent, graph);
  line.push(parent);
  return line;
}
