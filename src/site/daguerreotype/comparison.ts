// Lines up the elements of several objects, by their declarations.
import { elementsOf } from "../../model/elements/by-kind.ts";
import type { Element } from "../../model/elements/declare.ts";
import { isPlainObject } from "../../model/elements/walk.ts";
import type { View } from "../../model/gate/view.ts";
import { lengthInMillimetres } from "../../model/records/millimetres.ts";
import { isOriginal } from "../../model/records/summary.ts";
import type { Translator } from "../words/languages.ts";
import { daguerreotypesOf } from "./housing.tsx";

export interface ComparisonRow {
  section: string;
  element: Element;
  /** For each object, its values. */
  cells: unknown[][];
  differs: boolean;
}

export const comparedPhotographOf = (item: View) =>
  daguerreotypesOf(item)[0] ?? item.physicalImages.filter((image) => image.kind === "photograph").find(isOriginal);

/** A size as text in millimetres, so that one measured in inches can be compared with it. */
function formatSize(fields: Record<string, unknown>, { number }: Translator): string {
  const sides = [fields.height, fields.width, fields.depth].filter((side) => typeof side === "number");
  const unit = typeof fields.unit === "string" ? fields.unit : undefined;
  const converted = sides
    .flatMap((side) => lengthInMillimetres(side, unit) ?? [])
    .map((side) => Number(side.toFixed(1)));
  if (converted.length === 0) return sides.map(number).join(" × ");
  return `${converted.map(number).join(" × ")} mm`;
}

function rowsOf(element: Element, values: unknown[], sectionPath: string[], translator: Translator): ComparisonRow[] {
  const lists = values.map((value) => (value === undefined ? [] : [value].flat()));
  if (element.automatic || lists.every((list) => list.length === 0)) return [];
  if (element.type !== "group" || element.of.height) {
    const cells = lists.map((list) =>
      list.map((value) => (element.type === "group" && isPlainObject(value) ? formatSize(value, translator) : value)),
    );
    const distinct = new Set(
      cells.map((cell) =>
        cell
          .map((value) => JSON.stringify(value))
          .sort()
          .join(),
      ),
    );
    return [{ section: sectionPath.join(" · "), element, cells, differs: distinct.size > 1 }];
  }
  const length = Math.max(...lists.map((list) => list.length));
  return Array.from({ length }, (_, index) => {
    const name = translator.term(element.label) + (length > 1 ? ` ${index + 1}` : "");
    const entries = lists.map((list) => list[index]);
    return Object.entries(element.of).flatMap(([key, part]) =>
      rowsOf(
        part,
        entries.map((entry) => (isPlainObject(entry) ? entry[key] : undefined)),
        [...sectionPath, name],
        translator,
      ),
    );
  }).flat();
}

/** The rows of each section; those of the photograph itself are in the section "". */
export function comparisonOf(items: View[], translator: Translator): Map<string, ComparisonRow[]> {
  const documents = items.map((item): Record<string, unknown> => comparedPhotographOf(item)?.document ?? {});
  const sections = new Map<string, ComparisonRow[]>([["", []]]);
  for (const [key, element] of Object.entries(elementsOf.photograph)) {
    if (key === "code") continue;
    const values = documents.map((document) => document[key]);
    for (const row of rowsOf(element, values, [], translator)) {
      sections.set(row.section, [...(sections.get(row.section) ?? []), row]);
    }
  }
  return sections;
}
