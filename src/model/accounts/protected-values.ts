// Values that a person's save must leave as they are.
import { type Document, elementsOf } from "../elements/by-kind.ts";
import type { Elements } from "../elements/declare.ts";
import type { Kind } from "../elements/kinds.ts";
import { fieldsOf, rewriteDocument } from "../elements/walk.ts";
import { isSameJson, validateDocument } from "../records/validate.ts";

export type ElementFlag = "automatic" | "staffOnly";

function flaggedValues(flag: ElementFlag, kind: Kind, document: Document) {
  const found: { label: string; path: string; value: unknown }[] = [];
  rewriteDocument(kind, validateDocument(kind, document), (value, element, path) => {
    if (!element[flag]) return value;
    found.push({ label: element.label, path, value });
    return undefined;
  });
  return found;
}

/** The label of the first element with this flag whose value differs. */
export function firstChangedFlaggedElement(
  flag: ElementFlag,
  kind: Kind,
  old: Document,
  updated: Document,
): string | undefined {
  const oldValues = flaggedValues(flag, kind, old);
  const newValues = flaggedValues(flag, kind, updated);
  const changed = newValues.find((each, index) => !isSameJson(each, oldValues[index]));
  const removed = oldValues[newValues.length];
  return (changed ?? removed)?.label;
}

/** A person's document, made valid, with the old values of the flagged elements that it leaves out. */
export function carryOverFlaggedValues(
  flags: ElementFlag[],
  kind: Kind,
  old: Document,
  submitted: Readonly<Record<string, unknown>>,
): Document {
  const elements: Elements = elementsOf[kind];
  const carried = Object.entries(fieldsOf(old)).filter(([name]) => flags.some((flag) => elements[name]?.[flag]));
  return validateDocument(kind, { ...Object.fromEntries(carried), ...submitted });
}
