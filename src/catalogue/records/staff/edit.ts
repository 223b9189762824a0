import type { SavedRecord } from "../../../api/records.ts";
import {
  carryOverFlaggedValues,
  type ElementFlag,
  firstChangedFlaggedElement,
} from "../../../model/accounts/protected-values.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import type { Kind } from "../../../model/elements/kinds.ts";
import { type Warning, warningProblem } from "../../../model/records/warnings.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal, StaleRevision } from "../../../problems/refusal.ts";
import { authorise } from "../../access/authorise.ts";
import { readableIdsAmong, requireReadable } from "../../access/read-access.ts";
import { findForeignRecords } from "../../access/shared-record-owners.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { writingAs } from "../../access/staff-writes.ts";
import { createRecord, type Saved, updateRecord } from "../write/edit.ts";
import { getRecordAsStaff } from "./views.ts";

type DocumentInput = Readonly<Record<string, unknown>>;

/** Validates a document that a person sent. Automatic values, and those with `hiddenFlags`, are kept from the old one. */
export function validateDocumentInput(
  kind: Kind,
  typed: DocumentInput,
  old: Document = {},
  hiddenFlags: ElementFlag[] = [],
): Document {
  const document = carryOverFlaggedValues(["automatic", ...hiddenFlags], kind, old, typed);
  const altered = firstChangedFlaggedElement("automatic", kind, old, document);
  if (altered) throw new Refusal(problem("element-automatic", { element: altered }));
  return document;
}

/** Drops the warning about a duplicate code if the user may not read the other record. */
export async function filterWarnings(staff: StaffContext, warnings: Warning[]): Promise<SavedRecord["warnings"]> {
  const visible: SavedRecord["warnings"] = [];
  for (const warning of warnings) {
    const { code, params, message } = warningProblem(warning);
    if (code === "code-in-use") {
      const readableIds = await readableIdsAmong(staff, [String(params.other)], "read");
      if (readableIds.size === 0) continue;
    }
    visible.push({ field: warning.field, code, params, message });
  }
  return visible;
}

async function toSaveResponse(staff: StaffContext, { batch, record, warnings }: Saved): Promise<SavedRecord> {
  return { ...(await getRecordAsStaff(staff, record.id)), batch, warnings: await filterWarnings(staff, warnings) };
}

export async function createAsStaff(
  staff: StaffContext,
  wanted: { kind: Kind; parent: string | null; document: DocumentInput },
) {
  const record = { ...wanted, document: validateDocumentInput(wanted.kind, wanted.document) };
  return toSaveResponse(staff, await createRecord(writingAs(staff), record));
}

export async function updateAsStaff(
  staff: StaffContext,
  { id, revision, ...edit }: { id: string; revision: number; document: DocumentInput },
) {
  const [current] = await requireReadable(staff, [id]);
  if (current.revision !== revision) throw new StaleRevision(id, revision, current.revision);
  const isForeign = (await findForeignRecords(staff, [current])).has(id);
  const document = validateDocumentInput(current.kind, edit.document, current.document, isForeign ? ["staffOnly"] : []);
  const saved = await updateRecord(writingAs(staff), { id, revision, document });
  // A save that changes nothing writes nothing, but must not look allowed to someone who may not edit the record.
  if (saved.batch === null) await authorise(staff, [current]);
  return toSaveResponse(staff, saved);
}
