// How far each harvest has come.
import { hash } from "node:crypto";
import { z } from "zod";
import { metaStartingWith, readMeta, writeMeta } from "../../../store/meta.ts";
import type { Catalogue } from "../../catalogue.ts";
import { isLockHeld } from "../../exclusive-lock.ts";
import type { HarvestTarget } from "./target.ts";

const stateSchema = z.object({
  url: z.string(),
  set: z.string().nullable(),
  metadataPrefix: z.string(),
  repositoryName: z.string(),
  /** The id of the institute that holds its records. */
  institute: z.string(),
  /** The title, code or id of the collection that new records go into. */
  collection: z.string(),
  /** By the repository's clock, when the last list that was read to its end began. */
  completeAsOf: z.string().nullable(),
  /** A list that was cut off. */
  unfinished: z
    .object({
      token: z.string(),
      from: z.string().nullable(),
      began: z.string().nullable(),
      received: z.number().optional(),
      announced: z.number().optional(),
    })
    .nullable(),
  lastRunAt: z.string(),
  /** What stopped the last run. */
  error: z.string().nullable(),
});

export type HarvestState = z.output<typeof stateSchema>;

const META_KEY_PREFIX = "harvest-";

export const harvestKey = ({ url, set, metadataPrefix }: HarvestTarget) =>
  META_KEY_PREFIX + hash("sha1", JSON.stringify([url, set, metadataPrefix])).slice(0, 16);

export async function loadHarvestState({ store }: Catalogue, target: HarvestTarget): Promise<HarvestState | undefined> {
  const text = await readMeta(store.db, harvestKey(target));
  return text === undefined ? undefined : stateSchema.parse(JSON.parse(text));
}

export const saveHarvestState = ({ store }: Catalogue, state: HarvestState) =>
  store.write((db) => writeMeta(db, harvestKey(state), JSON.stringify(state)));

export type ListedHarvest = Omit<HarvestState, "unfinished"> & { running: boolean; resumable: boolean };

/** Each repository, set and prefix that has been harvested; the latest first. */
export async function listHarvests(catalogue: Catalogue, institute?: string): Promise<ListedHarvest[]> {
  const listed = (await metaStartingWith(catalogue.store.db, META_KEY_PREFIX))
    .map(({ value }) => stateSchema.parse(JSON.parse(value)))
    .filter((state) => institute === undefined || state.institute === institute)
    .map(async ({ unfinished, ...state }) => ({
      ...state,
      running: await isLockHeld(catalogue, harvestKey(state)),
      resumable: unfinished !== null,
    }));
  return (await Promise.all(listed)).sort((a, b) => b.lastRunAt.localeCompare(a.lastRunAt));
}
