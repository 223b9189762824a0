// What a person has asked for in the form over a selection, and the edits that come of it.
import type { BulkEdit } from "../../../../src/model/api/bulk.ts";
import type { Element } from "../../../../src/model/elements/declare.ts";
import type { Kind } from "../../../../src/model/elements/kinds.ts";
import { forSaving, isBlank, listOf, partsOf } from "../../../form/values.ts";

export interface Intent {
  of: Kind;
  path: string;
  /** The value for all; of a list, the entries to add. */
  value?: unknown;
  /** Whether what the records hold now goes. */
  replaces?: boolean;
  /** Entries to take off, as the survey gave them. */
  removed?: unknown[];
}

export interface Row {
  path: string;
  element: Element;
}

/** A group that does not repeat is edited part by part, so that a new licence leaves each rights statement alone. */
export function rowsOf(path: string, element: Element): Row[] {
  if (element.automatic) return [];
  if (element.type !== "group" || element.repeats) return [{ path, element }];
  return Object.entries(element.of).flatMap(([name, part]) =>
    rowsOf(`${path}.${name}`, {
      ...part,
      label: `${element.label}: ${part.label}`,
      staffOnly: element.staffOnly || part.staffOnly,
    }),
  );
}

function asSaved({ of, path, value }: Intent): unknown {
  const names = path.split(".");
  const values = partsOf(names.reduceRight((inner, name) => ({ [name]: inner }), value));
  return names.reduce<unknown>((within, name) => partsOf(within)[name], forSaving(of, values));
}

export function editsFrom(intent: Intent): BulkEdit[] {
  const { of, path, replaces, removed = [] } = intent;
  const value = isBlank(intent.value) ? null : asSaved(intent);
  if (replaces) return [{ op: "set", of, path, value }];
  const lists = [["remove", removed] as const, ["add", listOf(value)] as const];
  return lists.flatMap(([op, entries]) => (entries.length > 0 ? [{ op, of, path, entries }] : []));
}
