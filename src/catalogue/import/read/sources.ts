// From paths to sources. The format of a file is found from its content.
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import type { ImportSource } from "../../../formats/import-source.ts";
import { openMarcOrXmlSource } from "../../../formats/marc-or-xml-source.ts";
import { openTableSource, type TableSource } from "../../../formats/table/source.ts";
import { isBuiltInProfile } from "../../../model/profiles/effective-profile.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { describeFileError } from "../../file-errors.ts";
import type { ImportOptions } from "../options.ts";
import { detectFileKind, filesSource, folderSource } from "./scan-source.ts";

/** That of a built-in profile. What an institute's own extends, only the catalogue knows. */
export const builtInStandard = ({ profile }: ImportOptions) =>
  profile && isBuiltInProfile(profile) ? profile : undefined;

export const isTableSource = (source: ImportSource): source is TableSource => "mapping" in source;

/** The RDF parsers take long to load, so they are asked only about a file that names SKOS in its first megabyte. */
export async function isThesaurus(path: string): Promise<boolean> {
  const head = await createReadStream(path, { end: 2 ** 20, encoding: "latin1" })
    .toArray()
    .catch(() => []);
  if (!head.join("").replaceAll("\0", "").includes("/skos/core")) return false;
  return (await import("../../../formats/skos/parse.ts")).isSkos(path);
}

async function detectPathKind(path: string) {
  try {
    const found = await stat(path);
    return found.isDirectory() ? "folder" : found.isFile() ? await detectFileKind(path) : "other";
  } catch (error) {
    throw new Refusal(`${path} ${describeFileError(error)}.`);
  }
}

/** Opens and checks every table before anything is written, so that a bad one refuses the whole import. */
export async function openSources(paths: readonly string[], options: ImportOptions): Promise<ImportSource[]> {
  const pathKinds: Awaited<ReturnType<typeof detectPathKind>>[] = [];
  for (const path of paths) pathKinds.push(await detectPathKind(path));
  // A PDF among images is kept with them. Alone, it is more likely a printed table, and is refused as one.
  const scanKinds = pathKinds.includes("image") ? ["image", "pdf"] : [];
  const sources: ImportSource[] = [];
  const images: string[] = [];
  for (const [done, path] of paths.entries()) {
    options.onProgress?.({ stage: "Checking files", done, total: paths.length });
    const asTable = () =>
      openTableSource(path, {
        standard: builtInStandard(options),
        ...options,
        rootsAreCollections: !options.collection,
      });
    if (pathKinds[done] === "folder") sources.push(await folderSource(path));
    else if (scanKinds.includes(pathKinds[done] ?? "")) images.push(path);
    else sources.push((await openMarcOrXmlSource(path, options)) ?? (await asTable()));
  }
  return images.length > 0 ? [...sources, filesSource(images)] : sources;
}
