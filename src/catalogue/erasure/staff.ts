// An administrator erases their own institute's records, those of the owners that it looks after, and the names that it added.
import { labelOf } from "../../model/records/summary.ts";
import { Forbidden } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import { requireRole } from "../access/authorise.ts";
import { filterReadable, requireReadable } from "../access/read-access.ts";
import { findForeignRecords, instituteOfBatch } from "../access/shared-record-owners.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { ownersInCareOf } from "../owners/service.ts";
import { type ErasureRequest, type ErasureRights, eraseRecords, previewErasure } from "./erase.ts";
import { hasUnfinishedErasure } from "./finish.ts";
import { erasureNotes } from "./notes.ts";
import type { ErasureSelection } from "./selection.ts";

async function rightsOf(staff: StaffContext, { ids = [] }: ErasureSelection): Promise<ErasureRights> {
  const { catalogue, user } = staff;
  // First, so that no other refusal tells of a record that they may not see.
  if (ids.length > 0) await requireReadable(staff, ids);
  return {
    institute: user.institute,
    readable: (records) => filterReadable(staff, records),
    isOwnBatch: async (batch) => (await instituteOfBatch(catalogue.store.db, batch)) === user.institute,
    async authorise(records) {
      const readable = new Set(await filterReadable(staff, [...records]));
      const foreign = await findForeignRecords(staff, records);
      const refused = records.find((record) => !readable.has(record) || foreign.has(record.id));
      if (!refused) return;
      const label = readable.has(refused) ? labelOf(refused) : problem("another-institutes-record");
      throw new Forbidden(problem("erasure-of-foreign-record", { label }));
    },
  };
}

export const previewErasureAsStaff = async (staff: StaffContext, selection: ErasureSelection) =>
  previewErasure(staff.catalogue, selection, await rightsOf(staff, selection));

export async function eraseAsStaff(staff: StaffContext, request: ErasureRequest) {
  const { catalogue, user } = staff;
  // Not `writingAs`: an empty record in the bin makes nothing public, so there is nothing to confirm.
  const authorise = requireRole("administrator");
  const writing = catalogue.withWritePolicy({
    user,
    authorise: (changes, pending) => authorise(staff, changes, pending),
  });
  return eraseRecords(writing, request, await rightsOf(staff, request));
}

export async function listErasures(
  { catalogue, user }: StaffContext,
  { offset, limit }: { offset: number; limit: number },
) {
  const { db } = catalogue.store;
  const institutes = [null, user.institute, ...(await ownersInCareOf(db, user.institute)).map(({ id }) => id)];
  const notes = (await erasureNotes(db)).filter(({ institute }) => institutes.includes(institute));
  return {
    total: notes.length,
    notes: notes.slice(offset, offset + limit),
    isUnfinished: await hasUnfinishedErasure(db),
  };
}
