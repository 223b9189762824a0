// The program that the server starts for a backup, a fixity check or a restore.

import { constants } from "node:os";
import type { BackupTask } from "../../../api/backups.ts";
import { restoreIntoNew } from "../../backup/restore-new.ts";
import { runTask } from "../../backup/tasks.ts";
import type { Catalogue } from "../../catalogue.ts";
import type { ProgressReport } from "../../progress.ts";
import { lowerPriority } from "../priority.ts";
import { answerParent } from "./child-process.ts";
import { runOnCatalogue, sendUpdate } from "./job-messages.ts";

type BackupJobRequest = { address: string } & ({ task: BackupTask } | { task: "restore"; path: string });

const PROGRESS_INTERVAL_MS = 500;
let reportedAt = 0;

function reportProgress(progress: ProgressReport): void {
  if (Date.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
  reportedAt = Date.now();
  sendUpdate({ progress });
}

async function run(catalogue: Catalogue, request: BackupJobRequest): Promise<object> {
  if (request.task === "restore") return restoreIntoNew(catalogue, request.path, reportProgress);
  lowerPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  return runTask(catalogue, request.task, reportProgress);
}

answerParent((request: BackupJobRequest) => runOnCatalogue(request, (catalogue) => run(catalogue, request)));
