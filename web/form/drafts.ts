// Typed text is kept in the browser from the first key until it is saved.
import { z } from "zod";
import { learnNames, namesUsedIn } from "./names.ts";
import { alike, type Values } from "./values.ts";

/** For each element that was typed in: the value that it had then, and the one that it has now. */
export type Edits = Readonly<Record<string, { from?: unknown; to?: unknown }>>;

const kept = z.object({
  edits: z.record(z.string(), z.object({ from: z.unknown().optional(), to: z.unknown().optional() })),
  names: z.array(z.object({ id: z.string(), label: z.string() })),
});

/** A tab's own copy comes first, so that two tabs on one record do not take each other's text at a reload. */
const shelves = () => [sessionStorage, localStorage];

export function readDraft(key: string): Edits {
  try {
    const { edits, names } = kept.parse(
      JSON.parse(
        shelves()
          .map((shelf) => shelf.getItem(key))
          .find(Boolean) ?? "",
      ),
    );
    learnNames(names);
    return edits;
  } catch {
    return {};
  }
}

/** Gives false where the browser refuses to keep it. */
export function keepDraft(key: string, edits: Edits): boolean {
  try {
    if (Object.values(edits).some(({ from, to }) => !alike(from, to))) {
      for (const shelf of shelves()) shelf.setItem(key, JSON.stringify({ edits, names: namesUsedIn(edits) }));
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
export function withEdits(stored: Values, edits: Edits): Values {
  const live = Object.entries(edits).filter(([name, { from, to }]) => !alike(from, to) || alike(stored[name], to));
  return { ...stored, ...Object.fromEntries(live.map(([name, { to }]) => [name, to])) };
}

/** The elements that someone else has changed too, and differently. */
export const clashesIn = (stored: Values, edits: Edits) =>
  Object.entries(edits)
    .filter(([name, { from, to }]) => !alike(from, to) && !alike(stored[name], from) && !alike(stored[name], to))
    .map(([name]) => name);
