// Values, and what differs between two versions of a record, in words.

import type { Difference } from "../../model/api/review.ts";
import { elementsOf } from "../../model/elements/by-kind.ts";
import type { Element, Elements } from "../../model/elements/declare.ts";
import { fieldsOf, isFields, linksOf } from "../../model/elements/walk.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import type { Reference } from "../../model/gate/view.ts";
import type { RecordState } from "../../model/records/record.ts";
import { same } from "../../model/records/validate.ts";
import { inWords } from "../../model/wording.ts";
import { recordsBy } from "../../store/records.ts";
import { inReach } from "./reach.ts";
import type { Staff } from "./staff.ts";

export type Names = ReadonlyMap<unknown, Reference>;

/** What these records stand under or point to, as far as the person may know it. */
export async function namesAround(staff: Staff, records: readonly RecordState[]): Promise<Names> {
  const ids = records.flatMap(({ kind, document, parent }) => [
    parent ?? "",
    ...linksOf(kind, document).map((link) => link.value),
  ]);
  const known = await inReach(staff, await recordsBy(staff.catalogue.store.db, "id", ids), "name");
  return new Map(known.map((record) => [record.id, referenceTo(record)]));
}

const nameIn = (names: Names, id: unknown) => names.get(id)?.label ?? "another record";

/** A stored value; each entry of a list has a line. */
export const wordsFor = (element: Element, value: unknown, names: Names) =>
  inWords(element, value, (id) => nameIn(names, id), "\n");

export interface Slot {
  path: string;
  label: string;
  element: Element;
  value: unknown;
}

/** Every element with its value; a group that does not repeat is given part by part. */
export function flattened(elements: Elements, values: unknown, above?: Slot): Slot[] {
  return Object.entries(isFields(values) ? values : {}).flatMap(([name, value]) => {
    const element = elements[name];
    if (!element || value === undefined) return [];
    const slot = above
      ? { path: `${above.path}.${name}`, label: `${above.label}: ${element.label}`, element, value }
      : { path: name, label: element.label, element, value };
    return element.type === "group" && !element.repeats ? flattened(element.of, value, slot) : [slot];
  });
}

const slotsByPath = (record: RecordState | undefined) =>
  new Map(record && flattened(elementsOf[record.kind], fieldsOf(record.document)).map((slot) => [slot.path, slot]));

/** `before` is undefined for a new record. */
export function differencesBetween(before: RecordState | undefined, after: RecordState, names: Names): Difference[] {
  const [was, is] = [slotsByPath(before), slotsByPath(after)];
  const described = [...new Map([...is, ...was]).values()].flatMap(({ path, label, element }) => {
    const [old, fresh] = [was.get(path)?.value, is.get(path)?.value];
    if (same(old, fresh) || (element.automatic && element.type !== "link")) return [];
    return [{ label, before: wordsFor(element, old, names), after: wordsFor(element, fresh, names) }];
  });
  const standing = (label: string, key: "parent" | "approved" | "removed", words: (record: RecordState) => string) =>
    (before?.[key] || null) === (after[key] || null)
      ? []
      : [{ label, before: before ? words(before) : "", after: words(after) }];
  return [
    ...described,
    ...standing("Stands under", "parent", ({ parent }) => nameIn(names, parent)),
    ...standing("Status", "approved", ({ approved }) => (approved ? "approved" : "draft")),
    ...standing("In the bin", "removed", ({ removed }) => (removed ? "yes" : "no")),
  ];
}
