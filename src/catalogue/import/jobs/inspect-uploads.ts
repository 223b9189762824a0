// A first look at an import's files, before anything is chosen.

import type { ImportReadOptions, UploadPreview } from "../../../api/imports.ts";
import { fitMappingToHeaders } from "../../../formats/table/mapping/mapping.ts";
import { problem } from "../../../problems/problem.ts";
import type { Store } from "../../../store/store.ts";
import { taskFiles } from "../../../store/tasks.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { limitConcurrency } from "../../concurrency.ts";
import { findCorrectedMapping } from "../read/corrected-mappings.ts";
import { runChild } from "./child-process.ts";
import { rulesOf } from "./choices.ts";
import { jobFailure } from "./job-problems.ts";
import type { PreviewRequest } from "./preview-process.ts";
import { requireImportSession } from "./sessions.ts";
import { classifyUploads, fetchUploads, uploadRoot } from "./upload-contents.ts";

const MAX_CONCURRENT_PREVIEWS = 3;
const TIMEOUT_MINUTES = 10;

const limited = limitConcurrency(MAX_CONCURRENT_PREVIEWS);

async function previewInChild(name: string, request: PreviewRequest): Promise<Partial<UploadPreview>> {
  const answers: Partial<UploadPreview>[] = [];
  const signal = AbortSignal.timeout(TIMEOUT_MINUTES * 60_000);
  await runChild("preview-process", request, (answer: Partial<UploadPreview>) => answers.push(answer), signal);
  if (answers[0]) return answers[0];
  if (signal.aborted) return jobFailure(problem("import-preview-timed-out", { name, minutes: TIMEOUT_MINUTES }));
  return jobFailure(problem("import-preview-crashed", { name }));
}

async function inspectUploadsIn(
  root: string,
  { db, files }: Store,
  id: string,
  options: ImportReadOptions,
): Promise<UploadPreview> {
  const uploads = await taskFiles(db, id);
  const { candidates, chosen, scans } = classifyUploads(uploads, root, options.file);
  const blank = {
    candidates,
    scans,
    file: chosen?.name ?? null,
    rows: 0,
    system: null,
    columns: [],
    corrected: null,
    notes: [],
    noteProblems: [],
    failure: null,
  };
  if (!chosen) return { ...blank, sort: "scans", sheets: [] };
  const read = uploads.filter(({ name }) => name === chosen.name);
  await fetchUploads(files, read, root);
  const found = await limited(() => previewInChild(chosen.name, { path: chosen.path, root, options }));
  return { ...blank, sort: "table", sheets: [], ...found };
}

/** The choices that repeat the mapping last corrected for these headers. */
async function correctedChoicesFor({ catalogue, user }: StaffContext, columns: UploadPreview["columns"]) {
  const headers = columns.map(({ header }) => header);
  const found = headers.length > 0 && (await findCorrectedMapping(catalogue, user.institute, headers));
  if (!found) return null;
  const { mapping } = fitMappingToHeaders(found, headers);
  return { ...mapping, columns: rulesOf(mapping) };
}

export async function inspectUploads(
  staff: StaffContext,
  id: string,
  options: ImportReadOptions,
): Promise<UploadPreview> {
  const { store } = staff.catalogue;
  await requireImportSession(staff, id);
  const survey = await store.files.workFolders.use((folder) =>
    inspectUploadsIn(uploadRoot(folder), store, id, options),
  );
  return { ...survey, corrected: await correctedChoicesFor(staff, survey.columns) };
}
