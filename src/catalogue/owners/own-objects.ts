// What an owner does with their daguerreotypes.

import type { FieldTexts, OwnObject } from "../../api/owners.ts";
import { isSameJson } from "../../model/records/validate.ts";
import { Forbidden } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound, Refusal } from "../../problems/refusal.ts";
import type { Requirement } from "../../standards/approval-requirements.ts";
import { ownerFields } from "../../standards/daguerreobase/owner-form.ts";
import { childrenOfKind, type StoredRecord } from "../../store/records.ts";
import { filterReadable, requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { loadPhotographMaker } from "../cards/new-photograph.ts";
import { buildRecord, withDocument } from "../records/write/edit.ts";
import { retryOnStaleRevision } from "../records/write/retry.ts";
import { loadObjectForms, type ObjectForms } from "./object-form.ts";
import { ownPageOf } from "./page.ts";
import { loadUsage, requireRoomForRecords } from "./quota.ts";
import { requireOwnInstitute } from "./service.ts";
import { changedFields, notifyEditors, proposedTextsOf, reopened, withSubmission, writeAsOwner } from "./submission.ts";

export async function loadOwnObject(
  staff: StaffContext,
  id: string,
): Promise<{ item: StoredRecord; forms: ObjectForms }> {
  const { db } = staff.catalogue.store;
  await requireOwnInstitute(db, staff.user);
  const [item] = await requireReadable(staff, [id]);
  if (item.kind !== "item" || item.removed) throw new NotFound(problem("no-such-record", { id }));
  return { item, forms: await loadObjectForms(db, [item]) };
}

export async function getOwnObject(staff: StaffContext, id: string): Promise<OwnObject> {
  const { item, forms } = await loadOwnObject(staff, id);
  return forms.formOf(item);
}

export async function getOwnHome(staff: StaffContext) {
  const { db } = staff.catalogue.store;
  const { institute } = await requireOwnInstitute(db, staff.user);
  const { records, bytes } = await loadUsage(staff);
  const added = records.filter(({ kind, removed }) => kind === "item" && !removed);
  const items = (await filterReadable(staff, added)).sort((a, b) => b.n - a.n);
  const { formOf } = await loadObjectForms(db, items);
  return { page: ownPageOf(institute), objects: items.map(formOf), bytes };
}

export async function addOwnObject(staff: StaffContext): Promise<OwnObject> {
  const { db } = staff.catalogue.store;
  const { institute } = await requireOwnInstitute(db, staff.user);
  const collections = await childrenOfKind(db, institute.id, "collection");
  const collection = collections.find(({ removed }) => !removed);
  if (!collection) throw new Forbidden(problem("not-for-owners"));
  const item = buildRecord({ kind: "item", parent: collection.id, document: { submission: { state: "draft" } } });
  const blank = (await loadPhotographMaker(staff, [item]))(item);
  // The standard asks for an identification, which few private owners have.
  const photograph = withDocument(blank, { ...blank.document, code: `D-${item.id.slice(-6).toUpperCase()}` });
  await writeAsOwner(staff, "Began a description", [item, photograph], () => requireRoomForRecords(staff));
  return getOwnObject(staff, item.id);
}

/** "Housing: Window size: Height" is asked for in the field "Window size". */
function labelInForm(requirement: Requirement): Requirement {
  if (typeof requirement !== "string") return requirement;
  const isLabel = (text: string) => ownerFields.some(({ label }) => label === text);
  return [requirement, ...requirement.split(": ")].find(isLabel) ?? requirement;
}

function requireSubmittable({ photographs, isPublic }: OwnObject, unmet: Requirement[], changedCount: number): void {
  if (unmet.length > 0) {
    const fields = [...new Set(unmet.map(labelInForm))];
    throw new Refusal(problem("submission-incomplete", { fields }));
  }
  const hasChanges = changedCount > 0 || photographs.some(({ isNew }) => isNew);
  if (isPublic && !hasChanges) throw new Refusal(problem("submission-unchanged"));
}

export async function saveOwnObject(staff: StaffContext, edit: { id: string; fields: FieldTexts; submit: boolean }) {
  await retryOnStaleRevision(async () => {
    const { item, forms } = await loadOwnObject(staff, edit.id);
    const fields = changedFields({ ...proposedTextsOf(item), ...edit.fields }, forms.storedTextsOf(item));
    const changed = withSubmission(item, { ...reopened(item), fields });
    const form = forms.formOf(changed);
    if (!edit.submit) {
      const isChanged = !isSameJson(proposedTextsOf(changed), proposedTextsOf(item));
      return isChanged && writeAsOwner(staff, `Edited ${form.label}`, [changed]);
    }
    requireSubmittable(form, forms.unmetRequirementsOf(changed), fields.length);
    const submitted = withSubmission(item, { state: "submitted", fields });
    if (isSameJson(submitted, item)) return false;
    return writeAsOwner(staff, `Submitted ${form.label}`, [submitted], (db) => notifyEditors(db, staff));
  });
  return getOwnObject(staff, edit.id);
}

/** `id` is that of an item or of one of its photographs. */
export async function discardOwn(staff: StaffContext, id: string): Promise<void> {
  await retryOnStaleRevision(async () => {
    const [record] = await requireReadable(staff, [id]);
    const isPhotograph = record.kind === "digital-file";
    const { item } = await loadOwnObject(staff, isPhotograph ? (record.parent ?? id) : id);
    if (record.approved) throw new Forbidden(problem("owner-cannot-discard"));
    const changes = isPhotograph ? [withSubmission(item, reopened(item))] : [];
    await writeAsOwner(staff, "Discarded a draft", [...changes, { ...record, removed: true }]);
  });
}
