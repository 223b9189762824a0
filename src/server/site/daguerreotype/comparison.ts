// Lines up the elements of several objects, by their declarations.
import { elementsOf } from "../../../model/elements/by-kind.ts";
import type { Element } from "../../../model/elements/declare.ts";
import { isFields } from "../../../model/elements/walk.ts";
import type { View } from "../../../model/gate/view.ts";
import { millimetres } from "../../../model/records/millimetres.ts";
import { isOriginal } from "../../../model/records/naming.ts";
import type { Wording } from "../words/languages.ts";
import { objectsOf } from "./housing.tsx";

export interface Row {
  section: string;
  element: Element;
  /** For each object, its values. */
  cells: unknown[][];
  differs: boolean;
}

export const objectOf = (item: View) =>
  objectsOf(item)[0] ?? item.physicalImages.filter((image) => image.kind === "photograph").find(isOriginal);

/** A size as text in millimetres, so that one measured in inches can be held against it. */
function sizeIn(fields: Record<string, unknown>, { number }: Wording): string {
  const sides = [fields.height, fields.width, fields.depth].filter((side) => typeof side === "number");
  const unit = typeof fields.unit === "string" ? fields.unit : undefined;
  const converted = sides.flatMap((side) => millimetres(side, unit) ?? []).map((side) => Number(side.toFixed(1)));
  const [figures, after] = converted.length > 0 ? [converted, " mm"] : [sides, ""];
  return figures.map(number).join(" × ") + after;
}

function rowsOf(element: Element, held: unknown[], trail: string[], wording: Wording): Row[] {
  const lists = held.map((value) => (value === undefined ? [] : [value].flat()));
  if (element.automatic || lists.every((list) => list.length === 0)) return [];
  if (element.type !== "group" || element.of.height) {
    const cells = lists.map((list) =>
      list.map((value) => (element.type === "group" && isFields(value) ? sizeIn(value, wording) : value)),
    );
    const distinct = new Set(
      cells.map((cell) =>
        cell
          .map((value) => JSON.stringify(value))
          .sort()
          .join(),
      ),
    );
    return [{ section: trail.join(" · "), element, cells, differs: distinct.size > 1 }];
  }
  const length = Math.max(...lists.map((list) => list.length));
  return Array.from({ length }, (_, at) => {
    const name = wording.term(element.label) + (length > 1 ? ` ${at + 1}` : "");
    const entries = lists.map((list) => list[at]);
    return Object.entries(element.of).flatMap(([key, part]) =>
      rowsOf(
        part,
        entries.map((entry) => (isFields(entry) ? entry[key] : undefined)),
        [...trail, name],
        wording,
      ),
    );
  }).flat();
}

/** The rows of each section; those of the photograph itself are in the section "". */
export function comparisonOf(items: View[], wording: Wording): Map<string, Row[]> {
  const documents = items.map((item): Record<string, unknown> => objectOf(item)?.document ?? {});
  const sections = new Map<string, Row[]>([["", []]]);
  for (const [key, element] of Object.entries(elementsOf.photograph)) {
    if (key === "code") continue;
    for (const row of rowsOf(
      element,
      documents.map((document) => document[key]),
      [],
      wording,
    )) {
      sections.set(row.section, [...(sections.get(row.section) ?? []), row]);
    }
  }
  return sections;
}
