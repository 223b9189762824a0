import { setTimeout as sleep } from "node:timers/promises";
import type { Catalogue } from "../catalogue.ts";
import { logError } from "../log.ts";
import { archiveCatalogue } from "./archive.ts";

export interface AutoArchiveOptions {
  /** The shortest pause between two runs. Default: ten seconds. */
  everyMs?: number;
  /** Called when a problem appears, and not again while it lasts. Default: log to standard error. */
  onProblem?: (message: string) => void;
}

/** The pause grows with the length of a run, so that archiving takes about a tenth of the server's time. */
const IDLE_TO_WORK_RATIO = 9;
const MAX_IDLE_MS = 900_000;

/** Updates a bag in the background. `stop` runs one last update, unless no run has completed yet. */
export function startAutoArchive(catalogue: Catalogue, folder: string, options: AutoArchiveOptions = {}) {
  const { everyMs = 10_000, onProblem = (message) => logError(`archive: ${message}`) } = options;
  const stopping = new AbortController();
  const { signal } = stopping;
  let reportedProblems: string[] = [];
  let hasRun = false;

  async function runOnce(signal?: AbortSignal): Promise<void> {
    let problems: string[];
    try {
      problems = (await archiveCatalogue(catalogue, folder, { signal })).problems.map(({ message }) => message);
      hasRun = true;
    } catch (error) {
      if (signal?.aborted) return;
      problems = [error instanceof Error ? error.message : String(error)];
    }
    for (const message of problems) if (!reportedProblems.includes(message)) onProblem(message);
    reportedProblems = problems;
  }

  async function loop(): Promise<void> {
    while (!signal.aborted) {
      const started = performance.now();
      await runOnce(signal);
      const idleMs = Math.min((performance.now() - started) * IDLE_TO_WORK_RATIO, MAX_IDLE_MS);
      await sleep(Math.max(everyMs, idleMs), undefined, { signal, ref: false }).catch(() => undefined);
    }
    if (hasRun) await runOnce();
  }

  const running = loop();
  return {
    stop(): Promise<void> {
      stopping.abort();
      return running;
    },
  };
}
