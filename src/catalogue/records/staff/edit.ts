import type { SavedRecord } from "../../../api/records.ts";
import {
  carryOverFlaggedValues,
  type ElementFlag,
  firstChangedFlaggedElement,
} from "../../../model/accounts/protected-values.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import type { Kind } from "../../../model/elements/kinds.ts";
import { Refusal, StaleRevision } from "../../../problems/refusal.ts";
import { authorise } from "../../access/authorise.ts";
import { readableIdsAmong, requireReadable } from "../../access/read-access.ts";
import { findForeignRecords } from "../../access/shared-record-owners.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { writingAs } from "../../access/staff-writes.ts";
import { createRecord, type Saved, updateRecord } from "../write/edit.ts";
import { getRecordAsStaff } from "./views.ts";

type DocumentInput = Readonly<Record<string, unknown>>;

/** A person's document, made valid. It keeps what the program wrote in the old one, and may not alter that. */
export function validateDocumentInput(
  kind: Kind,
  typed: DocumentInput,
  old: Document = {},
  hiddenMarks: ElementFlag[] = [],
): Document {
  const document = carryOverFlaggedValues(["automatic", ...hiddenMarks], kind, old, typed);
  const altered = firstChangedFlaggedElement("automatic", kind, old, document);
  if (altered) throw new Refusal(`${altered} is written by the program and cannot be set.`);
  return document;
}

/** A warning about a shared code ends in the other record's id. */
const recordIdInMessage = (message: string) => message.match(/ of ([0-9a-z]{16})$/)?.[1];

async function toSaveResponse(staff: StaffContext, { batch, record, warnings }: Saved): Promise<SavedRecord> {
  const readableIds = await readableIdsAmong(
    staff,
    warnings.flatMap(({ message }) => recordIdInMessage(message) ?? []),
    "read",
  );
  const visibleWarnings = warnings.filter(({ message }) => {
    const other = recordIdInMessage(message);
    return other === undefined || readableIds.has(other);
  });
  return { ...(await getRecordAsStaff(staff, record.id)), batch, warnings: visibleWarnings };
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
