// An import compares and replaces a document slot by slot, so that a file with some columns leaves the rest alone.
import { type Document, elementsOf } from "../elements/by-kind.ts";
import type { Elements } from "../elements/declare.ts";
import type { Kind } from "../elements/kinds.ts";
import { isPlainObject } from "../elements/walk.ts";

/** Lists that several columns fill, each with entries of its own, and the part that tells those entries apart. */
const listDiscriminators = new Map(
  Object.entries({
    unmapped: "column",
    restrictions: "effect",
    names: "function",
    local: "name",
    otherDescriptions: "language",
  }),
);

/** Values by slot: `title`, `copyright.statement`, `unmapped[Shelf mark]`. */
export type Slots = Map<string, unknown>;

function addSlots(slots: Slots, elements: Elements, values: Record<string, unknown>, prefix: string): Slots {
  for (const name in values) {
    const value = values[name];
    if (value === undefined) continue;
    const path = prefix === "" ? name : prefix + name;
    if (!Array.isArray(value)) {
      const element = isPlainObject(value) ? elements[name] : undefined;
      if (element?.type === "group" && isPlainObject(value)) addSlots(slots, element.of, value, `${path}.`);
      else slots.set(path, value);
      continue;
    }
    const discriminator = listDiscriminators.get(path);
    if (!discriminator) {
      if (value.length > 0) slots.set(path, value);
      continue;
    }
    for (const entry of value) {
      const slot = `${name}[${typeof entry[discriminator] === "string" ? entry[discriminator] : ""}]`;
      const entries = slots.get(slot);
      if (Array.isArray(entries)) entries.push(entry);
      else slots.set(slot, [entry]);
    }
  }
  return slots;
}

export const toSlots = (kind: Kind, document: Document): Slots => addSlots(new Map(), elementsOf[kind], document, "");

/** The element path of a slot. */
export function pathOfSlot(slot: string): string {
  const bracket = slot.indexOf("[");
  return bracket < 0 ? slot : slot.slice(0, bracket);
}

/** Bounded by the number of elements. */
const splitPaths = new Map<string, string[]>();

/** The names along a slot's path. */
export function namesOfSlot(slot: string): readonly string[] {
  const path = pathOfSlot(slot);
  let names = splitPaths.get(path);
  if (!names) {
    names = path.split(".");
    splitPaths.set(path, names);
  }
  return names;
}

/** The reverse of `toSlots`. The result is not validated. */
export function fromSlots(slots: Slots): Record<string, unknown> {
  const document: Record<string, unknown> = {};
  for (const [slot, value] of slots) {
    const names = namesOfSlot(slot);
    const last = names[names.length - 1] ?? "";
    let within = document;
    for (let index = 0; index < names.length - 1; index++) {
      const name = names[index] ?? "";
      const inner = within[name];
      const group = isPlainObject(inner) ? inner : {};
      within[name] = group;
      within = group;
    }
    // Slots such as `names[depicted]` and `names[related]` add to the same list.
    const earlier = slot.endsWith("]") ? (within[last] ?? []) : undefined;
    within[last] = Array.isArray(earlier) ? earlier.concat(value) : value;
  }
  return document;
}
