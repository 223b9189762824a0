import type { RecordSelection } from "../../api/schemas.ts";
import { hasRoleAtLeast } from "../../model/accounts/roles.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import type { Change } from "../../model/records/record.ts";
import { Forbidden } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { writeAsStaff } from "../access/staff-writes.ts";
import { isHeldBackByImport } from "../import/origin.ts";
import { requireObligations } from "../profiles/obligations.ts";
import { loadAncestry, loadPhysicalImages } from "../records/read/graph.ts";
import { loadSelection } from "../records/staff/search.ts";
import { describeCount } from "../records/write/edit.ts";
import { withdrawnIdsOf, withdrawnImagesOf } from "./withdrawn-images.ts";

export async function listWithdrawnImages(staff: StaffContext, { selection }: { selection: RecordSelection }) {
  const selected = await loadSelection(staff, selection);
  const items = selected.filter(({ kind }) => kind === "item");
  return withdrawnImagesOf(staff.catalogue.store.db, items);
}

/**
 * Approves the records, their originals and scans, and the drafts above them, as one batch. It lifts no restriction.
 * What an import held back stays a draft, unless it is the one record that was asked for. An original or scan
 * that someone withdrew stays one too, unless it is selected or named in `republish`.
 */
export async function publishAsStaff(
  staff: StaffContext,
  { selection, republish }: { selection: RecordSelection; republish: string[] },
) {
  if (!hasRoleAtLeast(staff.user.role, "editor")) throw new Forbidden(problem("only-editor-approves"));
  const { db } = staff.catalogue.store;
  const selected = await loadSelection(staff, selection);
  const onlyId = "ids" in selection && selection.ids.length === 1 ? selection.ids[0] : undefined;
  const staysDraft = (record: Change) => !record.approved && record.id !== onlyId && isHeldBackByImport(record);
  const records = selected.filter((record) => !staysDraft(record));
  const known = await loadAncestry(db, records);
  const ancestors = records.flatMap((record) => ancestorsOf(record, known));
  const all = [...ancestors, ...records, ...(await loadPhysicalImages(db, records))];
  const drafts = new Map(all.filter(({ approved }) => !approved).map((record) => [record.id, record]));
  const heldBack = new Set([...selected, ...drafts.values()].filter(staysDraft).map(({ id }) => id));
  const leftOut = await withdrawnIdsOf(db, records);
  for (const id of [...republish, ...selected.map((record) => record.id)]) leftOut.delete(id);
  const changes = [...drafts.values()]
    .filter(({ id }) => !heldBack.has(id) && !leftOut.has(id))
    .map((record) => ({ ...record, approved: true }));
  await requireObligations(staff.catalogue, changes, changes);
  const label = `Published ${describeCount(records)}`;
  const batch = await writeAsStaff(staff, { kind: "bulk edit", label }, changes);
  return { batch, count: records.length, heldBack: heldBack.size, leftOut: leftOut.size };
}
