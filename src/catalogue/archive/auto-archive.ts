import { setTimeout as sleep } from "node:timers/promises";
import type { Catalogue } from "../catalogue.ts";
import { logError } from "../log.ts";
import { archiveCatalogue } from "./archive.ts";

export interface AutoArchiveOptions {
  /** The least rest between two runs. Default: ten seconds. */
  everyMs?: number;
  /** Told of a problem once, until it has gone away. Default: standard error. */
  onProblem?: (message: string) => void;
}

/** However large the bag, keeping it takes no more than a tenth of the server's time. */
const IDLE_TO_WORK_RATIO = 9;
const MAX_IDLE_MS = 900_000;

/** Keeps a bag up to date. `stop` brings it up to date once more, unless it finds the first run still at work. */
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
