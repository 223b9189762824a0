import { historyFingerprint } from "../../../store/changes.ts";
import { lastChange } from "../../../store/write-records.ts";
import type { Catalogue } from "../../catalogue.ts";

/**
 * Gives a text that differs whenever what the public reader gives may differ: after any write to a record (settings
 * and profiles are records too), on a new day, when restrictions may end, and in a catalogue with another history.
 */
export function createPublicVersion(catalogue: Catalogue): () => Promise<string> {
  const { db } = catalogue.store;
  let known: { change: number; history: string | undefined } | undefined;
  return async () => {
    const change = await lastChange(db);
    if (known?.change !== change) known = { change, history: await historyFingerprint(db, change) };
    return `${change} ${known.history} ${catalogue.today()}`;
  };
}
