// Names, terms and works are shared, but their staff-only elements, such as a donor's address, are not.
// Those stay with the institute that added the record: its owner.

import { isSharedKind } from "../../model/accounts/roles.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import { rewriteDocument } from "../../model/elements/walk.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import type { Revision } from "../../model/records/record.ts";
import type { TypedDocument } from "../../model/records/summary.ts";
import { creatingBatchesOf, firstChildRecordInBatch, userOfBatch } from "../../store/accounts/authorship.ts";
import { usersBy } from "../../store/accounts/users.ts";
import { recordHeadersBy, recordsBy } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { loadAncestry } from "../records/read/graph.ts";
import type { StaffContext } from "./staff-context.ts";

/**
 * The institute of the batch's user. A batch from the command line has no user, so it belongs to the institute
 * whose records it wrote, or to none if it wrote only shared records, as a thesaurus does.
 */
export async function instituteOfBatch(db: Db, batch: string): Promise<string | undefined> {
  const id = await userOfBatch(db, batch);
  if (id) return (await usersBy(db, { id }))[0]?.institute;
  const [record] = await recordsBy(db, "n", await firstChildRecordInBatch(db, batch));
  return record && ancestorsOf(record, await loadAncestry(db, [record]))[0]?.id;
}

/** Stands in for the name of another institute's member of staff. */
export const OTHER_INSTITUTE = "Another institute";

async function batchesOfOthers(db: Db, own: string, batches: Iterable<string>) {
  const foreign = new Set<string | undefined>();
  for (const batch of new Set(batches)) {
    const institute = await instituteOfBatch(db, batch);
    if (institute !== undefined && institute !== own) foreign.add(batch);
  }
  return foreign;
}

/** Revisions, without the names of other institutes' staff. A merge of names puts those in any record's history. */
export async function withoutOthersAuthors<Entry extends Revision>(
  staff: StaffContext,
  revisions: Entry[],
): Promise<Entry[]> {
  const foreign = await batchesOfOthers(
    staff.catalogue.store.db,
    staff.user.institute,
    revisions.map(({ batch }) => batch),
  );
  return revisions.map((entry) => (foreign.has(entry.batch) ? { ...entry, author: OTHER_INSTITUTE } : entry));
}

/** The ids of those among the records that are shared and owned by another institute. */
export async function recordsOwnedByOthers(db: Db, institute: string, records: readonly { id: string; kind: Kind }[]) {
  const sharedIds = records.filter(({ kind }) => isSharedKind(kind)).map(({ id }) => id);
  const heads = await recordHeadersBy(db, "id", sharedIds);
  const numbers = heads.map(({ n }) => n);
  const batches = await creatingBatchesOf(db, numbers);
  const foreign = await batchesOfOthers(db, institute, batches.values());
  return new Set(heads.filter(({ n }) => foreign.has(batches.get(n))).map(({ id }) => id));
}

export const findForeignRecords = ({ catalogue, user }: StaffContext, records: readonly { id: string; kind: Kind }[]) =>
  recordsOwnedByOthers(catalogue.store.db, user.institute, records);

export const withoutStaffOnly = <Record extends TypedDocument>(record: Record): Record => ({
  ...record,
  document: rewriteDocument(record.kind, record.document, (value, { staffOnly }) => (staffOnly ? undefined : value)),
});

/** The records or views, without the staff-only elements of those that another institute owns. */
export async function stripForeignNotes<Record extends TypedDocument & { id: string }>(
  staff: StaffContext,
  records: Record[],
) {
  const foreign = await findForeignRecords(staff, records);
  return records.map((record) => (foreign.has(record.id) ? withoutStaffOnly(record) : record));
}
