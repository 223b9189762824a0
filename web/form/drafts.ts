// Unsaved edits are kept in browser storage, so that a reload or a lost session does not lose them.
import { z } from "zod";
import { cacheLabels, labelsUsedIn } from "./label-cache.ts";
import { type FormValues, isSameFormValue } from "./values.ts";

/** By element name: the stored value when the user began to edit it, and the value in the form now. */
export type Edits = Readonly<Record<string, { from?: unknown; to?: unknown }>>;

const storedDraftSchema = z.object({
  edits: z.record(z.string(), z.object({ from: z.unknown().optional(), to: z.unknown().optional() })),
  names: z.array(z.object({ id: z.string(), label: z.string() })),
});

/** sessionStorage is read first, so that two tabs on the same record each get their own draft after a reload. */
const storages = () => [sessionStorage, localStorage];

export function readDraft(key: string): Edits {
  try {
    const copies = storages().map((storage) => storage.getItem(key));
    const json = copies.find(Boolean) ?? "";
    const { edits, names } = storedDraftSchema.parse(JSON.parse(json));
    cacheLabels(names);
    return edits;
  } catch {
    return {};
  }
}

function removeDraft(key: string): void {
  const tabCopy = sessionStorage.getItem(key);
  // A shared copy that differs from this tab's is another tab's draft, and stays.
  if (tabCopy === null || localStorage.getItem(key) === tabCopy) localStorage.removeItem(key);
  sessionStorage.removeItem(key);
}

/** Returns false if browser storage is full or disabled. */
export function saveDraft(key: string, edits: Edits): boolean {
  try {
    const hasChanges = Object.values(edits).some(({ from, to }) => !isSameFormValue(from, to));
    if (hasChanges) {
      const json = JSON.stringify({ edits, names: labelsUsedIn(edits) });
      for (const storage of storages()) storage.setItem(key, json);
    } else {
      removeDraft(key);
    }
    return true;
  } catch {
    return false;
  }
}

/** The stored values with the edits applied. An element that was edited and changed back shows its stored value. */
export function withEdits(stored: FormValues, edits: Edits): FormValues {
  const activeEdits = Object.entries(edits).filter(
    ([name, { from, to }]) => !isSameFormValue(from, to) || isSameFormValue(stored[name], to),
  );
  return { ...stored, ...Object.fromEntries(activeEdits.map(([name, { to }]) => [name, to])) };
}

/** The names of edited elements that someone else has meanwhile saved with a different value. */
export const conflictsIn = (stored: FormValues, edits: Edits) =>
  Object.entries(edits)
    .filter(([name, { from, to }]) => {
      const isEditedHere = !isSameFormValue(from, to);
      const isEditedElsewhere = !isSameFormValue(stored[name], from);
      return isEditedHere && isEditedElsewhere && !isSameFormValue(stored[name], to);
    })
    .map(([name]) => name);
