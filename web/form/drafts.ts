// Typed text is kept in the browser from the first key until it is saved.
import { z } from "zod";
import { cacheLabels, labelsUsedIn } from "./label-cache.ts";
import { type FormValues, isSameFormValue } from "./values.ts";

/** For each element that was typed in: the value that it had then, and the one that it has now. */
export type Edits = Readonly<Record<string, { from?: unknown; to?: unknown }>>;

const storedDraftSchema = z.object({
  edits: z.record(z.string(), z.object({ from: z.unknown().optional(), to: z.unknown().optional() })),
  names: z.array(z.object({ id: z.string(), label: z.string() })),
});

/** A tab's own copy comes first, so that two tabs on one record do not take each other's text at a reload. */
const storages = () => [sessionStorage, localStorage];

export function readDraft(key: string): Edits {
  try {
    const { edits, names } = storedDraftSchema.parse(
      JSON.parse(
        storages()
          .map((storage) => storage.getItem(key))
          .find(Boolean) ?? "",
      ),
    );
    cacheLabels(names);
    return edits;
  } catch {
    return {};
  }
}

/** Gives false where the browser refuses to keep it. */
export function saveDraft(key: string, edits: Edits): boolean {
  try {
    if (Object.values(edits).some(({ from, to }) => !isSameFormValue(from, to))) {
      for (const storage of storages()) storage.setItem(key, JSON.stringify({ edits, names: labelsUsedIn(edits) }));
    } else {
      const own = sessionStorage.getItem(key);
      if (own === null || localStorage.getItem(key) === own) localStorage.removeItem(key);
      sessionStorage.removeItem(key);
    }
    return true;
  } catch {
    return false;
  }
}

/** The stored values with the edits on top. An element that was typed in and changed back follows the store again. */
export function withEdits(stored: FormValues, edits: Edits): FormValues {
  const live = Object.entries(edits).filter(
    ([name, { from, to }]) => !isSameFormValue(from, to) || isSameFormValue(stored[name], to),
  );
  return { ...stored, ...Object.fromEntries(live.map(([name, { to }]) => [name, to])) };
}

/** The elements that someone else has changed too, and differently. */
export const conflictsIn = (stored: FormValues, edits: Edits) =>
  Object.entries(edits)
    .filter(
      ([name, { from, to }]) =>
        !isSameFormValue(from, to) && !isSameFormValue(stored[name], from) && !isSameFormValue(stored[name], to),
    )
    .map(([name]) => name);
