// What a person has asked for in the form over a selection, and the edits that come of it.
import type { BulkEdit } from "../../../../src/api/bulk.ts";
import type { Element } from "../../../../src/model/elements/declare.ts";
import type { Kind } from "../../../../src/model/elements/kinds.ts";
import { asList, asObject, isEmptyValue, toApiDocument } from "../../../form/values.ts";

export interface FieldEdit {
  of: Kind;
  path: string;
  /** The value for all; of a list, the entries to add. */
  value?: unknown;
  /** Whether what the records hold now goes. */
  replaces?: boolean;
  /** Entries to take off, as the survey gave them. */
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
      label: `${element.label}: ${part.label}`,
      staffOnly: element.staffOnly || part.staffOnly,
    }),
  );
}

function toApiValue({ of, path, value }: FieldEdit): unknown {
  const names = path.split(".");
  const values = asObject(names.reduceRight((inner, name) => ({ [name]: inner }), value));
  return names.reduce<unknown>((within, name) => asObject(within)[name], toApiDocument(of, values));
}

export function editsFrom(intent: FieldEdit): BulkEdit[] {
  const { of, path, replaces, removed = [] } = intent;
  const value = isEmptyValue(intent.value) ? null : toApiValue(intent);
  if (replaces) return [{ op: "set", of, path, value }];
  const lists = [["remove", removed] as const, ["add", asList(value)] as const];
  return lists.flatMap(([op, entries]) => (entries.length > 0 ? [{ op, of, path, entries }] : []));
}
