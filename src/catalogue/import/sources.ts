// From paths to sources. The format of a file is found from its content.
import { stat } from "node:fs/promises";
import { exchangeSource } from "../../formats/exchange-sources.ts";
import type { Source } from "../../formats/incoming.ts";
import { type TableSource, tableSource } from "../../formats/table/source.ts";
import { Refusal } from "../../model/refusal.ts";
import { faultOf } from "../scans/faults.ts";
import type { ImportOptions } from "./options.ts";
import { filesSource, folderSource, isImageFile } from "./scan-source.ts";

export const isTable = (source: Source): source is TableSource => "mapping" in source;

/** Opens and checks every file before anything is written, so that one bad file refuses the whole import. */
export async function openSources(paths: readonly string[], options: ImportOptions): Promise<Source[]> {
  const sources: Source[] = [];
  const images: string[] = [];
  for (const [done, path] of paths.entries()) {
    options.onProgress?.({ stage: "Checking files", done, total: paths.length });
    const refuse = (error: unknown) => Promise.reject(new Refusal(`${path} ${faultOf(error)}.`));
    const found = await stat(path).catch(refuse);
    const asTable = () => tableSource(path, { ...options, rootsAreCollections: !options.collection });
    if (found.isDirectory()) sources.push(await folderSource(path));
    else if (found.isFile() && (await isImageFile(path).catch(refuse))) images.push(path);
    else sources.push((await exchangeSource(path, options)) ?? (await asTable()));
  }
  return images.length > 0 ? [...sources, filesSource(images)] : sources;
}
