// What visitors leave behind is kept only as long as it is needed.
import type { Catalogue } from "./catalogue.ts";
import { finishErasuresIfIdle } from "./erasure/finish.ts";
import { logError } from "./log.ts";
import { eraseExpiredRegistrations } from "./owners/registration.ts";
import { repeatEvery } from "./repeat.ts";
import { eraseOldRequests } from "./requests/erase.ts";
import { eraseOldSuggestions } from "./suggestions/erase.ts";

const INTERVAL_MS = 3_600_000;

export async function eraseExpired(catalogue: Catalogue): Promise<void> {
  await eraseOldSuggestions(catalogue);
  await eraseOldRequests(catalogue);
  await eraseExpiredRegistrations(catalogue);
}

/** Erases now and each hour, and finishes any erasure that was interrupted. */
export const startErasing = (catalogue: Catalogue) =>
  repeatEvery(INTERVAL_MS, async () => {
    await eraseExpired(catalogue).catch(logError);
    await finishErasuresIfIdle(catalogue);
  });
