// The elements that other standards add have no named columns. Each goes under its path, as the import reads it.

import { addedElementsOf } from "../../model/elements/by-kind.ts";
import type { Element, Elements } from "../../model/elements/declare.ts";
import { isAuthorityKind, type Kind } from "../../model/elements/kinds.ts";
import { isPlainObject } from "../../model/elements/walk.ts";
import type { View } from "../../model/gate/view.ts";
import { subjectSchemes } from "../../model/lists/schemes.ts";
import { actorCellText, type LifeDatesFilter } from "./actor-cell.ts";
import { LIST_SEPARATORS } from "./mapping/element-targets.ts";

const addedElements: Partial<Record<Kind, Elements>> = addedElementsOf;

interface CellContext {
  view: View;
  writesDates: LifeDatesFilter;
}

function cellTextOf(element: Element, value: unknown, { view, writesDates }: CellContext): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (isPlainObject(value)) return String(value.text ?? value.other);
  if (element.type !== "link") return String(value);
  const linked = view.linked[String(value)];
  if (linked?.kind === "actor") return actorCellText(view, { actor: linked.id }, writesDates);
  return linked && isAuthorityKind(linked.kind) ? linked.label : "";
}

/** A work is found again by its title, location and number together. */
function workIdentityCells(value: unknown, path: string, view: View): [string, string][] {
  const linked = typeof value === "string" ? view.linked[value] : undefined;
  if (linked?.kind !== "work") return [];
  return (["location", "code"] as const).flatMap((name): [string, string][] =>
    linked.document[name] ? [[`${path}.${name}`, linked.document[name]]] : [],
  );
}

/** The cells of one element's value, by path. Entries of a list keep their places, so an empty one leaves a gap. */
function cellsOf(
  element: Element,
  stored: unknown,
  path: string,
  depth: number,
  context: CellContext,
): Map<string, string> {
  const cellsOfValue = (value: unknown, valueDepth: number) =>
    element.type === "group"
      ? groupCells(element.of, value, path, valueDepth, context)
      : new Map([[path, cellTextOf(element, value, context)], ...workIdentityCells(value, path, context.view)]);
  if (!Array.isArray(stored)) return cellsOfValue(stored, depth);
  const entries = stored.map((value) => cellsOfValue(value, depth + 1));
  const separator = ` ${LIST_SEPARATORS[depth]} `;
  const cells = new Map<string, string>();
  for (const partPath of new Set(entries.flatMap((entry) => [...entry.keys()]))) {
    const texts = entries.map((entry) => entry.get(partPath) ?? "");
    cells.set(partPath, texts.join(separator).trim());
  }
  return cells;
}

function groupCells(
  elements: Elements,
  values: unknown,
  prefix: string,
  depth: number,
  context: CellContext,
): Map<string, string> {
  const cells = new Map<string, string>();
  if (!isPlainObject(values)) return cells;
  for (const name in values) {
    const [element, stored] = [elements[name], values[name]];
    if (!element || element.automatic || stored === undefined) continue;
    for (const [path, cell] of cellsOf(element, stored, `${prefix}.${name}`, depth, context)) cells.set(path, cell);
  }
  return cells;
}

/** The scheme of a subject whose words alone would not find it again. */
export function subjectSchemeOf(view: View, id: string): string | undefined {
  const linked = view.linked[id];
  const named = linked?.kind === "concept" ? linked.document.scheme?.toUpperCase() : undefined;
  return named ? subjectSchemes.find((scheme) => scheme === named) : undefined;
}

export function pathCells(view: View, writesDates: LifeDatesFilter): Map<string, string> {
  const cells = groupCells(addedElements[view.kind] ?? {}, view.document, view.kind, 0, { view, writesDates });
  const subjects = "subjects" in view.document ? (view.document.subjects ?? []) : [];
  if (!subjects.some((id) => subjectSchemeOf(view, id))) return cells;
  for (const scheme of subjectSchemes) {
    const labels = subjects.filter((id) => subjectSchemeOf(view, id) === scheme).map((id) => view.linked[id]?.label);
    if (labels.length > 0) cells.set(`item.subjects[${scheme}]`, labels.join(" | "));
  }
  return cells;
}
