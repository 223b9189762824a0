// The program of the thread that writes the database anew. It answers with the refusal, if there is one.
import { parentPort, workerData } from "node:worker_threads";
import { Refusal } from "../../problems/refusal.ts";
import { rewriteDatabaseFile } from "./purge.ts";

try {
  await rewriteDatabaseFile(workerData);
  parentPort?.postMessage(null);
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  parentPort?.postMessage(error.problem);
}
