// Which core elements a record has, as one bit for each.
import { completenessElements } from "../../api/care.ts";
import { elementsOf } from "../../model/elements/by-kind.ts";
import type { CoreElement } from "../../model/elements/core.ts";
import type { Element, Elements } from "../../model/elements/declare.ts";
import { isOriginal, type TypedDocument } from "../../model/records/summary.ts";

export const coreElementBit = (core: CoreElement | undefined) =>
  core && completenessElements.includes(core) ? 1 << completenessElements.indexOf(core) : 0;

/** On an item these are not core elements, but they stand for those of its physical images. */
const CORE_EQUIVALENTS: Partial<Record<string, CoreElement>> = { code: "main reference code", creators: "creator" };

/** Whether the value counts towards an item's completeness. The record may be the item, an ancestor or a physical image. */
function appliesToItem(record: TypedDocument, element: Element, core: CoreElement | undefined): boolean {
  if (record.kind === "collection" || record.kind === "grouping") return element.inherited === true;
  if (record.kind === "item" || isOriginal(record)) return true;
  // A scan's pixels and date are not the photograph's size and date.
  if (record.kind === "digital-file") return core === "main reference code" || core === "file format";
  return record.kind === "photograph" && core !== "creator" && core !== "date";
}

export function coreElementMask(record: TypedDocument): number {
  const elements: Elements = elementsOf[record.kind];
  let mask = 0;
  for (const name in record.document) {
    const element = elements[name];
    const core = element?.core ?? CORE_EQUIVALENTS[name];
    if (element && name !== "temporaryLocations" && appliesToItem(record, element, core)) mask |= coreElementBit(core);
  }
  return mask;
}
