// What a member of staff may read. Anything else is answered as if it did not exist.

import { isShared } from "../../model/accounts/roles.ts";
import { isPhysical } from "../../model/elements/kinds.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import { NotFound } from "../../model/refusal.ts";
import { recordsAddedBy } from "../../store/accounts/authorship.ts";
import { recordsBy, type Stored } from "../../store/records.ts";
import { loadLineage } from "../read/graph.ts";
import { requireRecords } from "../read/records.ts";
import { closedByOthers } from "./closed-actors.ts";
import type { Staff } from "./staff.ts";

/** "read": the whole record. "name": enough to link to it or to put a draft under it. */
export type Need = "read" | "name";

/** A contributor knows these by name, whoever made them. */
export const isNamedToAll = (kind: Stored["kind"]) =>
  isShared(kind) || kind === "institute" || kind === "collection" || kind === "grouping";

export async function inReach(staff: Staff, records: Stored[], need: Need = "read"): Promise<Stored[]> {
  const { catalogue, user } = staff;
  const { db } = catalogue.store;
  const lineage = await loadLineage(db, records);
  const closed = new Set(await closedByOthers(staff, records));
  const ours = records.filter((record) =>
    isShared(record.kind) ? !closed.has(record) : (ancestorsOf(record, lineage)[0] ?? record).id === user.institute,
  );
  if (user.role !== "contributor") return ours;
  const own = await recordsAddedBy(db, user.id);
  return ours.filter(
    ({ n, kind, parent }) =>
      own.has(n) ||
      (isPhysical(kind) && own.has(lineage.get(parent ?? "")?.n ?? 0)) ||
      (need === "name" && isNamedToAll(kind)),
  );
}

export async function idsInReach(staff: Staff, ids: readonly string[], need: Need): Promise<Set<string>> {
  const records = await inReach(staff, await recordsBy(staff.catalogue.store.db, "id", ids), need);
  return new Set(records.map(({ id }) => id));
}

export async function requireInReach(staff: Staff, ids: readonly string[], need: Need = "read") {
  const records = await requireRecords(staff.catalogue, ids);
  const reached = new Set(await inReach(staff, records, need));
  const beyond = records.find((record) => !reached.has(record));
  if (beyond) throw new NotFound(`There is no record ${beyond.id}.`);
  return records;
}
