// An actor for members or contacts only is known to the institute that added it, and to no other.
import { isClosed } from "../../model/gate/withholding.ts";
import { lastChange } from "../../store/put.ts";
import { recordsBy, type Stored } from "../../store/records.ts";
import { actorsStatingVisibility } from "../../store/shared-names.ts";
import type { Store } from "../../store/store.ts";
import { keptByOthers } from "./keepers.ts";
import type { Staff } from "./staff.ts";

/** Every search asks, so the list is kept until the catalogue changes. */
const cache = new WeakMap<Store, { change: number; actors: Stored[] }>();

async function closedActors(store: Store): Promise<Stored[]> {
  const change = await lastChange(store.db);
  const cached = cache.get(store);
  if (cached?.change === change) return cached.actors;
  const actors = (await actorsStatingVisibility(store.db)).filter(isClosed);
  cache.set(store, { change, actors });
  return actors;
}

/** Those among the records that another institute added and has closed. */
export async function closedByOthers(staff: Staff, records: readonly Stored[]): Promise<Stored[]> {
  const closed = records.filter(isClosed);
  const foreign = await keptByOthers(staff, closed);
  return closed.filter(({ id }) => foreign.has(id));
}

export async function closedActorsOfOthers(staff: Staff): Promise<Stored[]> {
  const { store } = staff.catalogue;
  const institutes = await recordsBy(store.db, "kind", ["institute"]);
  return institutes.length < 2 ? [] : closedByOthers(staff, await closedActors(store));
}
