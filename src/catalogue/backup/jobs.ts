// Starts backups and fixity checks, by hand and by the schedule. Of several servers, the first to claim one runs it.
import type { BackupStatus, BackupTask } from "../../api/backups.ts";
import { newId } from "../../model/records/id.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { putTask, requestTaskStop, taskById } from "../../store/tasks.ts";
import type { Catalogue } from "../catalogue.ts";
import { runJobInChild } from "../import/jobs/job-messages.ts";
import { jobServicesOf } from "../import/jobs/services.ts";
import { repeatEvery } from "../repeat.ts";
import { isReachable } from "./backup-folder.ts";
import { readBackupState, recordAttempt, type ScheduledTask } from "./state.ts";
import { type BackupJobState, backupStatus, JOB_ID, runningJob } from "./status.ts";
import type { TaskOutcome } from "./tasks.ts";

const TICK_MS = 60_000;
/** A server that cannot reach the place waits this long before it reports that, in case another can. */
const YIELD_MS = 5 * TICK_MS;

const scheduledTaskOf = (task: BackupTask): ScheduledTask => (task === "repair" ? "fixity" : task);

async function runJob(
  catalogue: Catalogue,
  task: BackupTask,
  update: (changes: Partial<BackupJobState>) => void,
  signal: AbortSignal,
): Promise<Partial<BackupJobState>> {
  const at = catalogue.now().toISOString();
  const result = await runJobInChild<TaskOutcome>(
    "backup-process",
    { address: catalogue.address, task },
    (message) => "progress" in message && update(message),
    signal,
  );
  const kind = scheduledTaskOf(task);
  if ("outcome" in result) {
    await recordAttempt(catalogue, kind, { at, isFinished: true, ...result.outcome });
    return {};
  }
  const wasStoppedByHand = (await taskById(catalogue.store.db, "backup", JOB_ID))?.stopping === 1;
  // A run that ends with its server is no failure. It is still due at the next start.
  if (signal.aborted && !wasStoppedByHand) return {};
  const failure = wasStoppedByHand ? problem("backup-stopped") : result.failureProblem;
  await recordAttempt(catalogue, kind, { at: catalogue.now().toISOString(), isFinished: false, failure, faults: [] });
  return {};
}

/** Does nothing if a job is running, or if `isWanted` says no inside the transaction that claims the job. */
async function claimAndStart(catalogue: Catalogue, task: BackupTask, isWanted = (_lastAttempt?: string) => true) {
  const state: BackupJobState = { task, working: true, progress: null, failure: null, batch: null };
  const row = await catalogue.store.write(async (db) => {
    const { lastAttempt } = (await readBackupState(db))[scheduledTaskOf(task)];
    if ((await runningJob(db)) || !isWanted(lastAttempt?.at)) return undefined;
    return putTask(db, {
      id: JOB_ID,
      kind: "backup",
      owner: "",
      state: JSON.stringify(state),
      run: newId(),
      stopping: 0,
    });
  });
  if (!row) return false;
  jobServicesOf(catalogue).supervisor.start<BackupJobState>(row, (update, signal) =>
    runJob(catalogue, task, update, signal),
  );
  return true;
}

export async function startTask(catalogue: Catalogue, task: BackupTask): Promise<void> {
  const { folder } = await readBackupState(catalogue.store.db);
  if (task === "backup" && !folder) throw new Refusal(problem("backup-place-missing"));
  if (!(await claimAndStart(catalogue, task))) throw new Refusal(problem("backup-running"));
}

export const stopTask = ({ store }: Catalogue) => store.write((db) => requestTaskStop(db, JOB_ID));

function dueTask({ folder, backup, fixity }: BackupStatus, now: Date): ScheduledTask | undefined {
  const lateBy = (dueAt: string | null) => (dueAt ? now.getTime() - Date.parse(dueAt) : Number.NEGATIVE_INFINITY);
  if (folder && backup.dueAt) {
    const canReach = isReachable(folder);
    const isDiskBack = canReach && backup.lastAttempt?.failure?.code === "backup-place-unreachable";
    if (isDiskBack || lateBy(backup.dueAt) >= (canReach ? 0 : YIELD_MS)) return "backup";
  }
  return lateBy(fixity.dueAt) >= 0 ? "fixity" : undefined;
}

export async function startDueTask(catalogue: Catalogue): Promise<void> {
  const status = await backupStatus(catalogue);
  const task = status.running ? undefined : dueTask(status, catalogue.now());
  // Another server may have run it since the status was read.
  if (task) await claimAndStart(catalogue, task, (lastAttempt) => lastAttempt === status[task].lastAttempt?.at);
}

/** Looks now and each minute, so that what fell due while the computer was off or asleep is caught up. */
export const startBackupSchedule = (catalogue: Catalogue) => repeatEvery(TICK_MS, () => startDueTask(catalogue));
