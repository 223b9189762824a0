// A restore that was started in the browser. Its one long transaction keeps every other writer out of the database, so
// its progress is kept in the file store.
import { text } from "node:stream/consumers";
import { type RestoreRun, type RestoreStatus, restoreRunSchema } from "../../api/restore.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { ignoreNotFound } from "../../store/files.ts";
import { holdsOnlySetUp } from "../../store/set-up.ts";
import { lockedOutAdministrators } from "../access/setup.ts";
import type { Catalogue } from "../catalogue.ts";
import { limitConcurrency } from "../concurrency.ts";
import { isLockHeld } from "../exclusive-lock.ts";
import { runJobInChild } from "../import/jobs/job-messages.ts";
import { jobServicesOf } from "../import/jobs/services.ts";
import { logError } from "../log.ts";
import { describeBackup } from "./contents.ts";
import { listFolder } from "./folders.ts";
import { requireNewInstallation } from "./restore-new.ts";

const LOCK = "restore-job";
const RUN_KEY = "restore.json";
const STARTED: RestoreRun = { progress: null, failure: null, outcome: null };

const saveRun = ({ store }: Catalogue, run: RestoreRun) => store.files.put(RUN_KEY, Buffer.from(JSON.stringify(run)));

async function readRun({ store }: Catalogue): Promise<RestoreRun | null> {
  const saved = await text(store.files.open(RUN_KEY)).catch(ignoreNotFound);
  return saved === undefined ? null : restoreRunSchema.parse(JSON.parse(saved));
}

export async function restoreStatus(catalogue: Catalogue): Promise<RestoreStatus> {
  const { db } = catalogue.store;
  const working = await isLockHeld(catalogue, LOCK);
  const run = await readRun(catalogue);
  const isEmpty = await holdsOnlySetUp(db);
  const wasCutOff = run !== null && !working && !run.outcome && !run.failure && isEmpty;
  return {
    isEmpty,
    working,
    run: wasCutOff ? { ...STARTED, failure: problem("restore-interrupted") } : run,
    lockedOut: (await lockedOutAdministrators(db)).map(({ login, name }) => ({ login, name })),
  };
}

export async function listRestoreFolder({ store }: Catalogue, path: string | undefined) {
  await requireNewInstallation(store.db);
  return listFolder(path);
}

export async function previewRestore({ store }: Catalogue, path: string) {
  await requireNewInstallation(store.db);
  return describeBackup(path);
}

async function runRestore(catalogue: Catalogue, path: string, signal: AbortSignal): Promise<void> {
  const inOrder = limitConcurrency(1);
  const save = (changes: Partial<RestoreRun>) =>
    inOrder(() => saveRun(catalogue, { ...STARTED, ...changes })).catch(logError);
  const result = await runJobInChild<RestoreRun["outcome"]>(
    "backup-process",
    { address: catalogue.address, task: "restore", path },
    (message) => "progress" in message && save(message),
    signal,
  );
  await save("outcome" in result ? result : { failure: result.failureProblem });
}

export async function startRestore(catalogue: Catalogue, typed: string): Promise<void> {
  const { path } = await previewRestore(catalogue, typed);
  const release = await catalogue.store.lock(LOCK).acquire(LOCK);
  if (!release) throw new Refusal(problem("restore-running"));
  await saveRun(catalogue, STARTED).catch((error) => release().then(() => Promise.reject(error)));
  jobServicesOf(catalogue).supervisor.track((signal) => runRestore(catalogue, path, signal).finally(release));
}
