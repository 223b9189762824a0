// A form's values hold only the ids of linked records. Their labels are collected here from API responses.
import type { Reference, View } from "../../src/model/gate/view.ts";
import { linkLabel } from "../../src/standards/card/values.ts";

const labelsById = new Map<string, string>();

export function cacheLabels(references: readonly Pick<Reference, "id" | "label">[]): void {
  for (const { id, label } of references) labelsById.set(id, label);
}

export const cacheLinkedLabels = (view: View) => cacheLabels(Object.values(view.linked));

export const cachedLabel = (id: string) => linkLabel(id, (each) => labelsById.get(each));

const RECORD_ID = /\b[0-9a-z]{16}\b/g;

/** The labels of the records that `values` link to. They are stored with a draft, to be shown after a reload. */
export function labelsUsedIn(values: unknown) {
  const ids = JSON.stringify(values).match(RECORD_ID) ?? [];
  return ids.filter((id) => labelsById.has(id)).map((id) => ({ id, label: cachedLabel(id) }));
}
