// Taking back a slip of one's own shows the public nothing that it did not see a moment ago.
import { userOfBatch } from "../../store/accounts/authorship.ts";
import { batchById, firstChangeOfBatch, revisionsAfter, revisionsOf } from "../../store/history.ts";
import type { StoredRecord } from "../../store/records.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { Scenario } from "./exposure.ts";

/** After this long, a value that was taken off is no longer taken to be known to the public. */
const RECENT_MS = 30 * 60_000;
const MAX_REVISIONS_SINCE = 5000;

/** The catalogue as it was just before an edit of this person's. Undefined for an old one, an import or an upload. */
export async function scenarioJustBefore({ catalogue, user }: StaffContext, id: string): Promise<Scenario | undefined> {
  const { db } = catalogue.store;
  const [batch, firstChange] = [await batchById(db, id), await firstChangeOfBatch(db, id)];
  if (!batch || batch.kind === "import" || firstChange === undefined) return undefined;
  const isRecent = catalogue.now().getTime() - Date.parse(batch.startedAt) < RECENT_MS;
  if (!isRecent || (await userOfBatch(db, id)) !== user.id) return undefined;

  const since = await revisionsAfter(db, firstChange - 1, MAX_REVISIONS_SINCE + 1);
  if (since.length > MAX_REVISIONS_SINCE) return undefined;
  // A record that was made since counts as one in the bin, which the public does not get.
  const states = new Map<string, StoredRecord>(since.map((made) => [made.id, { ...made, removed: true }]));
  for (const revision of await revisionsOf(db, [...new Set(since.map(({ n }) => n))])) {
    if (revision.change < firstChange) states.set(revision.id, revision);
  }
  return new Scenario(catalogue, states);
}
