// The program that the server starts for one task. It takes an order, and answers with news.
import { Refusal } from "../../../problems/refusal.ts";
import { openCatalogue } from "../../catalogue.ts";
import { logError } from "../../log.ts";
import { executeJob, type JobMessage, type JobRequest } from "./execute-job.ts";
import { JOB_CRASHED } from "./supervisor.ts";
import { rewordForWorkbench } from "./wording.ts";

const send = (message: JobMessage) => void process.send?.(message);

async function runJob(request: JobRequest): Promise<JobMessage> {
  try {
    const catalogue = await openCatalogue(request.address);
    return { outcome: await executeJob(catalogue, request, send).finally(() => catalogue.close()) };
  } catch (error) {
    if (error instanceof Refusal) return { failure: rewordForWorkbench(error.message, request.root) };
    logError(error);
    return { failure: JOB_CRASHED };
  }
}

// Without the server nobody would hear of the end. Each step is a transaction, so stopping loses none by half.
process.once("disconnect", () => process.exit());
process.once("message", async (request: JobRequest) =>
  process.send?.(await runJob(request), () => process.disconnect()),
);
