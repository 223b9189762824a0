// How one audience looks at the records of a graph. What many views have in common is worked out once.
import { elementsOf } from "../elements/by-kind.ts";
import type { Elements } from "../elements/declare.ts";
import { fieldsOf, linksOf, without } from "../elements/walk.ts";
import { labelOf } from "../records/naming.ts";
import type { CatalogueRecord } from "../records/record.ts";
import { ancestorsOf, type Graph } from "./graph.ts";
import { type Access, referenceTo } from "./obstacles.ts";
import { remembered } from "./remembered.ts";
import type { Linked, Reference } from "./view.ts";
import { pointsTo } from "./withholding.ts";

/** Actors and concepts as one audience's views name them. That depends on no other record, so it outlasts a graph. */
export type Names = WeakMap<CatalogueRecord, Linked | undefined>;

interface Sight {
  graph: Graph;
  /** The record as this audience sees it, or nothing. */
  see(record: CatalogueRecord): CatalogueRecord | undefined;
  accessTo(record: CatalogueRecord): Access;
  showsImagesOf(record: CatalogueRecord): boolean;
}

/** A record and its ancestors, the institute first. */
export interface Line {
  whole: readonly CatalogueRecord[];
  /** Those that the audience gets, as it sees them. */
  seen: readonly CatalogueRecord[];
  references: readonly Reference[];
  /** For each inherited element, the last of `whole` that states it, in the order of declaration. */
  stating: readonly (CatalogueRecord | undefined)[];
}

export interface Lens extends Sight {
  /** The line that ends in this record; an empty one for none. */
  lineTo(id: string | null | undefined): Line;
  /** The record as the views that point to it give it, or nothing. */
  linked(record: CatalogueRecord): Linked | undefined;
}

const aggregateElements: Elements = elementsOf.collection;
export const inheritedNames = Object.keys(aggregateElements).filter((name) => aggregateElements[name]?.inherited);

export const states = (record: CatalogueRecord | undefined, name: string) =>
  record !== undefined && fieldsOf(record.document)[name] !== undefined;

const NO_LINE: Line = { whole: [], seen: [], references: [], stating: [] };

const isName = ({ kind }: CatalogueRecord) => kind === "actor" || kind === "concept";

/** What a name or term points to in turn is not loaded; its own view has that. */
function asLinked(target: CatalogueRecord): Linked {
  const { id, kind, document } = target;
  const leadsOn = isName(target) && linksOf(kind, document).length > 0;
  const shown = leadsOn ? without(kind, document, (value, element) => pointsTo(value, element, () => true)) : document;
  return { id, kind, label: labelOf(target), document: shown } as Linked;
}

export function lensOf(sight: Sight, names: Names): Lens {
  const { graph, see } = sight;
  const lines = new Map<CatalogueRecord, Line>();
  const lineEndingIn = remembered((record: CatalogueRecord): Line => {
    // From the top down, so that no depth of groupings exhausts the stack.
    if (record.parent !== null && !lines.has(graph.get(record.parent) ?? record))
      for (const each of ancestorsOf(record, graph)) lineEndingIn(each);
    const [above, seen] = [lineTo(record.parent), see(record)];
    return {
      whole: [...above.whole, record],
      seen: seen ? [...above.seen, seen] : above.seen,
      references: seen ? [...above.references, referenceTo(seen)] : above.references,
      stating: inheritedNames.map((name, at) => (states(record, name) ? record : above.stating[at])),
    };
  }, lines);
  function lineTo(id: string | null | undefined): Line {
    const record = id ? graph.get(id) : undefined;
    return record ? lineEndingIn(record) : NO_LINE;
  }
  function linked(record: CatalogueRecord) {
    const seen = see(record);
    return seen && asLinked(seen);
  }
  const named = remembered(linked, names);
  return { ...sight, lineTo, linked: (record) => (isName(record) ? named(record) : linked(record)) };
}
