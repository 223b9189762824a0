import { join } from "node:path";
import { Refusal } from "../../model/refusal.ts";
import { Lock } from "../../store/sqlite/lock.ts";
import type { Catalogue } from "../catalogue.ts";

export class AlreadyRunning extends Refusal {
  override name = "AlreadyRunning";
}

const lockOf = ({ folder }: Catalogue, name: string) => new Lock(join(folder, `${name}.lock`));

export const isRunning = (catalogue: Catalogue, name: string) => lockOf(catalogue, name).holder() !== undefined;

/** Refuses work that is running already on this catalogue, in any process. */
export async function alone<Result>(catalogue: Catalogue, name: string, refusal: string, work: () => Promise<Result>) {
  const release = await lockOf(catalogue, name).take(name);
  if (!release) throw new AlreadyRunning(refusal);
  return work().finally(release);
}
