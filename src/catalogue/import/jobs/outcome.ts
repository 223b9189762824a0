// An import's report as the workbench shows it.

import type { ImportOutcome } from "../../../api/imports.ts";
import type { ImportProblem } from "../../../formats/import-source.ts";
import { labelOf } from "../../../model/records/summary.ts";
import { chunksOf } from "../../../store/chunks.ts";
import { recordsInBatch } from "../../../store/history.ts";
import { recordsBy } from "../../../store/records.ts";
import type { Catalogue } from "../../catalogue.ts";
import { loadAncestry } from "../../records/read/graph.ts";
import { embeddedFields } from "../plan/embedded-texts.ts";
import { examplesOf, groupProblems, quotedValues } from "../problem-groups.ts";
import type { ImportReport } from "../report.ts";
import { rulesOf } from "./choices.ts";
import { toJobProblem, uploadedName } from "./job-problems.ts";

const MAX_PROBLEMS_LISTED = 1000;
/** For each group of problems, and each field of the scans' texts. */
const MAX_EXAMPLES = 50;

function toListedProblem(found: ImportProblem, root: string | undefined) {
  const source = root === undefined ? found.source : uploadedName(found.source, root);
  return { ...found, ...toJobProblem(found, root), source };
}

function toOutcomeGroups(problems: ImportProblem[], root: string | undefined): ImportOutcome["groups"] {
  return groupProblems(problems).map((group) => {
    const { problems: members, ...kind } = group;
    return {
      ...kind,
      count: members.length,
      examples: examplesOf(group, MAX_EXAMPLES).map((found) => toListedProblem(found, root)),
      values: quotedValues(group).slice(0, MAX_EXAMPLES),
    };
  });
}

function toOutcomeTexts({ embedded }: ImportReport): ImportOutcome["embedded"] {
  return embeddedFields.flatMap((field) => {
    const values = embedded.filter((group) => group.field === field);
    return values.length > 0 ? [{ field, count: values.length, values: values.slice(0, MAX_EXAMPLES) }] : [];
  });
}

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
  const isAboutUnreadTable = ({ code, source }: ImportProblem) =>
    code === "scan-matches-no-row" && tableSet.has(source);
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
    problems: [...errors, ...warnings].slice(0, MAX_PROBLEMS_LISTED).map((found) => toListedProblem(found, root)),
    groups: toOutcomeGroups(
      report.problems.filter((found) => !isAboutUnreadTable(found)),
      root,
    ),
    embedded: toOutcomeTexts(report),
    columns: report.mappings[0] && rulesOf(report.mappings[0].mapping),
    heldByFile: report.heldByFile?.map(({ source: _source, ...held }) => held),
    newCollections: report.newCollections,
    collection: await firstCollectionOfBatch(catalogue, report.batch),
  };
}
