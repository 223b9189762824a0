// An actor for members or contacts only is known to the institute that added it, and to no other.
import { isPrivateActor } from "../../model/gate/withholding.ts";
import { recordsBy, type StoredRecord } from "../../store/records.ts";
import { actorsStatingVisibility } from "../../store/shared-names.ts";
import type { Store } from "../../store/store.ts";
import type { Db } from "../../store/tables.ts";
import { lastChange } from "../../store/write-records.ts";
import { findForeignRecords, recordsOwnedByOthers } from "./shared-record-owners.ts";
import type { StaffContext } from "./staff-context.ts";

/** Every search asks, so the list is kept until the catalogue changes. */
const cache = new WeakMap<Store, { change: number; actors: StoredRecord[] }>();

async function loadPrivateActors(store: Store): Promise<StoredRecord[]> {
  const change = await lastChange(store.db);
  const cached = cache.get(store);
  if (cached?.change === change) return cached.actors;
  const actors = (await actorsStatingVisibility(store.db)).filter(isPrivateActor);
  cache.set(store, { change, actors });
  return actors;
}

/** Those among the records that another institute added and keeps private. */
export async function foreignPrivateAmong(
  staff: StaffContext,
  records: readonly StoredRecord[],
): Promise<StoredRecord[]> {
  const privateActors = records.filter(isPrivateActor);
  const foreign = await findForeignRecords(staff, privateActors);
  return privateActors.filter(({ id }) => foreign.has(id));
}

/** Whether the record is an actor that another institute added and keeps private. */
export const isPrivateToOthers = async (db: Db, institute: string, record: StoredRecord): Promise<boolean> =>
  isPrivateActor(record) && (await recordsOwnedByOthers(db, institute, [record])).size > 0;

export async function foreignPrivateActors(staff: StaffContext): Promise<StoredRecord[]> {
  const { store } = staff.catalogue;
  const institutes = await recordsBy(store.db, "kind", ["institute"]);
  return institutes.length < 2 ? [] : foreignPrivateAmong(staff, await loadPrivateActors(store));
}
