// The names of linked records, as they come by in views and suggestions. A form's values hold only their ids.
import type { Reference, View } from "../../src/model/gate/view.ts";

const labelsById = new Map<string, string>();

export function cacheLabels(references: readonly Pick<Reference, "id" | "label">[]): void {
  for (const { id, label } of references) labelsById.set(id, label);
}

export const cacheLinkedLabels = (view: View) => cacheLabels(Object.values(view.linked));

export const cachedLabel = (id: string) => labelsById.get(id) ?? "Another record";

/** Those that the values point to, to be kept with a draft. */
export const labelsUsedIn = (values: unknown) =>
  (JSON.stringify(values).match(/\b[0-9a-z]{16}\b/g) ?? []).flatMap((id) =>
    labelsById.has(id) ? [{ id, label: cachedLabel(id) }] : [],
  );
