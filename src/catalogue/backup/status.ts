// When backups and fixity checks are due, and whether someone should be warned.
import type { BackupStatus, BackupTask, TaskStatus } from "../../api/backups.ts";
import type { Db } from "../../store/tables.ts";
import { taskById } from "../../store/tasks.ts";
import type { Catalogue } from "../catalogue.ts";
import { isJobRunning, readJobState } from "../import/jobs/supervisor.ts";
import type { ProgressReport } from "../progress.ts";
import { type BackupState, readBackupState, type ScheduledTask } from "./state.ts";

/** All servers share one job, so a backup and a check never read the disk at once. */
export const JOB_ID = "backup";

export interface BackupJobState {
  task: BackupTask;
  working: boolean;
  progress: ProgressReport | null;
  failure: string | null;
  batch: null;
}

const HOUR_MS = 3_600_000;
const RETRY_MS = HOUR_MS;
/** A computer that is off at night catches up in the morning, which is not late. */
const GRACE_MS = 24 * HOUR_MS;
const DAYS_BETWEEN = { daily: 1, weekly: 7, monthly: 30 };

/** The set hour on the last of the `days` that follow a run. A run that came late does not move the hour. */
function nextSlot(last: Date, hour: number, days: number): Date {
  const slot = new Date(last);
  slot.setHours(hour, 0, 0, 0);
  const wasBeforeSlot = last < slot;
  slot.setDate(slot.getDate() + (wasBeforeSlot ? days - 1 : days));
  slot.setHours(hour);
  return slot;
}

function dueTime(state: BackupState, task: ScheduledTask): Date | undefined {
  const { configuredAt, schedule, folder } = state;
  const frequency = schedule[task];
  const lacksPlace = task === "backup" && !folder;
  if (!configuredAt || frequency === "never" || lacksPlace) return undefined;
  const { lastAttempt } = state[task];
  if (!lastAttempt) return new Date(configuredAt);
  if (!lastAttempt.isFinished) return new Date(Date.parse(lastAttempt.at) + RETRY_MS);
  return nextSlot(new Date(lastAttempt.at), schedule.hour, DAYS_BETWEEN[frequency]);
}

function taskStatus(state: BackupState, task: ScheduledTask, now: Date): TaskStatus {
  const { succeededAt = null, lastAttempt = null } = state[task];
  const due = dueTime(state, task);
  function judge(): TaskStatus["state"] {
    if (lastAttempt?.failure) return "failed";
    if (state.schedule[task] === "never") return "off";
    if (!due) return "not set up";
    return now.getTime() > due.getTime() + GRACE_MS ? "overdue" : "ok";
  }
  return { state: judge(), succeededAt, dueAt: due?.toISOString() ?? null, lastAttempt };
}

export async function runningJob(db: Db): Promise<BackupStatus["running"]> {
  const row = await taskById(db, "backup", JOB_ID);
  if (!row || !isJobRunning(row)) return null;
  const { task, progress } = readJobState<BackupJobState>(row);
  return { task, progress };
}

/** Reads only the database, so it answers on any server, and while the backup disk is away. */
export async function backupStatus({ store, now }: Catalogue): Promise<BackupStatus> {
  // Asked first: a job saves its outcome before it ends, so one that has ended is never shown without it.
  const running = await runningJob(store.db);
  const state = await readBackupState(store.db);
  return {
    folder: state.folder ?? null,
    schedule: state.schedule,
    backup: taskStatus(state, "backup", now()),
    fixity: taskStatus(state, "fixity", now()),
    running,
  };
}
