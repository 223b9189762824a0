import type { RecordSelection } from "../../api/schemas.ts";
import { hasRoleAtLeast } from "../../model/accounts/roles.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import { Forbidden } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { writeAsStaff } from "../access/staff-writes.ts";
import { requireObligations } from "../profiles/obligations.ts";
import { loadAncestry, loadPhysicalImages } from "../records/read/graph.ts";
import { loadSelection } from "../records/staff/search.ts";
import { describeCount } from "../records/write/edit.ts";

/** Approves the records, their originals and scans, and the drafts above them, as one batch. It lifts no restriction. */
export async function publishAsStaff(staff: StaffContext, { selection }: { selection: RecordSelection }) {
  if (!hasRoleAtLeast(staff.user.role, "editor")) throw new Forbidden(problem("only-editor-approves"));
  const { db } = staff.catalogue.store;
  const records = await loadSelection(staff, selection);
  const known = await loadAncestry(db, records);
  const ancestors = records.flatMap((record) => ancestorsOf(record, known));
  const all = [...ancestors, ...records, ...(await loadPhysicalImages(db, records))];
  const drafts = new Map(all.filter(({ approved }) => !approved).map((record) => [record.id, record]));
  const changes = [...drafts.values()].map((record) => ({ ...record, approved: true }));
  await requireObligations(staff.catalogue, changes, changes);
  const label = `Published ${describeCount(records)}`;
  return { batch: await writeAsStaff(staff, { kind: "bulk edit", label }, changes), count: records.length };
}
