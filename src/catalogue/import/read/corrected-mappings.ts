// A mapping that someone has corrected is kept by its table's headers, and offered for the next table that has them.

import { hash } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { type Mapping, validateMapping } from "../../../formats/table/mapping/mapping.ts";
import { normaliseForMatching } from "../../../model/records/lookup-keys.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { ignoreNotFound } from "../../../store/files.ts";
import type { Catalogue } from "../../catalogue.ts";
import { isSameValue } from "../plan/three-way-merge.ts";
import { serialiseMapping } from "./mapping-file.ts";

/** The order, case and spacing of the headers do not count. Each institute has its own. */
function keyOf(institute: string, headers: readonly string[]): string {
  const digest = hash("sha1", JSON.stringify([institute, headers.map(normaliseForMatching).sort()]));
  return `mappings/corrected-${digest.slice(0, 16)}.json`;
}

export const headersOf = ({ columns }: Mapping) => Object.keys(columns);

/** It takes the place of an earlier one for these headers. */
export const saveCorrectedMapping = ({ store }: Catalogue, institute: string, mapping: Mapping) =>
  store.files.put(keyOf(institute, headersOf(mapping)), Buffer.from(serialiseMapping(mapping)));

/** One that was damaged by hand is not offered. */
export async function findCorrectedMapping(
  { store, exists }: Catalogue,
  institute: string,
  headers: readonly string[],
): Promise<Mapping | undefined> {
  const key = keyOf(institute, headers);
  const bytes = exists && (await buffer(store.files.open(key)).catch(ignoreNotFound));
  try {
    return bytes ? validateMapping(JSON.parse(bytes.toString()), key) : undefined;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The corrected mapping of these tables, if they have one. An import takes one mapping for all its tables. */
export async function correctedMappingOfAll(catalogue: Catalogue, institute: string, tables: readonly Mapping[]) {
  const found = await Promise.all(tables.map((table) => findCorrectedMapping(catalogue, institute, headersOf(table))));
  if (found.some((mapping) => !isSameValue(mapping, found[0]))) throw new Refusal(problem("corrected-mappings-differ"));
  return found[0];
}
