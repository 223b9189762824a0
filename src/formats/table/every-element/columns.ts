// A table of every element has a row for each record, physical images too, and a column for each element's path.
import { elementsOf } from "../../../model/elements/by-kind.ts";
import type { Element, Elements } from "../../../model/elements/declare.ts";
import { describedKinds, physicalKinds } from "../../../model/elements/kinds.ts";
import { namedKindOf } from "../mapping/element-targets.ts";
import { CHECK_HEADER } from "../round-trip/checksum.ts";

/** By this header an import knows such a table. */
export const LEVEL_HEADER = "level (every element)";

/** The columns that place a row, with their targets. */
const placingTargets = new Map([
  ["record id", "key"],
  [LEVEL_HEADER, "level"],
  ["parent", "parent"],
  ["collection", "collection"],
  ["publish", "publish"],
  ["file", "file"],
]);

/** The element of a name, term or work that stands in the link's own column. */
export const labelElements = { actor: "name", concept: "label", work: "title", acquisition: undefined };

const only = (elements: Elements, names: string[]): Elements =>
  Object.fromEntries(Object.entries(elements).filter(([name]) => names.includes(name)));

const { partOf: _largerWork, ...workElements } = elementsOf.work;

/** What goes along with a link. A name or term brings what tells it from others, and whether it is private. */
export const carriedElements: Record<keyof typeof labelElements, Elements> = {
  actor: only(elementsOf.actor, ["name", "type", "lifeDates", "visibility"]),
  concept: only(elementsOf.concept, ["label", "type", "scheme", "uri", "subdivisions"]),
  work: workElements,
  acquisition: elementsOf.acquisition,
};

/** The path of a part of a group or of a linked record. */
export const pathOfPart = (path: string, name: string, labelElement?: string) =>
  name === labelElement ? path : `${path}.${name}`;

function pathsOf(element: Element, path: string): string[] {
  if (element.automatic) return [];
  if (element.type === "group") return pathsUnder(element.of, path);
  const kind = namedKindOf(element);
  return kind ? pathsUnder(carriedElements[kind], path, labelElements[kind]) : [path];
}

const pathsUnder = (elements: Elements, path: string, labelElement?: string) =>
  Object.entries(elements).flatMap(([name, element]) => pathsOf(element, pathOfPart(path, name, labelElement)));

/** Every column that such a table can have, in order. */
export const allHeaders = () => [
  ...placingTargets.keys(),
  ...[...describedKinds, ...physicalKinds].flatMap((kind) => pathsUnder(elementsOf[kind], kind)),
];

/** Undefined for any other table. A column that was added under another name is kept staff-only. */
export function targetsOfEveryElement(headers: readonly string[]): Map<string, string> | undefined {
  if (!headers.includes(LEVEL_HEADER)) return undefined;
  const known = new Set([...allHeaders(), CHECK_HEADER]);
  return new Map(
    headers.map((header) => [header, placingTargets.get(header) ?? (known.has(header) ? header : "keep")]),
  );
}
