// An import writes many steps that nobody can list beforehand. So each is authorised inside its own transaction.
import { isSharedKind } from "../../model/accounts/roles.ts";
import type { Change } from "../../model/records/record.ts";
import { insertBatchUser, userOfBatch } from "../../store/accounts/authorship.ts";
import { revisionsAfter, type StoredRevision } from "../../store/history.ts";
import type { Store } from "../../store/store.ts";
import { lastChange } from "../../store/write-records.ts";
import { Catalogue } from "../catalogue.ts";
import { authorise } from "./authorise.ts";
import type { StaffContext } from "./staff-context.ts";

const revisionToChange = ({ id, kind, parent, document, approved, removed, origin, revision }: StoredRevision) =>
  ({ id, kind, parent, document, approved, removed, origin, revision: revision - 1 }) as Change;

/**
 * An import approves the names, terms and acquisitions that it adds, which shows nothing until a public record uses
 * them. So adding those, and taking them back, needs no editor.
 */
function changesToAuthorise(change: Change): Change[] {
  if (!isSharedKind(change.kind) && change.kind !== "acquisition") return [change];
  return change.removed ? [] : [{ ...change, approved: change.approved && change.revision > 0 }];
}

/** The catalogue, such that a step which this person may not make is rolled back, and one that they may is theirs. */
export function withAuthorisedWrites(staff: StaffContext, onBatch: (batch: string) => void): Catalogue {
  const { store, folder, now } = staff.catalogue;
  const write: Store["write"] = async (work) => {
    let ownedBatch: string | undefined;
    const result = await store.write(async (db) => {
      const before = await lastChange(db);
      const done = await work(db);
      const revisions = await revisionsAfter(db, before, (await lastChange(db)) - before);
      const batch = revisions[0]?.batch;
      if (!batch) return done;
      // It reads on the other connection, and so sees the catalogue as it was before this step.
      await authorise(staff, revisions.map(revisionToChange).flatMap(changesToAuthorise));
      if (!(await userOfBatch(db, batch))) {
        await insertBatchUser(db, batch, staff.user.id);
        ownedBatch = batch;
      }
      return done;
    });
    if (ownedBatch) onBatch(ownedBatch);
    return result;
  };
  const authoriseDryRun: Store["authoriseDryRun"] = (changes, unwritten) =>
    authorise(staff, changes.flatMap(changesToAuthorise), unwritten);
  return new Catalogue(folder, { ...store, write, authoriseDryRun }, now);
}
