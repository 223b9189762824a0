import { deleteResolvedSuggestions, forgetSendersBefore, hasExpired } from "../../store/suggestions.ts";
import type { Catalogue } from "../catalogue.ts";
import { HOUR_MS, suggestionLimits } from "./submit.ts";

/** Erases suggestions that were settled long ago, and senders' addresses that no longer count towards a limit. */
export async function eraseOldSuggestions({ store, now }: Catalogue): Promise<void> {
  const ago = (time: number) => new Date(now().getTime() - time).toISOString();
  const before = { settled: ago(suggestionLimits.keptDays * 24 * HOUR_MS), sent: ago(HOUR_MS) };
  // Asked first, so that usually there is no need to wait for another writer.
  if (!(await hasExpired(store.db, before))) return;
  await store.write(async (db) => {
    await deleteResolvedSuggestions(db, before.settled);
    await forgetSendersBefore(db, before.sent);
  });
}
