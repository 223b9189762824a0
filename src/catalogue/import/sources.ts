// From paths to sources. The format of a file is found from its content.
import { stat } from "node:fs/promises";
import { exchangeSource } from "../../formats/exchange-sources.ts";
import type { Source } from "../../formats/incoming.ts";
import { type TableSource, tableSource } from "../../formats/table/source.ts";
import { Refusal } from "../../model/refusal.ts";
import { faultOf } from "./attaching.ts";
import type { ImportOptions } from "./options.ts";

export const isTable = (source: Source): source is TableSource => "mapping" in source;

/** Opens and checks every file before anything is written, so that one bad file refuses the whole import. */
export async function openSources(paths: readonly string[], options: ImportOptions): Promise<Source[]> {
  const sources: Source[] = [];
  for (const [done, path] of paths.entries()) {
    options.onProgress?.({ stage: "Checking files", done, total: paths.length });
    const found = await stat(path).catch((error) => Promise.reject(new Refusal(`${path} ${faultOf(error)}.`)));
    if (found.isDirectory()) throw new Refusal(`${path} is a folder. Give a table, and its scans with --images.`);
    const asTable = () => tableSource(path, { ...options, rootsAreCollections: !options.collection });
    sources.push((await exchangeSource(path, options)) ?? (await asTable()));
  }
  return sources;
}
