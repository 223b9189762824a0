// What passes between the server and the process that runs an import, an undo or a harvest.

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

export type JobResult = { outcome: ImportOutcome | null } | JobFailure;

export const sendUpdate = (update: JobUpdate): void => void process.send?.(update);

/** The child's side: does the work on the catalogue at `address`. `root` is the folder of the uploads, if any. */
export async function runOnCatalogue(
  { address, root }: { address: string; root?: string },
  work: (catalogue: Catalogue) => Promise<ImportOutcome | null>,
): Promise<JobResult> {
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
export async function runJobInChild(
  program: "task-process" | "harvest-process",
  request: object,
  onUpdate: (update: JobUpdate) => void,
  signal: AbortSignal,
): Promise<JobResult> {
  let result: JobResult | undefined;
  function onMessage(message: JobUpdate | JobResult) {
    if ("progress" in message || "batch" in message) onUpdate(message);
    else result = message;
  }
  // A harvest is not killed, so that it can save its place in the repository's list.
  await runChild(program, request, onMessage, signal, program === "harvest-process" ? "ask" : "kill");
  return result ?? jobFailure(problem(signal.aborted ? "job-server-stopped" : "job-crashed"));
}
