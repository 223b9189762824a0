// An import compares and replaces a document slot by slot, so that a file with some columns leaves the rest alone.
import { type Document, elementsOf } from "../elements/by-kind.ts";
import type { Elements } from "../elements/declare.ts";
import type { Kind } from "../elements/kinds.ts";
import { isFields } from "../elements/walk.ts";

/** Lists that several columns fill, each with entries of its own, and the part that tells those entries apart. */
const sharedLists: Record<string, string> = {
  unmapped: "column",
  restrictions: "effect",
  names: "function",
  local: "name",
};

/** Values by slot: `title`, `copyright.statement`, `unmapped[Shelf mark]`. */
export type Slots = Map<string, unknown>;

export function slotsOf(kind: Kind, document: Document): Slots {
  const slots: Slots = new Map();
  const visit = (elements: Elements, values: Record<string, unknown>, prefix: string) => {
    for (const name in values) {
      const [element, value, apart] = [elements[name], values[name], sharedLists[prefix + name]];
      if (value === undefined || (Array.isArray(value) && value.length === 0)) continue;
      if (element?.type === "group" && isFields(value)) visit(element.of, value, `${prefix}${name}.`);
      else if (apart && Array.isArray(value)) {
        for (const entry of value) {
          const slot = `${name}[${typeof entry[apart] === "string" ? entry[apart] : ""}]`;
          slots.set(slot, [slots.get(slot) ?? [], entry].flat());
        }
      } else slots.set(prefix + name, value);
    }
  };
  visit(elementsOf[kind], document, "");
  return slots;
}

/** The element path of a slot. */
export const pathOfSlot = (slot: string) => slot.replace(/\[.*$/s, "");

/** The reverse of `slotsOf`. The result is not validated. */
export function fromSlots(slots: Slots): Record<string, unknown> {
  const document: Record<string, unknown> = {};
  for (const [slot, value] of slots) {
    const names = pathOfSlot(slot).split(".");
    const last = names.pop() ?? "";
    let within = document;
    for (const name of names) {
      const inner = within[name];
      const group = isFields(inner) ? inner : {};
      within[name] = group;
      within = group;
    }
    within[last] = slot.includes("[") ? [within[last] ?? [], value].flat() : value;
  }
  return document;
}
