import { Refusal } from "../problems/refusal.ts";
import type { Catalogue } from "./catalogue.ts";

export const isLockHeld = async ({ store }: Catalogue, name: string) => (await store.lock(name).holder()) !== undefined;

/** Refuses work that is running already on this catalogue, in any process. */
export async function withExclusiveLock<Result>(
  catalogue: Catalogue,
  name: string,
  refusal: string,
  work: () => Promise<Result>,
) {
  const release = await catalogue.store.lock(name).acquire(name);
  if (!release) throw new Refusal(refusal);
  return work().finally(release);
}
