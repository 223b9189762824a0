import { daysAfter, detailsKeptDays } from "../../model/requests.ts";
import { eraseRequests, requestsToErase } from "../../store/requests.ts";
import type { Catalogue } from "../catalogue.ts";

/** Erases visitors' details when their time is up. What was granted stays on record. */
export async function eraseOldRequests({ store, now }: Catalogue): Promise<void> {
  const before = {
    answered: daysAfter(now(), -detailsKeptDays.answered).toISOString(),
    unanswered: daysAfter(now(), -detailsKeptDays.unanswered).toISOString(),
  };
  // Asked first, so that usually there is no need to wait for another writer.
  if ((await requestsToErase(store.db, before)).length === 0) return;
  await store.write(async (db) => eraseRequests(db, await requestsToErase(db, before)));
}
