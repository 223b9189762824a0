// From paths to sources. The format of a file is found from its content.
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { exchangeSource } from "../../formats/exchange-sources.ts";
import type { Source } from "../../formats/incoming.ts";
import { type TableSource, tableSource } from "../../formats/table/source.ts";
import { isBuiltIn } from "../../model/profiles/in-force.ts";
import { Refusal } from "../../model/refusal.ts";
import { faultOf } from "../scans/faults.ts";
import type { ImportOptions } from "./options.ts";
import { filesSource, folderSource, sortOfFile } from "./scan-source.ts";

/** That of a built-in profile. What an institute's own extends, only the catalogue knows. */
export const standardNamed = ({ profile }: ImportOptions) => (profile && isBuiltIn(profile) ? profile : undefined);

export const isTable = (source: Source): source is TableSource => "mapping" in source;

/** The RDF parsers take long to load, so they are asked only about a file that names SKOS in its first megabyte. */
export async function isThesaurus(path: string): Promise<boolean> {
  const head = await createReadStream(path, { end: 2 ** 20, encoding: "latin1" })
    .toArray()
    .catch(() => []);
  if (!head.join("").replaceAll("\0", "").includes("/skos/core")) return false;
  return (await import("../../formats/skos/parse.ts")).isSkos(path);
}

async function sortOfPath(path: string) {
  try {
    const found = await stat(path);
    return found.isDirectory() ? "folder" : found.isFile() ? await sortOfFile(path) : "other";
  } catch (error) {
    throw new Refusal(`${path} ${faultOf(error)}.`);
  }
}

/** Opens and checks every table before anything is written, so that a bad one refuses the whole import. */
export async function openSources(paths: readonly string[], options: ImportOptions): Promise<Source[]> {
  const sorts: Awaited<ReturnType<typeof sortOfPath>>[] = [];
  for (const path of paths) sorts.push(await sortOfPath(path));
  // A PDF among images is kept with them. Alone, it is more likely a printed table, and is refused as one.
  const kept = sorts.includes("image") ? ["image", "pdf"] : [];
  const sources: Source[] = [];
  const images: string[] = [];
  for (const [done, path] of paths.entries()) {
    options.onProgress?.({ stage: "Checking files", done, total: paths.length });
    const asTable = () =>
      tableSource(path, { standard: standardNamed(options), ...options, rootsAreCollections: !options.collection });
    if (sorts[done] === "folder") sources.push(await folderSource(path));
    else if (kept.includes(sorts[done] ?? "")) images.push(path);
    else sources.push((await exchangeSource(path, options)) ?? (await asTable()));
  }
  return images.length > 0 ? [...sources, filesSource(images)] : sources;
}
