// Turns the state of the bulk edit form into the API's edits.

import type { BulkEdit } from "../../../../src/api/bulk.ts";
import type { Element } from "../../../../src/model/elements/declare.ts";
import type { Kind } from "../../../../src/model/elements/kinds.ts";
import { asList, asObject, isEmptyValue, toApiDocument } from "../../../form/values.ts";
import { term } from "../../../language/words.ts";

export interface FieldEdit {
  of: Kind;
  path: string;
  /** The value to set on every record or, for a repeating element, the entries to add. */
  value?: unknown;
  /** Whether the records' current values are discarded. */
  replaces?: boolean;
  /** Entries to remove, exactly as the server listed them. */
  removed?: unknown[];
}

export interface BulkField {
  path: string;
  element: Element;
}

/** A group that does not repeat is edited part by part, so that a new licence leaves each rights statement alone. */
export function bulkFieldsOf(path: string, element: Element): BulkField[] {
  if (element.automatic) return [];
  if (element.type !== "group" || element.repeats) return [{ path, element }];
  return Object.entries(element.of).flatMap(([name, part]) =>
    bulkFieldsOf(`${path}.${name}`, {
      ...part,
      label: `${term(element.label)}: ${term(part.label)}`,
      staffOnly: element.staffOnly || part.staffOnly,
    }),
  );
}

function toApiValue({ of, path, value }: FieldEdit): unknown {
  const names = path.split(".");
  // toApiDocument converts whole documents, so the value is nested under its path, converted, and read back.
  const values = asObject(names.reduceRight((inner, name) => ({ [name]: inner }), value));
  return names.reduce<unknown>((within, name) => asObject(within)[name], toApiDocument(of, values));
}

export function editsFrom(fieldEdit: FieldEdit): BulkEdit[] {
  const { of, path, replaces, removed = [] } = fieldEdit;
  const value = isEmptyValue(fieldEdit.value) ? null : toApiValue(fieldEdit);
  if (replaces) return [{ op: "set", of, path, value }];
  const added = asList(value);
  const edits: BulkEdit[] = [];
  if (removed.length > 0) edits.push({ op: "remove", of, path, entries: removed });
  if (added.length > 0) edits.push({ op: "add", of, path, entries: added });
  return edits;
}
