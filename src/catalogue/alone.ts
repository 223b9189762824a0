import { Refusal } from "../model/refusal.ts";
import type { Catalogue } from "./catalogue.ts";

export const isRunning = async ({ store }: Catalogue, name: string) => (await store.lock(name).holder()) !== undefined;

/** Refuses work that is running already on this catalogue, in any process. */
export async function alone<Result>(catalogue: Catalogue, name: string, refusal: string, work: () => Promise<Result>) {
  const release = await catalogue.store.lock(name).take(name);
  if (!release) throw new Refusal(refusal);
  return work().finally(release);
}
