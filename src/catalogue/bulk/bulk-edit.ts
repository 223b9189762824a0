// A bulk edit is planned once for the preview, and again in the same way when it is written.

import type { BulkEdit, BulkPreview, BulkRequest } from "../../api/bulk.ts";
import type { CardEdit } from "../../api/cards.ts";
import { carryOverFlaggedValues } from "../../model/accounts/protected-values.ts";
import { isPhysicalKind } from "../../model/elements/kinds.ts";
import { elementsOnPath } from "../../model/elements/reference.ts";
import { fieldsOf } from "../../model/elements/walk.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import { newId } from "../../model/records/id.ts";
import type { Change } from "../../model/records/record.ts";
import { codeOf, labelAmong, labelOf } from "../../model/records/summary.ts";
import { isSameJson } from "../../model/records/validate.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { cardField } from "../../standards/card/fields.ts";
import { recordsBy } from "../../store/records.ts";
import { authorise } from "../access/authorise.ts";
import { findForeignRecords, stripForeignNotes, withoutStaffOnly } from "../access/shared-record-owners.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { writingAs } from "../access/staff-writes.ts";
import { linkScansTo, missingPhotographs } from "../cards/new-photograph.ts";
import { loadCardPlanner } from "../cards/plan.ts";
import { authoriseWithStarterTerms, TypedNameResolver } from "../cards/typed-names.ts";
import { requireObligations } from "../profiles/obligations.ts";
import { withdrawnIdsOf } from "../publishing/withdrawn-images.ts";
import { loadPhysicalImages } from "../records/read/graph.ts";
import { diffRecords, loadReferences } from "../records/staff/diff.ts";
import { ChangedSincePreview, previewFingerprint } from "../records/staff/preview-fingerprint.ts";
import { Batch, newBatchIdentity } from "../records/write/batch.ts";
import { checkChanges } from "../records/write/check-integrity.ts";
import { withDocument } from "../records/write/edit.ts";
import { createEditor, type DocumentEditor, valuesEditedBy } from "./edits.ts";
import { loadBulkTargets } from "./targets.ts";
import { withTypedNamesResolved } from "./typed-names.ts";

const PREVIEW_SAMPLE_COUNT = 8;

