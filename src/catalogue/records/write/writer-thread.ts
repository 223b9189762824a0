// Writes a batch's steps on a second core, while the first plans the next one.
import { Worker } from "node:worker_threads";
import type { Change } from "../../../model/records/record.ts";
import type { Catalogue } from "../../catalogue.ts";
import { canOpenInThread } from "../../threads.ts";
import type { Batch } from "./batch.ts";
import type { WriterThreadData } from "./thread-program.ts";

/** Large enough for a step's records to be freed before the garbage collector has to copy them. */
const YOUNG_GENERATION_MB = 96;

export class WriterThread {
  private readonly worker: Worker;
  private readonly ended: Promise<false>;

  private constructor(
    { address, writePolicy }: Catalogue,
    private readonly batch: Batch,
  ) {
    const workerData: WriterThreadData = {
      address,
      options: batch.options,
      identity: batch.identity,
      lock: batch.lock,
      importer: writePolicy?.importer,
    };
    const resourceLimits = { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB };
    this.worker = new Worker(new URL("./thread-program.js", import.meta.url), { workerData, resourceLimits });
    this.worker.on("error", (error) => process.emitWarning(`The import goes on in one thread: ${error.message}`));
    this.ended = new Promise((resolve) => this.worker.once("exit", () => resolve(false)));
  }

  /** Returns nothing if another thread could not open the catalogue, or not apply its write policy. */
  static create(catalogue: Catalogue, batch: Batch): WriterThread | undefined {
    const { writePolicy } = catalogue;
    const canApplyPolicy = !writePolicy || writePolicy.importer !== undefined;
    return canApplyPolicy && canOpenInThread(catalogue) ? new WriterThread(catalogue, batch) : undefined;
  }

  /**
   * Does this thread's part of a step at once, and gives the function that writes it. Write one step at a time, and
   * never the batch's first: that one records its owner, who must learn of it at once.
   */
  prepareStep(validated: readonly Change[]): () => Promise<void> {
    // One string passes between threads much faster than many objects.
    const text = JSON.stringify(validated);
    return () => this.write(text);
  }

  /** A step that the other thread cannot write is tried here, so that its error is thrown as it is. */
  private async write(text: string): Promise<void> {
    const answer = new Promise((resolve) => this.worker.once("message", resolve));
    this.worker.postMessage(text);
    const isWritten = await Promise.race([answer, this.ended]);
    if (!isWritten) await this.batch.writeStep(JSON.parse(text));
  }

  async close(): Promise<void> {
    this.worker.postMessage(null);
    await this.ended;
  }
}
