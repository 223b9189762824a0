// A bulk edit is planned once for the preview, and again in the same way when it is written.

import type { BulkPreview, BulkRequest } from "../../api/bulk.ts";
import { carryOverFlaggedValues } from "../../model/accounts/protected-values.ts";
import { elementsOnPath } from "../../model/elements/reference.ts";
import { fieldsOf } from "../../model/elements/walk.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import { labelOf } from "../../model/records/summary.ts";
import { isSameJson } from "../../model/records/validate.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { StoredRecord } from "../../store/records.ts";
import { authorise } from "../access/authorise.ts";
import { findForeignRecords, stripForeignNotes, withoutStaffOnly } from "../access/shared-record-owners.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { writeAsStaff } from "../access/staff-writes.ts";
import { requireObligations } from "../profiles/obligations.ts";
import { diffRecords, loadReferences } from "../records/staff/diff.ts";
import { ChangedSincePreview, previewFingerprint } from "../records/staff/preview-fingerprint.ts";
import { checkChanges } from "../records/write/check-integrity.ts";
import { withDocument } from "../records/write/edit.ts";
import { createEditor, type DocumentEditor, valuesEditedBy } from "./edits.ts";
import { loadBulkTargets } from "./targets.ts";

const PREVIEW_SAMPLE_COUNT = 8;

/** The staff-only elements of another institute's shared record are neither searched nor changed. */
function applyEditor(record: StoredRecord, editor: DocumentEditor, isForeign: boolean): StoredRecord {
  try {
    if (!isForeign) return withDocument(record, editor(record.document));
    const typed = fieldsOf(editor(withoutStaffOnly(record).document));
    return withDocument(record, carryOverFlaggedValues(["staffOnly"], record.kind, record.document, typed));
  } catch (error) {
    throw error instanceof Refusal
      ? new Refusal(problem("bulk-edit-invalid", { label: labelOf(record), cause: error.problem }))
      : error;
  }
}

async function planBulkEdit(staff: StaffContext, { selection, edits, parent, approved }: BulkRequest) {
  const withImages = approved === true || edits.some(({ of }) => of !== undefined);
  const { kind, records, images, ofKind } = await loadBulkTargets(staff, selection, withImages);
  const foreign = await findForeignRecords(staff, records);
  const before = new Map([...records, ...images].map((record) => [record.id, record]));
  const after = new Map(before);
  const fingerprintParts: unknown[] = [edits, parent, approved];
  const change = (
    targets: StoredRecord[],
    fingerprintPartOf: (record: StoredRecord) => unknown,
    work: (record: StoredRecord) => StoredRecord,
  ) => {
    for (const record of targets) {
      fingerprintParts.push([record.id, fingerprintPartOf(foreign.has(record.id) ? withoutStaffOnly(record) : record)]);
      after.set(record.id, work(after.get(record.id) ?? record));
    }
  };
  for (const edit of edits) {
    const [targets, editor] = [ofKind(edit.of), createEditor(edit.of ?? kind, edit)];
    change(
      targets,
      (record) => valuesEditedBy(record.kind, record.document, edit),
      (record) => applyEditor(record, editor, foreign.has(record.id)),
    );
  }
  if (parent !== undefined) {
    change(
      records,
      (record) => record.parent,
      (record) => ({ ...record, parent }),
    );
  }
  if (approved !== undefined) {
    // Approval publishes the whole record, so any change to it counts. It takes an item's physical images along.
    change(
      approved ? [...records, ...images] : records,
      (record) => (approved ? record.revision : record.approved),
      (record) => ({ ...record, approved }),
    );
  }
  const changes = [...after.values()].filter((record) => !isSameJson(record, before.get(record.id)));
  const approving = changes.filter((record) => record.approved && !before.get(record.id)?.approved);
  return { kind, selected: records.length, before, changes, approving, seen: previewFingerprint(fingerprintParts) };
}

async function requireWritable(staff: StaffContext, changes: StoredRecord[], approving: StoredRecord[]): Promise<void> {
  await authorise(staff, changes);
  await checkChanges(staff.catalogue.store.db, changes, new Map());
  await requireObligations(staff.catalogue, approving, changes);
}

export async function previewBulkEdit(staff: StaffContext, request: BulkRequest): Promise<BulkPreview> {
  const { selected, before, changes, approving, seen } = await planBulkEdit(staff, request);
  await requireWritable(staff, changes, approving);
  const spacing = Math.max(1, changes.length / PREVIEW_SAMPLE_COUNT);
  const sampled = Array.from(
    { length: PREVIEW_SAMPLE_COUNT },
    (_, at) => changes[Math.floor(at * spacing)] ?? [],
  ).flat();
  const updated = await stripForeignNotes(staff, sampled);
  const old = await stripForeignNotes(
    staff,
    sampled.flatMap(({ id }) => before.get(id) ?? []),
  );
  const names = await loadReferences(staff, [...old, ...updated]);
  const samples = updated.map((record, at) => ({
    record: referenceTo(old[at] ?? record),
    differences: diffRecords(old[at], record, names),
  }));
  return { selected, changing: changes.length, samples, seen };
}

export async function applyBulkEdit(staff: StaffContext, request: BulkRequest & { seen: string }) {
  const { kind, changes, approving, seen } = await planBulkEdit(staff, request);
  if (seen !== request.seen) throw new ChangedSincePreview();
  if (approving.length > 0) await requireWritable(staff, changes, approving);
  const touched = new Set([
    ...request.edits.map(({ of = kind, path }) => (path && elementsOnPath(of, path)?.[0]?.label) ?? "Text"),
    ...(request.parent === undefined ? [] : ["Place in the hierarchy"]),
    ...(request.approved === undefined ? [] : ["Status"]),
  ]);
  const label = `Edited in bulk: ${[...touched].join(", ")}`;
  return { batch: await writeAsStaff(staff, { kind: "bulk edit", label }, changes), count: changes.length };
}
