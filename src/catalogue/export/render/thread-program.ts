// What a `RenderThread` runs. It says when it is ready, and then answers each list of record numbers in turn.
import { on } from "node:events";
import { parentPort, workerData } from "node:worker_threads";
import { requireExportFormat } from "../../../formats/export-formats.ts";
import { recordHeadersBy } from "../../../store/records.ts";
import { openCatalogue } from "../../catalogue.ts";
import { loadChunkRenderer, type RenderJob } from "./render-chunk.ts";

export interface RenderThreadData {
  address: string;
  job: RenderJob;
}

if (!parentPort) throw new Error("This runs only as a thread.");
const { address, job }: RenderThreadData = workerData;
const catalogue = await openCatalogue(address, { create: false });
const render = await loadChunkRenderer(catalogue, job);

/** A grouping's parts are found in the search index, which only the first thread holds in memory. */
async function needsIndex(numbers: number[]): Promise<boolean> {
  if (!requireExportFormat(job.format).listsParts) return false;
  return (await recordHeadersBy(catalogue.store.db, "n", numbers)).some(({ kind }) => kind !== "item");
}

parentPort.postMessage(undefined);

for await (const [numbers] of on(parentPort, "message")) {
  if (numbers === null) break;
  parentPort.postMessage((await needsIndex(numbers)) ? undefined : await render(numbers).catch(() => undefined));
}
await catalogue.close();
