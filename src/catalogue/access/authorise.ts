// What a member of staff may write. `writingAs` applies these rules to each write, and previews call them directly.

import { describeAccessWidening } from "../../model/accounts/access-widening.ts";
import { firstChangedFlaggedElement } from "../../model/accounts/protected-values.ts";
import { hasRoleAtLeast, isSharedKind, type Role, roleToChange, roleToCreate } from "../../model/accounts/roles.ts";
import { linksOf } from "../../model/elements/walk.ts";
import type { CatalogueRecord, Change } from "../../model/records/record.ts";
import { labelOf } from "../../model/records/summary.ts";
import { Forbidden } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal, StaleRevision } from "../../problems/refusal.ts";
import { addedByAmong } from "../../store/accounts/authorship.ts";
import { recordsBy, type StoredRecord } from "../../store/records.ts";
import { loadAncestry } from "../records/read/graph.ts";
import { checkChanges, parentAndRestrictionSources } from "../records/write/check-integrity.ts";
import type { PendingKinds } from "../records/write/write-policy.ts";
import { foreignPrivateActors } from "./private-actors.ts";
import { requireReadable } from "./read-access.ts";
import { findForeignRecords } from "./shared-record-owners.ts";
import type { StaffContext } from "./staff-context.ts";

/** Refuses unless this person may make all these changes together. */
export type AccessRule = (staff: StaffContext, changes: readonly Change[], pending: PendingKinds) => Promise<void>;

const referencedIds = (record: CatalogueRecord) => [
  ...(record.parent === null ? [] : [record.parent]),
  ...linksOf(record.kind, record.document).map((link) => link.value),
];

/** Gives a test of whether they may change each of these records, which they may read. */
export async function loadEditCheck(
  { catalogue, user }: StaffContext,
  records: readonly StoredRecord[],
): Promise<(record: StoredRecord) => boolean> {
  const own = user.role === "contributor" ? await addedByAmong(catalogue.store.db, user.id, records) : undefined;
  return ({ n, kind, approved }) => {
    if (!hasRoleAtLeast(user.role, roleToChange(kind))) return false;
    // A contributor changes only their own drafts.
    return own === undefined || (own.has(n) && !approved);
  };
}

function checkRole(
  { user }: StaffContext,
  change: Change,
  old: StoredRecord | undefined,
  editable: (record: StoredRecord) => boolean,
) {
  const label = labelOf(old ?? change);
  if (change.kind === "institute" && (!old || change.removed)) {
    throw new Forbidden(problem("institute-not-editable"));
  }
  const { role } = user;
  if (old && !editable(old)) throw new Forbidden(problem("role-cannot-change", { role, label }));
  if (!old && !hasRoleAtLeast(role, roleToCreate(change.kind)))
    throw new Forbidden(problem("role-cannot-add", { role, label }));
  if (hasRoleAtLeast(user.role, "editor")) return;
  if (change.approved !== (old?.approved ?? false))
    throw new Forbidden(problem("only-editor-approves-record", { label }));
  if (old?.approved && old.removed !== change.removed) {
    throw new Forbidden(problem("only-editor-removes-approved", { label }));
  }
}

/** Anyone may correct a shared record's description. The rest is for the institute that added it. */
function checkOthersRecord(old: StoredRecord, change: Change): void {
  const label = labelOf(old);
  if (change.approved !== old.approved) throw new Forbidden(problem("only-owner-approves", { label }));
  if (change.removed !== old.removed) throw new Forbidden(problem("only-owner-removes", { label }));
  const element = firstChangedFlaggedElement("staffOnly", old.kind, old.document, change.document);
  if (element) throw new Forbidden(problem("only-owner-sets", { label, element }));
}

