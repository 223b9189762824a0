import type { BulkEdit } from "../../api/bulk.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import { fieldsOf, isPlainObject } from "../../model/elements/walk.ts";
import type { TypedNameResolver } from "../cards/typed-names.ts";

/** The resolver takes whole documents, so the value is nested under its path, resolved, and read back. */
async function resolveAt(names: TypedNameResolver, kind: Kind, path: string, value: unknown): Promise<unknown> {
  const steps = path.split(".");
  const nested = steps.reduceRight<unknown>((inner, name) => ({ [name]: inner }), value);
  const resolved = fieldsOf(await names.resolve(kind, isPlainObject(nested) ? nested : {}));
  return steps.reduce<unknown>((within, name) => (isPlainObject(within) ? within[name] : undefined), resolved) ?? value;
}

/** The edit with ids in place of the names that were typed into it. */
export async function withTypedNamesResolved(edit: BulkEdit, kind: Kind, names: TypedNameResolver): Promise<BulkEdit> {
  if (edit.op === "set") return { ...edit, value: await resolveAt(names, kind, edit.path, edit.value) };
  if (edit.op === "add") return { ...edit, entries: [await resolveAt(names, kind, edit.path, edit.entries)].flat() };
  return edit;
}
