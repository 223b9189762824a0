import { setTimeout as sleep } from "node:timers/promises";
import type { Catalogue } from "../catalogue.ts";
import { logFault } from "../log.ts";
import { archive } from "./archive.ts";

export interface KeepOptions {
  /** The least rest between two runs. Default: ten seconds. */
  everyMs?: number;
  /** Told of a problem once, until it has gone away. Default: standard error. */
  onProblem?: (message: string) => void;
}

/** However large the bag, keeping it takes no more than a tenth of the server's time. */
const REST_FOR_WORK = 9;
const LONGEST_REST_MS = 900_000;

/** Keeps a bag up to date. `stop` brings it up to date once more, unless it finds the first run still at work. */
export function keepArchived(catalogue: Catalogue, folder: string, options: KeepOptions = {}) {
  const { everyMs = 10_000, onProblem = (message) => logFault(`archive: ${message}`) } = options;
  const stopping = new AbortController();
  const { signal } = stopping;
  let known: string[] = [];
  let hasRun = false;

  async function once(signal?: AbortSignal): Promise<void> {
    let problems: string[];
    try {
      problems = (await archive(catalogue, folder, { signal })).problems.map(({ message }) => message);
      hasRun = true;
    } catch (error) {
      if (signal?.aborted) return;
      problems = [error instanceof Error ? error.message : String(error)];
    }
    for (const message of problems) if (!known.includes(message)) onProblem(message);
    known = problems;
  }

  async function keep(): Promise<void> {
    while (!signal.aborted) {
      const started = performance.now();
      await once(signal);
      const rest = Math.min((performance.now() - started) * REST_FOR_WORK, LONGEST_REST_MS);
      await sleep(Math.max(everyMs, rest), undefined, { signal, ref: false }).catch(() => undefined);
    }
    if (hasRun) await once();
  }

  const kept = keep();
  return {
    stop(): Promise<void> {
      stopping.abort();
      return kept;
    },
  };
}
