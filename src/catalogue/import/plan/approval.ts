// An import does not approve a record that lacks what its collection's profile requires.
import type { Change } from "../../../model/records/record.ts";
import { recordsBy } from "../../../store/records.ts";
import type { Catalogue } from "../../catalogue.ts";
import { unapproveIncomplete } from "../../profiles/obligations.ts";
import { APPROVED_MARKER } from "../origin.ts";
import { isSameValue } from "./three-way-merge.ts";

/** Without the note of this approval, so that a later import may approve the completed record. */
function clearApprovalMarker(change: Change, stored: Change | undefined): Change {
  if (!change.origin || stored?.origin?.digests[APPROVED_MARKER]) return change;
  const { [APPROVED_MARKER]: _, ...digests } = change.origin.digests;
  return { ...change, origin: { ...change.origin, digests } };
}

/** The changes to write, and what each record that stays a draft lacks. A change that only approved one is dropped. */
export async function keepIncompleteAsDrafts(
  catalogue: Catalogue,
  wanted: readonly Change[],
  pending: readonly Change[],
) {
  const { changes, unmet } = await unapproveIncomplete(catalogue, wanted, pending);
  const stored = new Map((await recordsBy(catalogue.store.db, "id", [...unmet.keys()])).map((each) => [each.id, each]));
  const kept = changes.flatMap((change) => {
    if (!unmet.has(change.id)) return [change];
    const before = stored.get(change.id);
    const isUnchanged = before && before.parent === change.parent && isSameValue(before.document, change.document);
    return isUnchanged ? [] : [clearApprovalMarker(change, before)];
  });
  return { changes: kept, unmet };
}
