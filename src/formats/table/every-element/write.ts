// A record's row in a table of every element.
import { elementsOf } from "../../../model/elements/by-kind.ts";
import type { Element, Elements } from "../../../model/elements/declare.ts";
import { isPlainObject } from "../../../model/elements/walk.ts";
import type { StaffView, View } from "../../../model/gate/view.ts";
import { LIST_SEPARATORS, namedKindOf } from "../mapping/element-targets.ts";
import { escapeValue, formatDateCell } from "./cell-text.ts";
import { carriedElements, LEVEL_HEADER, labelElements, pathOfPart } from "./columns.ts";

type Cell = [path: string, text: string];

/** `depth` is the number of lists that a value stands in. */
interface Position {
  path: string;
  depth: number;
  linked: View["linked"];
}

function textOf(element: Element, value: unknown): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (!isPlainObject(value)) return String(value);
  return element.type === "date" ? formatDateCell({ ...value, text: String(value.text) }) : String(value.other);
}

function valueCells(element: Element, value: unknown, position: Position): Cell[] {
  if (element.type === "group") return fieldCells(element.of, value, position);
  const kind = namedKindOf(element);
  if (!kind) return [[position.path, escapeValue(textOf(element, value), position.depth)]];
  return fieldCells(carriedElements[kind], position.linked[String(value)]?.document, position, labelElements[kind]);
}

/** Entries keep their places in all of a list's columns, so one without a part leaves a gap. */
function listCells(element: Element, values: unknown[], position: Position): Cell[] {
  const entries = values.map(
    (value) => new Map(valueCells(element, value, { ...position, depth: position.depth + 1 })),
  );
  const paths = new Set(entries.flatMap((entry) => [...entry.keys()]));
  const separator = ` ${LIST_SEPARATORS[position.depth]} `;
  return [...paths].map((path) => {
    const texts = entries.map((entry) => entry.get(path) ?? "");
    return [
      path,
      texts
        .slice(0, texts.findLastIndex(Boolean) + 1)
        .join(separator)
        .trim(),
    ];
  });
}

function fieldCells(elements: Elements, fields: unknown, position: Position, labelElement?: string): Cell[] {
  return Object.entries(isPlainObject(fields) ? fields : {}).flatMap(([name, stored]) => {
    const element = elements[name];
    if (!element || element.automatic || stored === undefined) return [];
    const part = { ...position, path: pathOfPart(position.path, name, labelElement) };
    return Array.isArray(stored) ? listCells(element, stored, part) : valueCells(element, stored, part);
  });
}

type AnyView = View & Partial<Pick<StaffView, "obstacles" | "imageObstacles">>;

/** `described` is the record itself, or the item of a physical image: only that says which are drafts. */
export function everyElementCells(view: View, described: AnyView = view): Map<string, string> {
  const { obstacles, imageObstacles = [] } = described;
  const isDraft = [...(obstacles ?? []), ...imageObstacles].some(
    ({ cause, on }) => cause === "not approved" && on.id === view.id,
  );
  const above = view.ancestors.at(-1);
  return new Map([
    ["record id", view.id],
    [LEVEL_HEADER, view.kind],
    ["parent", above?.kind === "grouping" || above?.kind === "item" ? above.id : ""],
    ["collection", view.ancestors.find(({ kind }) => kind === "collection")?.label ?? ""],
    ["publish", isDraft ? "no" : "yes"],
    ["file", (view.kind === "digital-file" && view.document.stored?.name) || ""],
    ...fieldCells(elementsOf[view.kind], view.document, { path: view.kind, depth: 0, linked: view.linked }),
  ]);
}

export const everyElementRowsOf = (view: View) =>
  [view, ...view.physicalImages].map((each) => everyElementCells(each, view));
