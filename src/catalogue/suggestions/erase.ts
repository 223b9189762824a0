// What visitors leave behind is kept only as long as it is needed.

import { deleteResolvedSuggestions, forgetSendersBefore, hasExpired } from "../../store/suggestions.ts";
import type { Catalogue } from "../catalogue.ts";
import { finishErasuresIfIdle } from "../erasure/finish.ts";
import { logError } from "../log.ts";
import { eraseExpiredRegistrations } from "../owners/registration.ts";
import { eraseOldRequests } from "../requests/erase.ts";
import { HOUR_MS, suggestionLimits } from "./submit.ts";

/** Erases suggestions that were settled long ago, and senders' addresses that no longer count towards a limit. */
async function eraseSuggestions({ store, now }: Catalogue): Promise<void> {
  const ago = (time: number) => new Date(now().getTime() - time).toISOString();
  const before = { settled: ago(suggestionLimits.keptDays * 24 * HOUR_MS), sent: ago(HOUR_MS) };
  // Asked first, so that usually there is no need to wait for another writer.
  if (!(await hasExpired(store.db, before))) return;
  await store.write(async (db) => {
    await deleteResolvedSuggestions(db, before.settled);
    await forgetSendersBefore(db, before.sent);
  });
}

export async function eraseExpired(catalogue: Catalogue): Promise<void> {
  await eraseSuggestions(catalogue);
  await eraseOldRequests(catalogue);
  await eraseExpiredRegistrations(catalogue);
}

/** Erases now and each hour, so that it does not wait for the next suggestion. */
export function startErasing(catalogue: Catalogue) {
  async function erase() {
    await eraseExpired(catalogue).catch(logError);
    await finishErasuresIfIdle(catalogue).catch(logError);
  }
  let latest = erase();
  const timer = setInterval(() => {
    latest = erase();
  }, HOUR_MS).unref();
  return {
    async stop() {
      clearInterval(timer);
      await latest;
    },
  };
}
