// An import writes many steps that nobody can list beforehand. So each is authorised inside its own transaction.
import { isShared } from "../../model/accounts/roles.ts";
import type { Change } from "../../model/records/record.ts";
import { insertBatchUser, userOfBatch } from "../../store/accounts/authorship.ts";
import { revisionsAfter, type StoredRevision } from "../../store/history.ts";
import { lastChange } from "../../store/put.ts";
import type { Store } from "../../store/store.ts";
import { Catalogue } from "../catalogue.ts";
import { authorise } from "../staff/authorise.ts";
import type { Staff } from "../staff/staff.ts";

const changeOf = ({ id, kind, parent, document, approved, removed, origin, revision }: StoredRevision) =>
  ({ id, kind, parent, document, approved, removed, origin, revision: revision - 1 }) as Change;

/**
 * An import approves the names, terms and acquisitions that it adds, which shows nothing until a public record uses
 * them. So adding those, and taking them back, needs no editor.
 */
function asJudged(change: Change): Change[] {
  if (!isShared(change.kind) && change.kind !== "acquisition") return [change];
  return change.removed ? [] : [{ ...change, approved: change.approved && change.revision > 0 }];
}

/** The catalogue, such that a step which this person may not make is rolled back, and one that they may is theirs. */
export function guardedFor(staff: Staff, onBatch: (batch: string) => void): Catalogue {
  const { store, folder, now } = staff.catalogue;
  const write: Store["write"] = async (work) => {
    let claimed: string | undefined;
    const result = await store.write(async (db) => {
      const before = await lastChange(db);
      const done = await work(db);
      const revisions = await revisionsAfter(db, before, (await lastChange(db)) - before);
      const batch = revisions[0]?.batch;
      if (!batch) return done;
      // It reads on the other connection, and so sees the catalogue as it was before this step.
      await authorise(staff, revisions.map(changeOf).flatMap(asJudged));
      if (!(await userOfBatch(db, batch))) {
        await insertBatchUser(db, batch, staff.user.id);
        claimed = batch;
      }
      return done;
    });
    if (claimed) onBatch(claimed);
    return result;
  };
  const rehearse: Store["rehearse"] = (changes, unwritten) => authorise(staff, changes.flatMap(asJudged), unwritten);
  return new Catalogue(folder, { ...store, write, rehearse }, now);
}
