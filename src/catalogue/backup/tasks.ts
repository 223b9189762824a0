// A backup, a fixity check or a repair. It runs in a child process, so that the server goes on answering.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { BackupTask } from "../../api/backups.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import type { Catalogue } from "../catalogue.ts";
import type { Progress } from "../progress.ts";
import { verifyCatalogue } from "../verify/verify.ts";
import { backUp } from "./back-up.ts";
import { describePlace } from "./place.ts";

const MAX_FAULTS_LISTED = 20;

export interface TaskOutcome {
  failure: Problem | null;
  faults: Problem[];
}

function toOutcome(faults: Problem[], code: "backup-lacks-originals" | "fixity-faults"): TaskOutcome {
  return {
    failure: faults.length > 0 ? problem(code, { count: faults.length }) : null,
    faults: faults.slice(0, MAX_FAULTS_LISTED).map(({ code, params, message }) => ({ code, params, message })),
  };
}

async function backedUpOriginals(catalogue: Catalogue): Promise<string | undefined> {
  const backups = (await describePlace(catalogue))?.backups ?? [];
  const best = backups.find(({ lacksOriginals }) => !lacksOriginals) ?? backups[0];
  const folder = best && join(best.path, "data", "originals");
  return folder && existsSync(folder) ? folder : undefined;
}

export async function runTask(catalogue: Catalogue, task: BackupTask, onProgress?: Progress): Promise<TaskOutcome> {
  if (task === "backup") return toOutcome(await backUp(catalogue, onProgress), "backup-lacks-originals");
  const repairs = task === "repair" && { repair: true, relink: await backedUpOriginals(catalogue) };
  const { faults } = await verifyCatalogue(catalogue, { ...repairs, onProgress });
  const remaining = faults.filter(({ repaired }) => !repaired);
  return toOutcome(remaining, "fixity-faults");
}
