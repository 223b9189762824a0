// "Copy from previous" takes from the record of the same kind that was last saved here.
import type { Kind } from "../../../src/model/elements/kinds.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import type { FormField } from "../../form/layout.ts";

const lastSaved = new Map<Kind, StaffView>();

export const rememberSaved = (view: StaffView) => lastSaved.set(view.kind, view);

export function lastSavedOfKind(kind: Kind, id: string | undefined): StaffView | undefined {
  const last = lastSaved.get(kind);
  return last?.id === id ? undefined : last;
}

/** These identify a record, so "Copy from previous" skips them. Ctrl+D in the field still copies them. */
const identifyingElements = ["code", "otherCodes", "source", "unmapped", "position", "altText", "regions"];

export const isCopied = ({ name, element }: FormField) => !element.automatic && !identifyingElements.includes(name);
