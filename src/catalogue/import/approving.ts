// `--approve` stops at what a collection's profile asks for.
import type { Change } from "../../model/records/record.ts";
import { summarised, type Warning } from "../../model/records/warnings.ts";
import { recordsBy } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { draftsWhereUnmet } from "../profiles/obligations.ts";
import { isSame } from "./merge.ts";
import { APPROVED } from "./origin.ts";

/** Without the note of this approval, so that a later import may approve the completed record. */
function asNeverApproved(change: Change, stored: Change | undefined): Change {
  if (!change.origin || stored?.origin?.digests[APPROVED]) return change;
  const { [APPROVED]: _, ...digests } = change.origin.digests;
  return { ...change, origin: { ...change.origin, digests } };
}

/** The changes to write, and what each record that stays a draft lacks. A change that only approved one is dropped. */
export async function withinObligations(catalogue: Catalogue, wanted: readonly Change[], unwritten: readonly Change[]) {
  const { changes, unmet } = await draftsWhereUnmet(catalogue, wanted, unwritten);
  const stored = new Map((await recordsBy(catalogue.store.db, "id", [...unmet.keys()])).map((each) => [each.id, each]));
  const kept = changes.flatMap((change) => {
    if (!unmet.has(change.id)) return [change];
    const before = stored.get(change.id);
    const isIdle = before && before.parent === change.parent && isSame(before.document, change.document);
    return isIdle ? [] : [asNeverApproved(change, before)];
  });
  return { changes: kept, unmet };
}

export const staysDraft = (missing: readonly Warning[]) => `stays a draft: ${summarised(missing).join(". ")}`;
