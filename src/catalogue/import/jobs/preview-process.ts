// The program that the server starts to look into one uploaded file. It needs no catalogue.

import type { ImportReadOptions, UploadPreview } from "../../../api/imports.ts";
import { recogniseFile } from "../../../formats/readers/registry.ts";
import { toMappingRule } from "../../../formats/table/mapping/mapping.ts";
import type { TableSource } from "../../../formats/table/source.ts";
import { openTableSource } from "../../../formats/table/source.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { answerParent } from "./child-process.ts";
import { jobFailure, toJobProblem } from "./job-problems.ts";

export interface PreviewRequest {
  path: string;
  /** The server's folder for the import's files. */
  root: string;
  options: ImportReadOptions;
}

const SAMPLES = { count: 3, length: 160 };

/** Such as 3/4/56 or '56, whose order or century the user may have to choose. */
const SHORT_DATE = /(?<!\d)\d\d?[./-] ?\d\d?[./-] ?\d\d|^'?\d\d$/;

function previewTable(
  { total, columns, mapping, proposal, problems }: TableSource,
  root: string,
): Partial<UploadPreview> {
  const noteProblems = problems.filter(({ field }) => field === null).map((note) => toJobProblem(note, root));
  return {
    rows: total,
    system: proposal.system,
    notes: noteProblems.map(({ message }) => message),
    noteProblems,
    columns: proposal.columns.map(({ header, outcome, suggested, reason }, index) => {
      const samples = columns[index]?.samples ?? [];
      return {
        header,
        samples: [...new Set(samples)].slice(0, SAMPLES.count).map((text) => text.slice(0, SAMPLES.length)),
        shortDates: samples.some((text) => SHORT_DATE.test(text)),
        proposed: toMappingRule(mapping.columns[header] ?? "keep"),
        outcome,
        suggested,
        reason: toJobProblem(reason, root),
      };
    }),
  };
}

async function preview({ path, root, options }: PreviewRequest): Promise<Partial<UploadPreview>> {
  // Given with a failure too, since choosing another sheet may be the remedy.
  let sheets: string[] = [];
  try {
    const { file, reader } = await recogniseFile(path, options.encoding);
    if (reader.yields === "gazetteer") throw new Refusal(problem("gazetteer-needs-command-line"));
    if (reader.yields === "thesaurus") return { sort: "thesaurus" };
    if (reader.yields === "records") return { sort: "records", rows: (await reader.open(file, options)).total };
    sheets = (await reader.sheets?.(file)) ?? [];
    return { sheets, ...previewTable(await openTableSource(reader, file, options), root) };
  } catch (error) {
    if (error instanceof Refusal) return { sheets, ...jobFailure(error.problem, root) };
    throw error;
  }
}

answerParent(preview);
