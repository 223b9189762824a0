// The program that the server starts for an import's dry run, the import itself, or its undo.

import { answerParent } from "./child-process.ts";
import type { JobRequest } from "./execute-job.ts";
import { executeJob } from "./execute-job.ts";
import { runOnCatalogue, sendUpdate } from "./job-messages.ts";

answerParent((request: JobRequest) =>
  runOnCatalogue(request, (catalogue) => executeJob(catalogue, request, sendUpdate)),
);
