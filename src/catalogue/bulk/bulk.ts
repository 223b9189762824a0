// A bulk edit is planned twice, alike: for the preview, and again to be written in one transaction.
import { carriedOver } from "../../model/accounts/automatic.ts";
import type { BulkPreview, BulkRequest } from "../../model/api/bulk.ts";
import { elementsAlong } from "../../model/elements/reference.ts";
import { fieldsOf } from "../../model/elements/walk.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import { labelOf } from "../../model/records/naming.ts";
import { same } from "../../model/records/validate.ts";
import { Refusal } from "../../model/refusal.ts";
import type { Stored } from "../../store/records.ts";
import { requireObligations } from "../profiles/obligations.ts";
import { authorise, writeAs } from "../staff/authorise.ts";
import { differencesBetween, namesAround } from "../staff/differences.ts";
import { keptByOthers, lessOthersNotes, withoutStaffOnly } from "../staff/keepers.ts";
import { ChangedSincePreview, sealOf } from "../staff/previewed.ts";
import type { Staff } from "../staff/staff.ts";
import { check } from "../write/check.ts";
import { withDocument } from "../write/edit.ts";
import { type Editor, editedPartOf, editorFor } from "./edits.ts";
import { targetsOf } from "./targets.ts";

const SAMPLES = 8;

/** What another institute keeps in a shared record is neither searched nor changed. */
function edited(record: Stored, editor: Editor, isForeign: boolean): Stored {
  try {
    if (!isForeign) return withDocument(record, editor(record.document));
    const typed = fieldsOf(editor(withoutStaffOnly(record).document));
    return withDocument(record, carriedOver(["staffOnly"], record.kind, record.document, typed));
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`"${labelOf(record)}": ${error.message}. Nothing was saved.`) : error;
  }
}

async function plan(staff: Staff, { selection, edits, parent, approved }: BulkRequest) {
  const withImages = approved === true || edits.some(({ of }) => of !== undefined);
  const { kind, records, images, ofKind } = await targetsOf(staff, selection, withImages);
  const foreign = await keptByOthers(staff, records);
  const before = new Map([...records, ...images].map((record) => [record.id, record]));
  const after = new Map(before);
  const facts: unknown[] = [edits, parent, approved];
  const change = (targets: Stored[], factOf: (record: Stored) => unknown, work: (record: Stored) => Stored) => {
    for (const record of targets) {
      facts.push([record.id, factOf(foreign.has(record.id) ? withoutStaffOnly(record) : record)]);
      after.set(record.id, work(after.get(record.id) ?? record));
    }
  };
  for (const edit of edits) {
    const [targets, editor] = [ofKind(edit.of), editorFor(edit.of ?? kind, edit)];
    change(
      targets,
      (record) => editedPartOf(record.kind, record.document, edit),
      (record) => edited(record, editor, foreign.has(record.id)),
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
  const changes = [...after.values()].filter((record) => !same(record, before.get(record.id)));
  const approving = changes.filter((record) => record.approved && !before.get(record.id)?.approved);
  return { kind, selected: records.length, before, changes, approving, seen: sealOf(facts) };
}

async function requireWritable(staff: Staff, changes: Stored[], approving: Stored[]): Promise<void> {
  await authorise(staff, changes);
  await check(staff.catalogue.store.db, changes, new Map());
  await requireObligations(staff.catalogue, approving, changes);
}

export async function previewBulk(staff: Staff, request: BulkRequest): Promise<BulkPreview> {
  const { selected, before, changes, approving, seen } = await plan(staff, request);
  await requireWritable(staff, changes, approving);
  const spacing = Math.max(1, changes.length / SAMPLES);
  const spread = Array.from({ length: SAMPLES }, (_, at) => changes[Math.floor(at * spacing)] ?? []).flat();
  const fresh = await lessOthersNotes(staff, spread);
  const old = await lessOthersNotes(
    staff,
    spread.flatMap(({ id }) => before.get(id) ?? []),
  );
  const names = await namesAround(staff, [...old, ...fresh]);
  const samples = fresh.map((record, at) => ({
    record: referenceTo(old[at] ?? record),
    differences: differencesBetween(old[at], record, names),
  }));
  return { selected, changing: changes.length, samples, seen };
}

export async function applyBulk(staff: Staff, request: BulkRequest & { seen: string }) {
  const { kind, changes, approving, seen } = await plan(staff, request);
  if (seen !== request.seen) throw new ChangedSincePreview();
  if (approving.length > 0) await requireWritable(staff, changes, approving);
  const touched = new Set([
    ...request.edits.map(({ of = kind, path }) => (path && elementsAlong(of, path)?.[0]?.label) ?? "Text"),
    ...(request.parent === undefined ? [] : ["Place in the hierarchy"]),
    ...(request.approved === undefined ? [] : ["Status"]),
  ]);
  const label = `Edited in bulk: ${[...touched].join(", ")}`;
  return { batch: await writeAs(staff, { kind: "bulk edit", label }, changes), count: changes.length };
}
