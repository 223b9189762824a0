// Which core elements a record has, as one bit for each.
import { measuredElements } from "../../model/api/care.ts";
import { elementsOf } from "../../model/elements/by-kind.ts";
import type { CoreElement } from "../../model/elements/core.ts";
import type { Element, Elements } from "../../model/elements/declare.ts";
import { type Described, isOriginal } from "../../model/records/naming.ts";

export const bitOf = (core: CoreElement | undefined) =>
  core && measuredElements.includes(core) ? 1 << measuredElements.indexOf(core) : 0;

/** On an item these are not core elements, but they stand for those of its physical images. */
const standingIn: Partial<Record<string, CoreElement>> = { code: "main reference code", creators: "creator" };

/** Whether a value of this record says something of the items that it is, belongs to or holds. */
function speaksForItem(record: Described, element: Element, core: CoreElement | undefined): boolean {
  if (record.kind === "collection" || record.kind === "grouping") return element.inherited === true;
  if (record.kind === "item" || isOriginal(record)) return true;
  // A scan's pixels and date are not the photograph's size and date.
  if (record.kind === "digital-file") return core === "main reference code" || core === "file format";
  return record.kind === "photograph" && core !== "creator" && core !== "date";
}

export function coreMarksOf(record: Described): number {
  const elements: Elements = elementsOf[record.kind];
  let marks = 0;
  for (const name in record.document) {
    const element = elements[name];
    const core = element?.core ?? standingIn[name];
    if (element && name !== "temporaryLocations" && speaksForItem(record, element, core)) marks |= bitOf(core);
  }
  return marks;
}