/** The staff-only elements of another institute's shared record are neither searched nor changed. */
function applyEditor(record: Change, editor: DocumentEditor, isForeign: boolean): Change {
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

/** An edit that gives the items' photographs a value makes one for each item that has none. */
const needsPhotographs = (edit: BulkEdit) => edit.of === "photograph" && (edit.op === "set" || edit.op === "add");

async function planCardEdits(
  staff: StaffContext,
  items: Change[],
  fields: CardEdit["fields"],
  names: TypedNameResolver,
) {
  const planner = await loadCardPlanner(staff, items, names);
  const changes: Change[] = [];
  for (const item of items) changes.push(...(await planner.plan(item, { fields })));
  const edited = Object.keys(fields).map(cardField);
  const seen = items.map((item) => [item.id, edited.map((field) => field.read(planner.stored.cardOf(item)))]);
  return { changes, seen };
}

async function planBulkEdit(staff: StaffContext, request: BulkRequest, batch: string) {
  const { selection, edits, card, parent, approved } = request;
  const withImages = approved === true || card !== undefined || edits.some(({ of }) => of !== undefined);
  const { kind, records, images, ofKind } = await loadBulkTargets(staff, selection, withImages);
  const foreign = await findForeignRecords(staff, records);
  const names = new TypedNameResolver(staff.catalogue, staff.user.institute, batch);
  const cardEdits = card && (await planCardEdits(staff, ofKind("item"), card, names));
  const madeByCard = cardEdits?.changes.filter(({ revision }) => revision === 0) ?? [];
  const blanks = edits.some(needsPhotographs)
    ? await missingPhotographs(staff, records, [...images, ...madeByCard])
    : [];
  const newPhotographs = [...madeByCard, ...blanks];
  const before = new Map<string, Change>([...records, ...images, ...blanks].map((record) => [record.id, record]));
  const after = new Map([...before, ...(cardEdits?.changes.map((record) => [record.id, record] as const) ?? [])]);
  const fingerprintParts: unknown[] = [edits, parent, approved, card, cardEdits?.seen];
  const change = (
    targets: Change[],
    fingerprintPartOf: (record: Change) => unknown,
    work: (record: Change) => Change,
  ) => {
    for (const record of targets) {
      // A photograph that is yet to be made gets another id each time that the edit is planned.
      const id = record.revision === 0 ? record.parent : record.id;
      const part =
        record.revision === 0 || fingerprintPartOf(foreign.has(record.id) ? withoutStaffOnly(record) : record);
      fingerprintParts.push([id, part]);
      after.set(record.id, work(after.get(record.id) ?? record));
    }
  };
  for (const edit of edits) {
    const targets = [...ofKind(edit.of), ...(edit.of === "photograph" ? newPhotographs : [])];
    const editor = createEditor(edit.of ?? kind, await withTypedNamesResolved(edit, edit.of ?? kind, names));
    change(
      targets,
      (record) => valuesEditedBy(record.kind, record.document, edit),
      (record) => applyEditor(record, editor, foreign.has(record.id)),
    );
  }
  const isChanged = (record: Change) => !isSameJson(record, before.get(record.id));
  const described = newPhotographs.flatMap(({ id }) => after.get(id) ?? []).filter(isChanged);
  const editedImages = images.map((image) => after.get(image.id) ?? image);
  for (const scan of linkScansTo(described, editedImages)) after.set(scan.id, scan);
  if (parent !== undefined) {
    change(
      records,
      (record) => record.parent,
      (record) => ({ ...record, parent }),
    );
  }
  if (approved !== undefined) {
    const withdrawn = request.keepWithdrawn ? await withdrawnIdsOf(staff.catalogue.store.db, records) : undefined;
    const imagesAlong = images.filter(({ id }) => !withdrawn?.has(id));
    // Approval publishes the whole record, so any change to it counts. It takes an item's physical images along.
    change(
      approved ? [...records, ...imagesAlong, ...described] : records,
      (record) => (approved ? record.revision : record.approved),
      (record) => ({ ...record, approved }),
    );
  }
  const changes = [...after.values()].filter(isChanged);
  // A new photograph of an approved item is approved with it, and has no obligations of its own to meet yet.
  const approving = approved ? changes.filter((record) => record.approved && !before.get(record.id)?.approved) : [];
  const newNames = changes.length > 0 ? names.made : [];
  const seen = previewFingerprint(fingerprintParts);
  return { kind, selected: records.length, before, changes, newNames, approving, seen };
}

async function requireWritable(staff: StaffContext, changes: Change[], approving: Change[]): Promise<void> {
  await authorise(staff, changes);
  await checkChanges(staff.catalogue.store.db, changes, new Map());
  await requireObligations(staff.catalogue, approving, changes);
}

export async function previewBulkEdit(staff: StaffContext, request: BulkRequest): Promise<BulkPreview> {
  const { selected, before, changes, newNames, approving, seen } = await planBulkEdit(staff, request, newId());
  await requireWritable(staff, [...newNames.map((name) => ({ ...name, approved: false })), ...changes], approving);
  const spacing = Math.max(1, changes.length / PREVIEW_SAMPLE_COUNT);
  const sampled = Array.from(
    { length: PREVIEW_SAMPLE_COUNT },
    (_, at) => changes[Math.floor(at * spacing)] ?? [],
  ).flat();
  const updated = await stripForeignNotes(staff, sampled);
  const stored = sampled.flatMap(({ id }) => before.get(id) ?? []);
  const old = await stripForeignNotes(staff, stored);
  const known = await loadReferences(staff, [...old, ...updated]);
  const toBeMade = [...newNames, ...changes.filter(({ revision }) => revision === 0)];
  const names = new Map([...known, ...toBeMade.map((record) => [record.id, referenceTo(record)] as const)]);
  const { db } = staff.catalogue.store;
  const storedIds = stored.map(({ id }) => id);
  const images = await loadPhysicalImages(db, await recordsBy(db, "id", storedIds));
  const samples = updated.map((record) => {
    const was = record.revision > 0 ? old.find(({ id }) => id === record.id) : { ...record, document: {} };
    // A photograph or scan without a code is known by its item.
    const item = isPhysicalKind(record.kind) && !codeOf(record) && before.get(record.parent ?? "");
    const reference = { ...referenceTo(was ?? record), label: labelAmong(item || (was ?? record), images) };
    return { record: reference, differences: diffRecords(was, record, names) };
  });
  return { selected, changing: changes.length, samples, seen };
}

export async function applyBulkEdit(staff: StaffContext, request: BulkRequest & { seen: string }) {
  const identity = newBatchIdentity(staff.catalogue);
  const { kind, changes, newNames, approving, seen } = await planBulkEdit(staff, request, identity.id);
  const all = [...newNames, ...changes];
  if (seen !== request.seen) throw new ChangedSincePreview();
  if (approving.length > 0) await requireWritable(staff, all, approving);
  const touched = new Set([
    ...Object.keys(request.card ?? {}).map((name) => cardField(name).label),
    ...request.edits.map(({ of = kind, path }) => (path && elementsOnPath(of, path)?.[0]?.label) ?? "Text"),
    ...(request.parent === undefined ? [] : ["Place in the hierarchy"]),
    ...(request.approved === undefined ? [] : ["Status"]),
  ]);
  const label = `Edited in bulk: ${[...touched].join(", ")}`;
  const batch = new Batch(
    writingAs(staff, authoriseWithStarterTerms(newNames)),
    { kind: "bulk edit", label },
    identity,
  );
  return { batch: await batch.finish(all), count: changes.length };
}
