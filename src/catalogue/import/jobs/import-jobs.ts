// Starts an import's tasks: the dry run, the import and its undo.

import type { ImportChoices, ImportSession, ImportTask } from "../../../api/imports.ts";
import { hasRoleAtLeast } from "../../../model/accounts/roles.ts";
import { newId } from "../../../model/records/id.ts";
import { Forbidden } from "../../../problems/access-refusals.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { limitConcurrency } from "../../concurrency.ts";
import { runChild } from "./child-process.ts";
import type { JobMessage, JobRequest } from "./execute-job.ts";
import {
  NO_RESULTS,
  requireEditable,
  requireIdle,
  requireImportSession,
  saveImportSession,
  toImportSession,
} from "./sessions.ts";
import { JOB_CRASHED, type JobSupervisor, SERVER_STOPPED } from "./supervisor.ts";
import { uploadRoot } from "./upload-contents.ts";

const MAX_CONCURRENT_JOBS = 3;

function authoriseChoices({ user }: StaffContext, choices: ImportChoices): ImportChoices {
  if ((choices.approve || choices.overwrite) && !hasRoleAtLeast(user.role, "editor"))
    throw new Forbidden("Only an editor can approve an import, or let the file win over edits.");
  return choices;
}

export const saveImportChoices = (staff: StaffContext, id: string, choices: ImportChoices): Promise<ImportSession> =>
  staff.catalogue.store.write(async (db) => {
    const session = requireEditable(await requireImportSession(staff, id, db));
    return toImportSession(
      await saveImportSession(db, staff, { ...session, ...NO_RESULTS, choices: authoriseChoices(staff, choices) }),
    );
  });

async function runJobInChild(
  request: JobRequest,
  update: (message: Partial<ImportSession>) => void,
  signal: AbortSignal,
) {
  let end: Partial<ImportSession> | undefined;
  function onMessage(message: JobMessage) {
    if ("progress" in message || "batch" in message) update(message);
    else end = request.task === "undo" && "outcome" in message ? { batch: null } : message;
  }
  await runChild("task-process", request, onMessage, signal);
  return end ?? { failure: signal.aborted ? SERVER_STOPPED : JOB_CRASHED };
}

export class ImportJobs {
  private readonly limited = limitConcurrency(MAX_CONCURRENT_JOBS);

  constructor(private readonly supervisor: JobSupervisor) {}

  async start(
    staff: StaffContext,
    wanted: { id: string; task: ImportTask; keepLaterEdits?: boolean },
  ): Promise<ImportSession> {
    const { id, task } = wanted;
    const { catalogue, user } = staff;
    const row = await catalogue.store.write(async (db) => {
      const session = await requireImportSession(staff, id, db);
      if (task === "undo") requireIdle(session);
      else authoriseChoices(staff, requireEditable(session).choices);
      if (task === "undo" && !session.batch) throw new Refusal("This import has written nothing that could be undone.");
      if (task === "run" && (session.task !== "check" || session.failure !== null))
        throw new Refusal("Check the import first: it runs only as its dry run has shown.");
      const batch = task === "undo" ? session.batch : null;
      return saveImportSession(db, staff, { ...session, ...NO_RESULTS, task, batch }, newId());
    });
    const started = toImportSession(row);
    const request = { ...wanted, address: catalogue.address, user, choices: started.choices, batch: started.batch };
    const { workFolders } = catalogue.store.files;
    this.supervisor.start<ImportSession>(row, (update, signal) =>
      this.limited(() =>
        workFolders.use((folder) => runJobInChild({ ...request, root: uploadRoot(folder) }, update, signal)),
      ),
    );
    return started;
  }
}
