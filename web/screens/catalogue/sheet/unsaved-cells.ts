// The texts of cells that are being saved or were refused. They are kept outside the table, to outlast a new search or
// a visit to another screen.
import { useSyncExternalStore } from "react";

interface UnsavedText {
  text: string;
  isRefused?: boolean;
}

let texts: ReadonlyMap<string, UnsavedText> = new Map();
const listeners = new Set<() => void>();

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useUnsavedCells = () => useSyncExternalStore(subscribe, () => texts);

export function changeUnsavedCells(change: (copy: Map<string, UnsavedText>) => void): void {
  const copy = new Map(texts);
  change(copy);
  texts = copy;
  for (const listener of listeners) listener();
}
