// What passes between the server and the process that runs an import, an undo, a harvest or a backup.

import type { ImportOutcome } from "../../../api/imports.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { type Catalogue, openCatalogue } from "../../catalogue.ts";
import { logError } from "../../log.ts";
import type { ProgressReport } from "../../progress.ts";
import { runChild } from "./child-process.ts";
import type { JobFailure } from "./job-problems.ts";
import { jobFailure } from "./job-problems.ts";

export type JobUpdate = { progress: ProgressReport } | { batch: string };

export type JobResult<Outcome = ImportOutcome | null> = { outcome: Outcome } | JobFailure;

export const sendUpdate = (update: JobUpdate): void => void process.send?.(update);

/** The child's side: does the work on the catalogue at `address`. `root` is the folder of the uploads, if any. */
export async function runOnCatalogue<Outcome>(
  { address, root }: { address: string; root?: string },
  work: (catalogue: Catalogue) => Promise<Outcome>,
): Promise<JobResult<Outcome>> {
  try {
    const catalogue = await openCatalogue(address);
    return { outcome: await work(catalogue).finally(() => catalogue.close()) };
  } catch (error) {
    if (error instanceof Refusal) return jobFailure(error.problem, root);
    logError(error);
    return jobFailure(problem("job-crashed"));
  }
}

/** The server's side: passes the child's updates on, and gives its result. */
export async function runJobInChild<Outcome = ImportOutcome | null>(
  program: "task-process" | "harvest-process" | "backup-process",
  request: object,
  onUpdate: (update: JobUpdate) => void,
  signal: AbortSignal,
): Promise<JobResult<Outcome>> {
  let result: JobResult<Outcome> | undefined;
  function onMessage(message: JobUpdate | JobResult<Outcome>) {
    if ("progress" in message || "batch" in message) onUpdate(message);
    else result = message;
  }
  // A harvest is not killed, so that it can save its place in the repository's list.
  await runChild(program, request, onMessage, signal, program === "harvest-process" ? "ask" : "kill");
  return result ?? jobFailure(problem(signal.aborted ? "job-server-stopped" : "job-crashed"));
}
