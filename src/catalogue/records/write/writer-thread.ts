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
  private readonly ended: Promise<void>;
  private hasEnded = false;
  /** Oldest first, as the thread answers whether it has written each step. */
  private readonly unanswered: ((isWritten: boolean) => void)[] = [];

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
    this.worker.on("message", (isWritten: boolean) => this.unanswered.shift()?.(isWritten));
    this.ended = new Promise((resolve) => this.worker.once("exit", () => resolve(this.onExit())));
  }

  /** Returns nothing if another thread could not open the catalogue, or not apply its write policy. */
  static create(catalogue: Catalogue, batch: Batch): WriterThread | undefined {
    const { writePolicy } = catalogue;
    const canApplyPolicy = !writePolicy || writePolicy.importer !== undefined;
    return canApplyPolicy && canOpenInThread(catalogue) ? new WriterThread(catalogue, batch) : undefined;
  }

  /**
   * Hands a step to the thread at once, so that it need not wait between two. Call the function that this gives when
   * the step before has been written, to see this one through. A batch's first step is not for the thread: that one
   * records its owner, who must learn of it at once.
   */
  queueStep(validated: readonly Change[]): () => Promise<void> {
    // One string passes between threads much faster than many objects.
    const text = JSON.stringify(validated);
    const answer = new Promise<boolean>((resolve) => this.unanswered.push(resolve));
    if (this.hasEnded) this.onExit();
    else this.worker.postMessage(text);
    return async () => {
      // A step that the thread has not written is tried here, so that its error is thrown as it is.
      if (!(await answer)) await this.batch.writeStep(JSON.parse(text));
    };
  }

  private onExit(): void {
    this.hasEnded = true;
    for (const answer of this.unanswered.splice(0)) answer(false);
  }

  async close(): Promise<void> {
    this.worker.postMessage(null);
    await this.ended;
  }
}
