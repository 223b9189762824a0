import type { RecordVersion } from "../../../api/review.ts";
import { adjustmentsOf } from "../../../model/adjustments/changes.ts";
import { fieldsOf, linksOf, omitValues } from "../../../model/elements/walk.ts";
import { mergedIntoOf } from "../../../model/records/lookup-keys.ts";
import type { Change } from "../../../model/records/record.ts";
import { labelOf } from "../../../model/records/summary.ts";
import { isSameJson, validateDocument } from "../../../model/records/validate.ts";
import { problem } from "../../../problems/problem.ts";
import { NotFound, Refusal, StaleRevision } from "../../../problems/refusal.ts";
import { batchById, revisionsOf } from "../../../store/history.ts";
import { recordById } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";
import { requireReadable } from "../../access/read-access.ts";
import { findForeignRecords, stripForeignNotes, withoutOthersAuthors } from "../../access/shared-record-owners.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { writeAsStaff } from "../../access/staff-writes.ts";
import { redirectLinks } from "../../authorities/redirect-links.ts";
import { diffRecords, loadReferences } from "./diff.ts";
import { validateDocumentInput } from "./edit.ts";

const withoutAutomatic = ({ kind, document }: Change) =>
  omitValues(kind, document, (_value, { automatic }) => !!automatic);

/** A version's adjustments were made for its scan, so they are not restored onto one that has replaced it. */
function restorableAdjustments(version: Change, present: Change) {
  const isSameScan = isSameJson(fieldsOf(version.document).stored, fieldsOf(present.document).stored);
  return adjustmentsOf(isSameScan ? version : present);
}

async function readableHistory(staff: StaffContext, id: string) {
  const [record] = await requireReadable(staff, [id]);
  const revisions = await withoutOthersAuthors(staff, await revisionsOf(staff.catalogue.store.db, [record.n]));
  return { record, revisions: await stripForeignNotes(staff, revisions) };
}

export async function listVersions(
  staff: StaffContext,
  { id, offset, limit }: { id: string; offset: number; limit: number },
) {
  const { record, revisions } = await readableHistory(staff, id);
  const newestFirst = revisions.reverse();
  const names = await loadReferences(staff, newestFirst.slice(offset, offset + limit + 1));
  const present = newestFirst[0] && withoutAutomatic(newestFirst[0]);
  const versions: RecordVersion[] = [];
  for (const [position, each] of newestFirst.slice(offset, offset + limit).entries()) {
    versions.push({
      revision: each.revision,
      author: each.author,
      at: each.at,
      by: (await batchById(staff.catalogue.store.db, each.batch))?.kind ?? "save",
      differences: diffRecords(newestFirst[offset + position + 1], each, names),
      restorable:
        !isSameJson(withoutAutomatic(each), present) ||
        !isSameJson(restorableAdjustments(each, record), adjustmentsOf(record)),
    });
  }
  return { total: newestFirst.length, versions };
}

/** An old version may name records that have since been merged, or put in the bin. */
async function updateStaleLinks(db: Db, old: Change, present: Change): Promise<Change> {
  const currentLinks = new Set(linksOf(present.kind, present.document).map((link) => link.value));
  const successors = new Map<string, string>();
  for (const { value } of linksOf(old.kind, old.document).filter((link) => !currentLinks.has(link.value))) {
    const visited = new Set([value]);
    for (const id of visited) {
      const target = await recordById(db, id);
      const next = target && mergedIntoOf(target);
      if (next) visited.add(next);
      else if (target?.removed) {
        throw new Refusal(problem("revision-links-to-bin", { label: labelOf(target) }));
      } else if (id !== value) successors.set(value, id);
    }
  }
  return redirectLinks(old, successors);
}

export async function restoreRevisionAsStaff(
  staff: StaffContext,
  { id, to, revision }: { id: string; to: number; revision: number },
) {
  const { record, revisions } = await readableHistory(staff, id);
  if (record.revision !== revision) throw new StaleRevision(id, revision, record.revision);
  const version = revisions.find((each) => each.revision === to);
  if (!version) throw new NotFound(problem("no-such-revision", { label: labelOf(record), revision: to }));
  const typed = { ...version, document: withoutAutomatic(version) } as Change;
  const old = await updateStaleLinks(staff.catalogue.store.db, typed, record);
  const hiddenFlags = (await findForeignRecords(staff, [record])).has(id) ? (["staffOnly"] as const) : [];
  const described = validateDocumentInput(record.kind, fieldsOf(old.document), record.document, [...hiddenFlags]);
  const document = validateDocument(record.kind, { ...described, adjustments: restorableAdjustments(version, record) });
  const changes = isSameJson(document, record.document) ? [] : [{ ...record, document } as Change];
  const label = `Restored revision ${to} of ${labelOf(record)}`;
  return { batch: await writeAsStaff(staff, { kind: "save", label }, changes), count: changes.length };
}