async function checkAccessNotWidened(
  { catalogue }: StaffContext,
  changes: readonly Change[],
  before: Map<string, StoredRecord>,
  pending: PendingKinds,
) {
  const { db } = catalogue.store;
  // The walk up the new hierarchy would not end if the changes made a circle.
  await checkChanges(db, changes, pending);
  const above = await recordsBy(db, "id", changes.flatMap(parentAndRestrictionSources));
  const stored = await loadAncestry(db, [...above, ...before.values()]);
  const changed = new Map(changes.map((change) => [change.id, change]));
  const graph = { get: (id: string) => changed.get(id) ?? stored.get(id) };
  // A dry run cannot tell what restricts a record that hangs on an unwritten one, so that is left to the real run.
  const isUnknown = (record?: CatalogueRecord): boolean =>
    record !== undefined &&
    parentAndRestrictionSources(record).some((id) => pending.has(id) || isUnknown(graph.get(id)));
  for (const record of changes) {
    if (pending.size > 0 && isUnknown(record)) continue;
    const old = before.get(record.id);
    const widening =
      old && describeAccessWidening({ record: old, graph: stored }, { record, graph }, catalogue.today());
    if (widening) throw new Forbidden(problem("only-editor-widens-access", { widening, label: labelOf(record) }));
  }
}

/** The usual `AccessRule`. */
export async function authorise(
  staff: StaffContext,
  changes: readonly Change[],
  pending: PendingKinds = new Map(),
): Promise<void> {
  const existing = changes.flatMap(({ id, revision }) => (revision > 0 ? [id] : []));
  const storedRecords = existing.length > 0 ? await requireReadable(staff, existing) : [];
  const before = new Map(storedRecords.map((record) => [record.id, record]));
  const editable = await loadEditCheck(staff, storedRecords);
  const changed = new Set(changes.map(({ id }) => id));
  const foreign = await findForeignRecords(staff, storedRecords);
  const newReferences = new Set<string>();
  const newParents = new Set<string>();
  for (const change of changes) {
    const old = before.get(change.id);
    // Judged against a newer revision, the change would seem to undo someone else's edit.
    if (old && old.revision !== change.revision) throw new StaleRevision(old.id, change.revision, old.revision);
    checkRole(staff, change, old, editable);
    if (old && foreign.has(old.id)) checkOthersRecord(old, change);
    const known = old ? referencedIds(old) : [];
    for (const id of referencedIds(change)) {
      const isWrittenHere = changed.has(id) || pending.has(id);
      if (!isWrittenHere && !known.includes(id)) newReferences.add(id);
    }
    if (change.parent !== null && change.parent !== old?.parent) newParents.add(change.parent);
  }
  // An undo, or the import of an export, may link to an actor whom another institute has made private. That shows only the name.
  const privateActors = newReferences.size > 0 ? await foreignPrivateActors(staff) : [];
  for (const { id } of privateActors) newReferences.delete(id);
  const targets = newReferences.size > 0 ? await requireReadable(staff, [...newReferences], "name") : [];
  const binned = targets.find(({ id, removed }) => removed && newParents.has(id));
  if (binned) throw new Refusal(problem("parent-in-bin", { label: labelOf(binned) }));
  if (!hasRoleAtLeast(staff.user.role, "editor")) await checkAccessNotWidened(staff, changes, before, pending);
}

/**
 * An import approves the names, terms and acquisitions that it adds, which shows nothing until a public record uses
 * them. So adding those, and taking them back, needs no editor.
 */
function withoutImportApproval(change: Change): Change[] {
  if (!isSharedKind(change.kind) && change.kind !== "acquisition") return [change];
  if (change.removed) return [];
  return [change.revision === 0 ? { ...change, approved: false } : change];
}

/** For imports, harvests and starter terms. */
export const authoriseImport: AccessRule = (staff, changes, pending) =>
  authorise(staff, changes.flatMap(withoutImportApproval), pending);

/** The uploader answers for the records that are added. The gaps that a scan's metadata fills are not their edits. */
export const authoriseUpload: AccessRule = (staff, changes, pending) => {
  const added = changes.filter(({ revision }) => revision === 0);
  return authoriseImport(staff, added, pending);
};

/** For a use case that chooses the records itself and may follow links into other institutes, such as a merge of names. */
export const requireRole =
  (needed: Role): AccessRule =>
  async ({ user }) => {
    if (!hasRoleAtLeast(user.role, needed)) throw new Forbidden(problem("role-too-low", { needed, role: user.role }));
  };
