import type { Problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import type { Catalogue } from "./catalogue.ts";

export const isLockHeld = async ({ store }: Catalogue, name: string) => (await store.lock(name).holder()) !== undefined;

/** Runs `work` under a named lock that all processes share. If the lock is taken, it refuses and does not wait. */
export async function withExclusiveLock<Result>(
  catalogue: Catalogue,
  name: string,
  refusal: Problem,
  work: () => Promise<Result>,
) {
  const release = await catalogue.store.lock(name).acquire(name);
  if (!release) throw new Refusal(refusal);
  return work().finally(release);
}
