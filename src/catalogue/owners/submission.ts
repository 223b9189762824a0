// What an owner types is kept in the record's staff-only `submission`, as the texts of the fields that they changed.
// It reaches the record's own elements, and the shared names and terms, only when an editor publishes it.
import type { FieldTexts } from "../../api/owners.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import type { Change } from "../../model/records/record.ts";
import { isSameJson } from "../../model/records/validate.ts";
import { Forbidden } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import { deleteMail } from "../../store/mail.ts";
import type { Db } from "../../store/tables.ts";
import type { AccessRule } from "../access/authorise.ts";
import { requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { writingAs } from "../access/staff-writes.ts";
import { queueMail } from "../mail/outbox.ts";
import { staffMail } from "../mail/staff-words.ts";
import { Batch } from "../records/write/batch.ts";
import { withDocument } from "../records/write/edit.ts";

type StoredSubmission = Document<"item">["submission"];

export const submissionOf = ({ document }: Change): StoredSubmission =>
  "submission" in document ? document.submission : undefined;

export const withSubmission = <Record extends Change>(record: Record, submission: StoredSubmission) =>
  withDocument(record, { ...record.document, submission });

export const proposedTextsOf = (record: Change): FieldTexts =>
  Object.fromEntries((submissionOf(record)?.fields ?? []).map(({ name = "", text = "" }) => [name, text]));

/** Only those that differ are kept, so that publishing leaves alone what an editor has changed in the others. */
export const changedFields = (proposed: FieldTexts, stored: FieldTexts) =>
  Object.entries(proposed).flatMap(([name, text]) => (text === stored[name] ? [] : [{ name, text }]));

/** A change takes it out of the editors' queue. One that was sent back keeps its note until it is submitted again. */
export function reopened(record: Change): StoredSubmission {
  const submission = submissionOf(record);
  return { ...submission, state: submission?.state === "returned" ? "returned" : "draft" };
}

export function reviewStateOf(record: Change) {
  const { state = null, note = null } = submissionOf(record) ?? {};
  return { state, note, isPublic: record.approved };
}

/** Unlike other contributors, an owner may write the `submission` of an approved record. They approve nothing. */
const authoriseOwner: AccessRule = async (staff, changes) => {
  const storedIds = changes.flatMap(({ id, revision }) => (revision > 0 ? [id] : []));
  const stored = storedIds.length > 0 ? await requireReadable(staff, storedIds, "name") : [];
  for (const change of changes) {
    const old = stored.find(({ id }) => id === change.id);
    // A stale change is refused as such, after this.
    if (old && old.revision !== change.revision) continue;
    const keepsApproval = change.approved === (old?.approved ?? false);
    const keepsPublicContent = !old?.approved || isSameJson(publicPartOf(old), publicPartOf(change));
    const showsMore = change.kind === "institute" && change.document.showsDetails && !showsDetails(old);
    if (!keepsApproval || !keepsPublicContent || showsMore) throw new Forbidden(problem("only-editor-approves"));
  }
};

const showsDetails = (record: Change | undefined) => record?.kind === "institute" && record.document.showsDetails;

function publicPartOf({ parent, removed, document }: Change) {
  const elements = Object.entries(document).filter(([name]) => name !== "submission" && name !== "showsDetails");
  return { parent, removed, document: Object.fromEntries(elements) };
}

export const writeAsOwner = (
  staff: StaffContext,
  label: string,
  changes: readonly Change[],
  alongside?: (db: Db) => Promise<unknown>,
) => new Batch(writingAs(staff, authoriseOwner), { kind: "save", label }).finish(changes, alongside);

/** A notice about this owner that has not left yet is replaced, so that many submissions make few messages. */
export async function notifyEditors(db: Db, { catalogue, user }: StaffContext): Promise<void> {
  const notice = { about: user.institute, kind: "new submission" } as const;
  await deleteMail(db, notice);
  const link = "/staff/review/owners";
  await queueMail(db, catalogue.now(), { ...notice, institute: user.institute, link, write: staffMail.newSubmission });
}
