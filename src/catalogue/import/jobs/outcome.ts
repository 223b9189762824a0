// An import's report as the workbench shows it.

import type { ImportOutcome } from "../../../api/imports.ts";
import { labelOf } from "../../../model/records/summary.ts";
import { chunksOf } from "../../../store/chunks.ts";
import { recordsInBatch } from "../../../store/history.ts";
import { recordsBy } from "../../../store/records.ts";
import type { Catalogue } from "../../catalogue.ts";
import { loadAncestry } from "../../records/read/graph.ts";
import type { ImportReport } from "../report.ts";
import { toJobProblem, uploadedName } from "./job-problems.ts";

const MAX_PROBLEMS_LISTED = 1000;

/** The first collection that the batch wrote in. */
async function firstCollectionOfBatch({ store: { db } }: Catalogue, batch: string | null) {
  for (const numbers of chunksOf(batch ? await recordsInBatch(db, batch) : [])) {
    const ancestry = await loadAncestry(db, await recordsBy(db, "n", numbers));
    const collection = [...ancestry.values()].find(({ kind }) => kind === "collection");
    if (collection) return { id: collection.id, label: labelOf(collection) };
  }
  return null;
}

/** `root` is the folder of an upload, and `tables` those of its files that are not meant as scans. */
export async function toImportOutcome(
  catalogue: Catalogue,
  report: ImportReport,
  root?: string,
  tables: string[] = [],
): Promise<ImportOutcome> {
  const { created, updated, unchanged, skipped, withdrawn } = report;
  const { unmatchedFiles, ...scans } = report.images;
  const unmatchedSet = new Set(unmatchedFiles);
  const tableSet = new Set(tables);
  const unmatched = unmatchedFiles.filter((file) => !tableSet.has(file));
  // Unmatched scans have a list of their own.
  const problems = report.problems.filter(({ source, row }) => row !== null || !unmatchedSet.has(source));
  const errors = problems.filter(({ severity }) => severity === "error");
  const warnings = problems.filter(({ severity }) => severity === "warning");
  return {
    created,
    updated,
    unchanged,
    skipped,
    withdrawn,
    errors: errors.length,
    warnings: warnings.length,
    scans: { ...scans, unmatched: unmatched.length },
    unmatchedFiles: unmatched.slice(0, MAX_PROBLEMS_LISTED),
    problems: [...errors, ...warnings].slice(0, MAX_PROBLEMS_LISTED).map((found) => ({
      ...found,
      ...toJobProblem(found, root),
      source: root === undefined ? found.source : uploadedName(found.source, root),
    })),
    collection: await firstCollectionOfBatch(catalogue, report.batch),
  };
}
