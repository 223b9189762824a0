import { alteredElement, carriedOver, type Mark } from "../../model/accounts/automatic.ts";
import type { SavedRecord } from "../../model/api/records.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import type { Change } from "../../model/records/record.ts";
import { Refusal, StaleRevision } from "../../model/refusal.ts";
import { createRecord, draftOf, type Saved, updateRecord, withDocument } from "../write/edit.ts";
import { authorise } from "./authorise.ts";
import { keptByOthers } from "./keepers.ts";
import { idsInReach, requireInReach } from "./reach.ts";
import { authorOf, claim, type Staff } from "./staff.ts";
import { openRecord } from "./views.ts";

type Typed = Readonly<Record<string, unknown>>;

/** A person's document, made valid. It keeps what the program wrote in the old one, and may not alter that. */
export function typedDocument(kind: Kind, typed: Typed, old: Document = {}, unseen: Mark[] = []): Document {
  const document = carriedOver(["automatic", ...unseen], kind, old, typed);
  const altered = alteredElement("automatic", kind, old, document);
  if (altered) throw new Refusal(`${altered} is written by the program and cannot be set.`);
  return document;
}

/** A warning about a shared code ends in the other record's id. */
const otherRecordIn = (message: string) => message.match(/ of ([0-9a-z]{16})$/)?.[1];

async function answer(staff: Staff, { batch, record, warnings }: Saved): Promise<SavedRecord> {
  await claim(staff, batch);
  const reached = await idsInReach(
    staff,
    warnings.flatMap(({ message }) => otherRecordIn(message) ?? []),
    "read",
  );
  const theirs = warnings.filter(({ message }) => {
    const other = otherRecordIn(message);
    return other === undefined || reached.has(other);
  });
  return { ...(await openRecord(staff, record.id)), batch, warnings: theirs };
}

export async function createAs(staff: Staff, wanted: { kind: Kind; parent: string | null; document: Typed }) {
  const record = { ...wanted, document: typedDocument(wanted.kind, wanted.document) };
  await authorise(staff, [draftOf(record) as Change]);
  return answer(staff, await createRecord(staff.catalogue, record, authorOf(staff)));
}

export async function updateAs(
  staff: Staff,
  { id, revision, ...edit }: { id: string; revision: number; document: Typed },
) {
  const [current] = await requireInReach(staff, [id]);
  if (current.revision !== revision) throw new StaleRevision(id, revision, current.revision);
  const isOthers = (await keptByOthers(staff, [current])).has(id);
  const document = typedDocument(current.kind, edit.document, current.document, isOthers ? ["staffOnly"] : []);
  await authorise(staff, [withDocument(current, document)]);
  return answer(staff, await updateRecord(staff.catalogue, { id, revision, document }, authorOf(staff)));
}
