// Writes a batch's steps on a second core, while the first plans the next one.
import { extname } from "node:path";
import { Worker } from "node:worker_threads";
import type { Change } from "../../../model/records/record.ts";
import type { Catalogue } from "../../catalogue.ts";
import { type Batch, validateChange } from "./batch.ts";
import type { WriterThreadData } from "./thread-program.ts";

/** Large enough for a step's records to be freed before the garbage collector has to copy them. */
const YOUNG_GENERATION_MB = 96;

export class WriterThread {
  private readonly worker: Worker;
  private readonly ended: Promise<false>;

  private constructor(
    address: string,
    private readonly batch: Batch,
  ) {
    const workerData: WriterThreadData = {
      address,
      options: batch.options,
      identity: batch.identity,
      lock: batch.lock,
    };
    const resourceLimits = { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB };
    this.worker = new Worker(new URL("./thread-program.js", import.meta.url), { workerData, resourceLimits });
    this.worker.on("error", (error) => process.emitWarning(`The import goes on in one thread: ${error.message}`));
    this.ended = new Promise((resolve) => this.worker.once("exit", () => resolve(false)));
  }

  /** Returns nothing if the catalogue cannot be reopened, or when running from TypeScript, which a worker cannot load. */
  static create(catalogue: Catalogue, batch: Batch): WriterThread | undefined {
    const isBuilt = extname(import.meta.url) === ".js";
    return isBuilt && catalogue.canReopen ? new WriterThread(catalogue.address, batch) : undefined;
  }

  /** Does this thread's part of a step at once, and gives the function that writes it. Write one step at a time. */
  prepareStep(changes: readonly Change[]): () => Promise<void> {
    // One string passes between threads much faster than many objects.
    const text = JSON.stringify(changes.map(validateChange));
    return () => this.write(text);
  }

  /** A step that the other thread cannot write is tried here, so that its error is thrown as it is. */
  private async write(text: string): Promise<void> {
    const answer = new Promise((resolve) => this.worker.once("message", resolve));
    this.worker.postMessage(text);
    if (await Promise.race([answer, this.ended])) this.batch.written = true;
    else await this.batch.writeStep(JSON.parse(text));
  }

  async close(): Promise<void> {
    this.worker.postMessage(null);
    await this.ended;
  }
}
