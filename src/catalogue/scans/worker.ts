import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { Unavailable } from "../../problems/unavailable.ts";
import { uploadKey } from "../../store/files.ts";
import { claimJob, deleteEndedJobs, endJob, jobsById, nextJob, refundAttempt, renewLeases } from "../../store/jobs.ts";
import type { JobRow } from "../../store/schema/scans.ts";
import type { Catalogue } from "../catalogue.ts";
import { DECODER_COUNT, limitConcurrency } from "../concurrency.ts";
import { logError } from "../log.ts";
import { ingestScan } from "./ingest.ts";
import { recordUpload } from "./upload-records.ts";
import type { UploadJobRequest } from "./uploads.ts";

export interface WorkerOptions {
  /** Milliseconds after which another worker may take over the jobs of one that has died. Default: 30,000. */
  lease?: number;
  /** Called for errors that are not the file's fault. The job is retried when its lease ends. Default: log them. */
  onError?: (error: unknown) => void;
}

export interface UploadWorker {
  /** Takes no more jobs, and waits for the running ones. Call it before the catalogue is closed. */
  stop(): Promise<void>;
}

const POLL_MS = 200;
/** Limits how often a file that crashes the process is tried. */
const MAX_ATTEMPTS = 3;
const HOUR_MS = 3_600_000;
const JOB_RETENTION_MS = 30 * 24 * HOUR_MS;

/** Removes abandoned work folders, uploads that are no longer needed, and old jobs. */
async function sweep({ store }: Catalogue): Promise<void> {
  await store.files.workFolders.sweep();
  for await (const key of store.files.keys("uploads")) {
    const [job] = await jobsById(store.db, [key.slice(key.lastIndexOf("/") + 1)]);
    // An upload is on disk a moment before its job is written.
    const isFinished = job ? job.result !== null : Date.now() - ((await store.files.stat(key))?.written ?? 0) > HOUR_MS;
    if (isFinished) await store.files.remove(key);
  }
  await store.write((db) => deleteEndedJobs(db, Date.now() - JOB_RETENTION_MS));
}

/** What is stored as the result of a failed job. */
function failureOf({ name }: UploadJobRequest, refusal: Refusal) {
  const { code, params, message } = problem("upload-failed", { name, cause: refusal.problem });
  return { problem: message, code, params };
}

/** Works through the queue of uploads until it is stopped. Several processes may each run one on a catalogue. */
export function startUploadWorker(catalogue: Catalogue, options: WorkerOptions = {}): UploadWorker {
  const { lease = 30_000, onError = logError } = options;
  const { store } = catalogue;
  const workerId = randomUUID();
  const stopping = new AbortController();
  const activeJobs = new Map<string, { item?: string; ended: Promise<void> }>();
  // One at a time, or two scans with the same new keyword would each make a term for it.
  const serialiseWrites = limitConcurrency(1);

  async function ingestAndRecord(job: JobRow, request: UploadJobRequest, earlierJobs: Promise<unknown>) {
    if (job.attempts > MAX_ATTEMPTS)
      throw new Refusal(problem("upload-attempts-exhausted", { attempts: MAX_ATTEMPTS }));
    const scan = await store.files.withLocalFile(uploadKey(job.id), (path) =>
      ingestScan(catalogue, { ...request, path }),
    );
    await earlierJobs;
    return serialiseWrites(() => recordUpload(catalogue, job.id, request, scan));
  }

  async function runJob(job: JobRow, request: UploadJobRequest, earlierJobs: Promise<unknown>): Promise<void> {
    const result = await ingestAndRecord(job, request, earlierJobs).catch(async (error) => {
      if (error instanceof Refusal) return failureOf(request, error);
      if (error instanceof Unavailable) await store.write((db) => refundAttempt(db, job));
      throw error;
    });
    const state = "problem" in result ? "failed" : "done";
    if (await store.write((db) => endJob(db, job, state, result, Date.now()))) {
      await store.files.remove(uploadKey(job.id));
    }
  }

  async function runNextJob(): Promise<boolean> {
    // A read first, so that an idle worker does not take the write lock at every poll.
    if (!(await nextJob(store.db, Date.now()))) return false;
    const job = await store.write((db) => claimJob(db, workerId, Date.now(), lease));
    if (!job) return false;
    // After a long pause, such as a laptop's sleep, a worker may claim the job that it is still working on.
    if (activeJobs.has(job.id)) return true;
    const request: UploadJobRequest = JSON.parse(job.request);
    // An item's scans keep the order in which they came: recto before verso.
    const earlierJobs = [...activeJobs.values()].filter(({ item }) => item !== undefined && item === request.item);
    const ended = runJob(job, request, Promise.all(earlierJobs.map((each) => each.ended))).catch(onError);
    activeJobs.set(job.id, { item: request.item, ended });
    await ended;
    activeJobs.delete(job.id);
    return true;
  }

  /** Runs `task` until aborted, pausing between runs unless it returns true. */
  async function repeat(task: () => Promise<unknown>, pause: number, { signal }: AbortController): Promise<void> {
    while (!signal.aborted) {
      const hasMore = await task().catch((error) => void onError(error));
      if (hasMore !== true) await sleep(pause, undefined, { signal }).catch(() => undefined);
    }
  }

  const renew = async () => {
    if (activeJobs.size > 0)
      await store.write((db) => renewLeases(db, workerId, [...activeJobs.keys()], Date.now() + lease));
  };
  // Leases are renewed until the last running job has ended, which is after `stopping`.
  const stopRenewing = new AbortController();
  const renewing = repeat(renew, lease / 3, stopRenewing);
  const loops = [
    repeat(() => sweep(catalogue), HOUR_MS, stopping),
    ...Array.from({ length: DECODER_COUNT }, () => repeat(runNextJob, POLL_MS, stopping)),
  ];
  return {
    async stop() {
      stopping.abort();
      await Promise.all(loops);
      stopRenewing.abort();
      await renewing;
    },
  };
}
