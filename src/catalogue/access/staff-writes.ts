// The one path by which records are written on behalf of a member of staff.
import type { Change } from "../../model/records/record.ts";
import type { Catalogue } from "../catalogue.ts";
import { requireConfirmed } from "../publishing/confirmation.ts";
import { Batch, type BatchOptions } from "../records/write/batch.ts";
import type { WritePolicy } from "../records/write/write-policy.ts";
import { type AccessRule, authorise, authoriseImport } from "./authorise.ts";
import type { StaffContext } from "./staff-context.ts";

const policyFor = (staff: StaffContext, rule: AccessRule): WritePolicy => ({
  user: staff.user,
  authorise: (changes, pending) => rule(staff, changes, pending),
  requireConfirmed: (changes, kind) => requireConfirmed(staff, changes, kind),
});

/**
 * The catalogue to write through for this person. In one transaction, each step is authorised by `rule`, checked for
 * what it newly publishes, written, and recorded as theirs.
 *
 * The checks read on the store's reading connection. There is one writer at a time, so they see exactly the state
 * that the step is about to change.
 */
export const writingAs = (staff: StaffContext, rule: AccessRule = authorise): Catalogue =>
  staff.catalogue.withWritePolicy(policyFor(staff, rule));

/** `writingAs`, with the rule for imports and harvests. */
export function importingAs(staff: StaffContext, onBatchStarted?: WritePolicy["onBatchStarted"]): Catalogue {
  const importer = staff.publishConfirmation === undefined ? staff.user : undefined;
  return staff.catalogue.withWritePolicy({ ...policyFor(staff, authoriseImport), onBatchStarted, importer });
}

/** Writes the changes as a batch of one step. Returns its id, or null if there were no changes. */
export const writeAsStaff = (
  staff: StaffContext,
  options: Pick<BatchOptions, "kind" | "label" | "undoes">,
  changes: readonly Change[],
) => new Batch(writingAs(staff), options).finish(changes);
