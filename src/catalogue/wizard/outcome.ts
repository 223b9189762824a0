// An import's report as the workbench shows it.
import type { Outcome } from "../../model/api/imports.ts";
import { labelOf } from "../../model/records/naming.ts";
import { chunksOf } from "../../store/chunks.ts";
import { recordsInBatch } from "../../store/history.ts";
import { recordsBy } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import type { ImportReport } from "../import/report.ts";
import { loadLineage } from "../read/graph.ts";
import { reworded } from "./wording.ts";

const LISTED = 1000;

/** The first collection that the batch wrote in. */
async function collectionIn({ store: { db } }: Catalogue, batch: string | null) {
  for (const numbers of chunksOf(batch ? await recordsInBatch(db, batch) : [])) {
    const lineage = await loadLineage(db, await recordsBy(db, "n", numbers));
    const collection = [...lineage.values()].find(({ kind }) => kind === "collection");
    if (collection) return { id: collection.id, label: labelOf(collection) };
  }
  return null;
}

/** `root` is the folder of an upload, and `tables` those of its files that are not meant as scans. */
export async function outcomeOf(
  catalogue: Catalogue,
  report: ImportReport,
  root = catalogue.folder,
  tables: string[] = [],
): Promise<Outcome> {
  const { created, updated, unchanged, skipped, withdrawn } = report;
  const { unmatchedFiles, ...scans } = report.images;
  const [leftOver, others] = [new Set(unmatchedFiles), new Set(tables)];
  const unmatched = unmatchedFiles.filter((file) => !others.has(file));
  const problems = report.problems.filter(({ source, row }) => row !== null || !leftOver.has(source));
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
    unmatchedFiles: unmatched.slice(0, LISTED),
    problems: [...errors, ...warnings]
      .slice(0, LISTED)
      .map((problem) => ({ ...problem, message: reworded(problem.message, root) })),
    collection: await collectionIn(catalogue, report.batch),
  };
}
