import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { recordsAddedBy } from "../../store/accounts/authorship.ts";
import { recordById, recordsBy } from "../../store/records.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { ownerSettingsOf, requireOwnInstitute } from "./service.ts";

export const MEGABYTE = 1_000_000;
const MAX_RECORDS = 2000;

/** What was discarded or replaced counts too, until an administrator erases it. */
export async function loadUsage({ catalogue, user }: StaffContext) {
  const { db } = catalogue.store;
  const { service } = await requireOwnInstitute(db, user);
  const records = await recordsBy(db, "n", [...(await recordsAddedBy(db, user.id))]);
  const sizes = records.map((record) => (record.kind === "digital-file" ? (record.document.bytes ?? 0) : 0));
  const used = sizes.reduce((sum, size) => sum + size, 0);
  return { records, bytes: { used, quota: ownerSettingsOf(await recordById(db, service)).quota * MEGABYTE } };
}

export async function requireRoomForRecords({ catalogue, user }: StaffContext): Promise<void> {
  const { size } = await recordsAddedBy(catalogue.store.db, user.id);
  if (size >= MAX_RECORDS) throw new Refusal(problem("owner-has-too-many-records"));
}

export async function requireRoomForBytes(staff: StaffContext, bytes: number): Promise<void> {
  const { used, quota } = (await loadUsage(staff)).bytes;
  if (used + bytes > quota) throw new Refusal(problem("owner-quota-reached", { megabytes: quota / MEGABYTE }));
}
