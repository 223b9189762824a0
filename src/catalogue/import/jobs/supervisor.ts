// A job runs on one server, and any server can show it. It saves its state every second, which is also its heartbeat.

import { setTimeout as sleep } from "node:timers/promises";
import { problem } from "../../../problems/problem.ts";
import type { Store } from "../../../store/store.ts";
import { putTask, type TaskRow, taskById } from "../../../store/tasks.ts";
import { logError } from "../../log.ts";
import { jobFailure } from "./job-problems.ts";

const HEARTBEAT_MS = 1000;
const LEASE_MS = 30_000;

interface JobState {
  working: boolean;
  failure: string | null;
  batch: string | null;
  progress: object | null;
}

export const isJobRunning = ({ run, touched_at }: TaskRow) => run !== null && Date.now() - touched_at < LEASE_MS;

export function readJobState<State extends JobState>(row: TaskRow): State {
  const state: State = JSON.parse(row.state);
  if (isJobRunning(row)) return { ...state, working: true };
  const ended = { ...state, working: false, progress: null };
  // A job clears `run` when it ends, so one that still has it lost its server.
  return row.run === null ? ended : { ...ended, ...jobFailure(problem("job-server-stopped")) };
}

/** Gives the last changes to its state. The signal comes when the job is stopped or replaced, or the server stops. */
type JobFunction<State> = (update: (changes: Partial<State>) => void, signal: AbortSignal) => Promise<Partial<State>>;

/** The jobs that this server runs. */
export class JobSupervisor {
  private readonly activeJobs = new Map<AbortController, Promise<void>>();
  private isStopping = false;

  constructor(private readonly store: Store) {}

  /** `row` has been saved with a new `run`. */
  start<State extends JobState>(row: TaskRow, work: JobFunction<State>): void {
    const stopping = new AbortController();
    this.track(() => this.supervise(row, work, stopping), stopping);
  }

  /** Runs work that keeps its own state, and stops it with the server. */
  track(work: (signal: AbortSignal) => Promise<void>, stopping = new AbortController()): void {
    if (this.isStopping) stopping.abort();
    const ended = work(stopping.signal)
      .catch(logError)
      .finally(() => this.activeJobs.delete(stopping));
    this.activeJobs.set(stopping, ended);
  }

  async stop(): Promise<void> {
    this.isStopping = true;
    for (const stopping of this.activeJobs.keys()) stopping.abort();
    await Promise.all(this.activeJobs.values());
  }

  private async supervise<State extends JobState>(row: TaskRow, work: JobFunction<State>, stopping: AbortController) {
    const state: State = JSON.parse(row.state);
    const save = (run: string | null) =>
      this.store
        .write(async (db) => {
          const found = await taskById(db, row.kind, row.id);
          if (found?.run !== row.run || found.stopping) stopping.abort();
          if (found?.run === row.run) await putTask(db, { ...found, run, state: JSON.stringify(state) });
          return true;
        })
        .catch(logError);
    let isRenewing = false;
    async function heartbeat() {
      if (isRenewing) return;
      isRenewing = true;
      await save(row.run);
      isRenewing = false;
    }
    function update(changes: Partial<State>) {
      Object.assign(state, changes);
      // What has been written must be known at once, so that it can be undone whatever happens next.
      if (changes.batch) void save(row.run);
    }
    const timer = setInterval(heartbeat, HEARTBEAT_MS);
    const end = await work(update, stopping.signal).catch((error) => {
      logError(error);
      return jobFailure(problem("job-crashed"));
    });
    clearInterval(timer);
    Object.assign(state, end);
    // The outcome waits for a database that is restarting.
    while (!(await save(null)) && !this.isStopping) await sleep(HEARTBEAT_MS);
  }
}
