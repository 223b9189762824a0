import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fitMappingToHeaders, type Mapping, validateMapping } from "../../../formats/table/mapping/mapping.ts";
import { decodeAll } from "../../../formats/text/decode-all.ts";
import { compareNaturally } from "../../../model/search/fold.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { Catalogue } from "../../catalogue.ts";
import { fileProblem } from "../../file-errors.ts";
import { isSameFile, refuseOwnFile } from "../../own-files.ts";
import type { ImportReport } from "../report.ts";

export const serialiseMapping = (mapping: Mapping) => `${JSON.stringify(mapping, null, 2)}\n`;

export async function readMapping(path: string): Promise<Mapping> {
  const bytes = await readFile(path).catch((error) =>
    Promise.reject(new Refusal(problem("import-path-unreadable", { path, cause: fileProblem(error) }))),
  );
  const text = await decodeAll(bytes, path);
  try {
    return validateMapping(JSON.parse(text), path);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new Refusal(problem("mapping-file-not-json", { path, detail: error.message }));
  }
}

/** Runs an import of `sources`, and writes its first table's mapping to `path`, if the user has named one. */
export async function savingMapping(
  catalogue: Catalogue,
  { path, sources }: { path: string | undefined; sources: readonly string[] },
  runImport: () => Promise<ImportReport>,
): Promise<ImportReport> {
  if (path === undefined) return runImport();
  await refuseOwnFile(catalogue, path);
  for (const source of sources) {
    if (await isSameFile(path, source)) throw new Refusal(problem("mapping-over-imported-file", { path }));
  }
  const report = await runImport();
  const [first] = report.mappings;
  if (first) {
    await writeFile(path, serialiseMapping(first.mapping));
    first.savedAs = path;
  }
  return report;
}

const mappingPath = (catalogueFolder: string, source: string, version: number) =>
  join(catalogueFolder, "mappings", `${source}${version > 1 ? `.${version}` : ""}.json`);

/** Whether the first import of a file of this name had this mapping. */
export const wasFirstMapping = async (catalogueFolder: string, source: string, mapping: Mapping) =>
  (await readFile(mappingPath(catalogueFolder, source, 1), "utf8").catch(() => undefined)) ===
  serialiseMapping(mapping);

/** Saves a mapping in the catalogue's folder. An earlier one that differs may have been edited, and is left alone. */
export async function saveMappingFile(catalogueFolder: string, source: string, mapping: Mapping): Promise<string> {
  await mkdir(join(catalogueFolder, "mappings"), { recursive: true });
  for (let version = 1; ; version++) {
    const path = mappingPath(catalogueFolder, source, version);
    const earlier = await readFile(path, "utf8").catch(() => undefined);
    if (earlier === undefined) await writeFile(path, serialiseMapping(mapping));
    if (earlier === undefined || earlier === serialiseMapping(mapping)) return path;
  }
}

/** The catalogue's saved mappings for exactly these headers, the first version of a file's first. One that was edited into nonsense is left out. */
export async function savedMappingsFor(catalogueFolder: string, headers: readonly string[]): Promise<Mapping[]> {
  const folder = join(catalogueFolder, "mappings");
  const names = await readdir(folder).catch((): string[] => []);
  const found: Mapping[] = [];
  for (const name of names.sort((a, b) => a.length - b.length || compareNaturally(a, b))) {
    const mapping = await readMapping(join(folder, name)).catch(() => undefined);
    const fit = mapping && fitMappingToHeaders(mapping, headers);
    if (fit && fit.absent.length + fit.unnamed.length === 0) found.push(fit.mapping);
  }
  return found;
}
