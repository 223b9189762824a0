// A first look at an import's files, before anything is chosen.
import type { Reading, Survey } from "../../model/api/imports.ts";
import type { Store } from "../../store/store.ts";
import { taskFiles } from "../../store/tasks.ts";
import type { Staff } from "../staff/staff.ts";
import { turns } from "../turns.ts";
import { runChild } from "./child-process.ts";
import { contentsOf, layOut, rootIn } from "./contents.ts";
import { requireIntake } from "./intakes.ts";
import type { SurveyRequest } from "./survey-process.ts";
import { reworded } from "./wording.ts";

const AT_ONCE = 3;
const LONGEST_MINUTES = 10;

const inTurn = turns(AT_ONCE);

async function readInChild(request: SurveyRequest): Promise<Partial<Survey>> {
  const answers: Partial<Survey>[] = [];
  const signal = AbortSignal.timeout(LONGEST_MINUTES * 60_000);
  await runChild("survey-process", request, (answer: Partial<Survey>) => answers.push(answer), signal);
  const cause = signal.aborted
    ? `was not read within ${LONGEST_MINUTES} minutes. Split it, or import it from the command line.`
    : "could not be read. The server's log says why.";
  return answers[0] ?? { failure: `${request.name} ${cause}` };
}

async function surveyIn(root: string, { db, files }: Store, id: string, reading: Reading): Promise<Survey> {
  const uploads = await taskFiles(db, id);
  const { candidates, chosen, scans } = contentsOf(uploads, root, reading.file);
  const blank = { candidates, scans, file: chosen?.name ?? null, rows: 0, columns: [], notes: [], failure: null };
  if (!chosen) return { ...blank, sort: "scans", sheets: [] };
  const read = uploads.filter(({ name }) => name === chosen.name);
  await layOut(files, read, root);
  const found = await inTurn(() => readInChild({ name: chosen.name, path: chosen.path, reading }));
  const survey: Survey = { ...blank, sort: "table", sheets: [], ...found };
  return {
    ...survey,
    notes: survey.notes.map((note) => reworded(note, root)),
    failure: survey.failure && reworded(survey.failure, root),
  };
}

export async function surveyOf(staff: Staff, id: string, reading: Reading): Promise<Survey> {
  const { store } = staff.catalogue;
  await requireIntake(staff, id);
  return store.files.work.use((folder) => surveyIn(rootIn(folder), store, id, reading));
}
