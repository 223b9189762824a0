// What a member of staff may read. Anything else is answered as if it did not exist.

import { isSharedKind } from "../../model/accounts/roles.ts";
import { isPhysicalKind } from "../../model/elements/kinds.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound } from "../../problems/refusal.ts";
import { addedByAmong } from "../../store/accounts/authorship.ts";
import { recordsBy, type StoredRecord } from "../../store/records.ts";
import { serviceOf } from "../owners/service.ts";
import { loadAncestry } from "../records/read/graph.ts";
import { requireRecords } from "../records/read/records.ts";
import { foreignPrivateAmong } from "./private-actors.ts";
import type { StaffContext } from "./staff-context.ts";

/** "read": the whole record. "name": enough to link to it or to put a draft under it. */
export type AccessLevel = "read" | "name";

/** A contributor knows these by name, whoever made them. */
export const isNameVisibleToAll = (kind: StoredRecord["kind"]) =>
  isSharedKind(kind) || kind === "institute" || kind === "collection" || kind === "grouping";

export async function filterReadable(
  staff: StaffContext,
  records: StoredRecord[],
  level: AccessLevel = "read",
): Promise<StoredRecord[]> {
  const { catalogue, user } = staff;
  const { db } = catalogue.store;
  const ancestry = await loadAncestry(db, records);
  const privateActors = new Set(await foreignPrivateAmong(staff, records));
  const inInstitute = records.filter((record) => {
    if (isSharedKind(record.kind)) return !privateActors.has(record);
    const institute = ancestorsOf(record, ancestry)[0] ?? record;
    const isInCare = user.role !== "contributor" && serviceOf(institute) === user.institute;
    return institute.id === user.institute || isInCare;
  });
  if (user.role !== "contributor") return inInstitute;
  const own = await addedByAmong(db, user.id, [...ancestry.values()]);
  return inInstitute.filter(({ n, kind, parent }) => {
    if (own.has(n)) return true;
    if (level === "name" && isNameVisibleToAll(kind)) return true;
    const item = isPhysicalKind(kind) && parent !== null ? ancestry.get(parent) : undefined;
    return item !== undefined && own.has(item.n);
  });
}

export async function readableIdsAmong(
  staff: StaffContext,
  ids: readonly string[],
  level: AccessLevel,
): Promise<Set<string>> {
  const records = await filterReadable(staff, await recordsBy(staff.catalogue.store.db, "id", ids), level);
  return new Set(records.map(({ id }) => id));
}

export async function requireReadable(staff: StaffContext, ids: readonly string[], level: AccessLevel = "read") {
  const records = await requireRecords(staff.catalogue, ids);
  const readable = new Set(await filterReadable(staff, records, level));
  const unreadable = records.find((record) => !readable.has(record));
  if (unreadable) throw new NotFound(problem("no-such-record", { id: unreadable.id }));
  return records;
}
