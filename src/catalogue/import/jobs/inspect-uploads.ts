// A first look at an import's files, before anything is chosen.
import type { ImportReadOptions, UploadPreview } from "../../../api/imports.ts";
import type { Store } from "../../../store/store.ts";
import { taskFiles } from "../../../store/tasks.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { limitConcurrency } from "../../concurrency.ts";
import { runChild } from "./child-process.ts";
import { requireImportSession } from "./sessions.ts";
import type { SurveyRequest } from "./survey-process.ts";
import { classifyUploads, fetchUploads, uploadRoot } from "./upload-contents.ts";
import { rewordForWorkbench } from "./wording.ts";

const AT_ONCE = 3;
const LONGEST_MINUTES = 10;

const inTurn = limitConcurrency(AT_ONCE);

async function readInChild(request: SurveyRequest): Promise<Partial<UploadPreview>> {
  const answers: Partial<UploadPreview>[] = [];
  const signal = AbortSignal.timeout(LONGEST_MINUTES * 60_000);
  await runChild("survey-process", request, (answer: Partial<UploadPreview>) => answers.push(answer), signal);
  const cause = signal.aborted
    ? `was not read within ${LONGEST_MINUTES} minutes. Split it, or import it from the command line.`
    : "could not be read. The server's log says why.";
  return answers[0] ?? { failure: `${request.name} ${cause}` };
}

async function inspectUploadsIn(
  root: string,
  { db, files }: Store,
  id: string,
  reading: ImportReadOptions,
): Promise<UploadPreview> {
  const uploads = await taskFiles(db, id);
  const { candidates, chosen, scans } = classifyUploads(uploads, root, reading.file);
  const blank = { candidates, scans, file: chosen?.name ?? null, rows: 0, columns: [], notes: [], failure: null };
  if (!chosen) return { ...blank, sort: "scans", sheets: [] };
  const read = uploads.filter(({ name }) => name === chosen.name);
  await fetchUploads(files, read, root);
  const found = await inTurn(() => readInChild({ name: chosen.name, path: chosen.path, reading }));
  const survey: UploadPreview = { ...blank, sort: "table", sheets: [], ...found };
  return {
    ...survey,
    notes: survey.notes.map((note) => rewordForWorkbench(note, root)),
    failure: survey.failure && rewordForWorkbench(survey.failure, root),
  };
}

export async function inspectUploads(
  staff: StaffContext,
  id: string,
  reading: ImportReadOptions,
): Promise<UploadPreview> {
  const { store } = staff.catalogue;
  await requireImportSession(staff, id);
  return store.files.workFolders.use((folder) => inspectUploadsIn(uploadRoot(folder), store, id, reading));
}
