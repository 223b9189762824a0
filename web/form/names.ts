// The names of linked records, as they come by in views and suggestions. A form's values hold only their ids.
import type { Reference, View } from "../../src/model/gate/view.ts";

const known = new Map<string, string>();

export function learnNames(references: readonly Pick<Reference, "id" | "label">[]): void {
  for (const { id, label } of references) known.set(id, label);
}

export const learnNamesIn = (view: View) => learnNames(Object.values(view.linked));

export const nameOf = (id: string) => known.get(id) ?? "Another record";

/** Those that the values point to, to be kept with a draft. */
export const namesUsedIn = (values: unknown) =>
  (JSON.stringify(values).match(/\b[0-9a-z]{16}\b/g) ?? []).flatMap((id) =>
    known.has(id) ? [{ id, label: nameOf(id) }] : [],
  );
