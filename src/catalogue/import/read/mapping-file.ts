import { readFile, writeFile } from "node:fs/promises";
import { type Mapping, validateMapping } from "../../../formats/table/mapping/mapping.ts";
import { decodeAll } from "../../../formats/text/decode-all.ts";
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
