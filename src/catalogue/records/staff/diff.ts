// Values, and what differs between two versions of a record, in words.

import type { Difference } from "../../../api/review.ts";
import { adjustmentsOf, describeAdjustments } from "../../../model/adjustments/changes.ts";
import { elementsOf } from "../../../model/elements/by-kind.ts";
import type { Element, Elements } from "../../../model/elements/declare.ts";
import { fieldsOf, isPlainObject, linksOf } from "../../../model/elements/walk.ts";
import { formatElementValue } from "../../../model/format-value.ts";
import { referenceTo } from "../../../model/gate/obstacles.ts";
import type { Reference } from "../../../model/gate/view.ts";
import type { RecordState } from "../../../model/records/record.ts";
import { isSameJson } from "../../../model/records/validate.ts";
import { recordsBy } from "../../../store/records.ts";
import { filterReadable } from "../../access/read-access.ts";
import type { StaffContext } from "../../access/staff-context.ts";

export type ReferenceMap = ReadonlyMap<unknown, Reference>;

/** What these records stand under or point to, as far as the person may know it. */
export async function loadReferences(staff: StaffContext, records: readonly RecordState[]): Promise<ReferenceMap> {
  const ids = records.flatMap(({ kind, document, parent }) => [
    parent ?? "",
    ...linksOf(kind, document).map((link) => link.value),
  ]);
  const known = await filterReadable(staff, await recordsBy(staff.catalogue.store.db, "id", ids), "name");
  return new Map(known.map((record) => [record.id, referenceTo(record)]));
}

const referenceLabel = (names: ReferenceMap, id: unknown) => names.get(id)?.label ?? "another record";

/** A stored value; each entry of a list has a line. */
export const formatValue = (element: Element, value: unknown, names: ReferenceMap) =>
  formatElementValue(element, value, (id) => referenceLabel(names, id), "\n");

export interface ElementValue {
  path: string;
  label: string;
  element: Element;
  value: unknown;
}

/** Every element with its value; a group that does not repeat is given part by part. */
export function flattenDocument(elements: Elements, values: unknown, above?: ElementValue): ElementValue[] {
  return Object.entries(isPlainObject(values) ? values : {}).flatMap(([name, value]) => {
    const element = elements[name];
    if (!element || value === undefined) return [];
    const entry = above
      ? { path: `${above.path}.${name}`, label: `${above.label}: ${element.label}`, element, value }
      : { path: name, label: element.label, element, value };
    return element.type === "group" && !element.repeats ? flattenDocument(element.of, value, entry) : [entry];
  });
}

const valuesByPath = (record: RecordState | undefined) =>
  new Map(
    record && flattenDocument(elementsOf[record.kind], fieldsOf(record.document)).map((entry) => [entry.path, entry]),
  );

/** Adjustments are told in one line of words, and not number by number. */
function adjustmentDifference(before: RecordState | undefined, after: RecordState): Difference[] {
  const [old, fresh] = [adjustmentsOf(before), adjustmentsOf(after)];
  if (isSameJson(old, fresh)) return [];
  return [{ label: "Picture", before: describeAdjustments(old), after: describeAdjustments(fresh) }];
}

/** `before` is undefined for a new record. */
export function diffRecords(before: RecordState | undefined, after: RecordState, names: ReferenceMap): Difference[] {
  const valuesBefore = valuesByPath(before);
  const valuesAfter = valuesByPath(after);
  const described = [...new Map([...valuesAfter, ...valuesBefore]).values()].flatMap(({ path, label, element }) => {
    const old = valuesBefore.get(path)?.value;
    const fresh = valuesAfter.get(path)?.value;
    if (path.startsWith("adjustments.")) return [];
    if (isSameJson(old, fresh) || (element.automatic && element.type !== "link")) return [];
    return [{ label, before: formatValue(element, old, names), after: formatValue(element, fresh, names) }];
  });
  const stateDifference = (
    label: string,
    key: "parent" | "approved" | "removed",
    words: (record: RecordState) => string,
  ) =>
    (before?.[key] || null) === (after[key] || null)
      ? []
      : [{ label, before: before ? words(before) : "", after: words(after) }];
  return [
    ...described,
    ...adjustmentDifference(before, after),
    ...stateDifference("Stands under", "parent", ({ parent }) => referenceLabel(names, parent)),
    ...stateDifference("Status", "approved", ({ approved }) => (approved ? "approved" : "draft")),
    ...stateDifference("In the bin", "removed", ({ removed }) => (removed ? "yes" : "no")),
  ];
}
