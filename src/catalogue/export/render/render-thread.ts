// Renders chunks of an export on a second core.
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Catalogue } from "../../catalogue.ts";
import { canOpenInThread } from "../../threads.ts";
import type { RenderedChunk, RenderJob } from "./render-chunk.ts";
import type { RenderThreadData } from "./thread-program.ts";

/** Enough to keep the thread at work while the first one renders a chunk of its own and writes several. */
const MAX_UNANSWERED = 4;

export class RenderThread {
  /** A process has one at a time, so that a server's memory does not grow with the number of downloads. */
  private static isInUse = false;
  private readonly worker: Worker;
  private readonly ended: Promise<void>;
  /** Oldest first, as the thread answers. */
  private readonly unanswered: ((chunk: RenderedChunk | undefined) => void)[] = [];
  private state: "starting" | "ready" | "ended" = "starting";

  private constructor(workerData: RenderThreadData) {
    RenderThread.isInUse = true;
    this.worker = new Worker(new URL("./thread-program.js", import.meta.url), { workerData });
    this.worker.on("error", (error) => process.emitWarning(`The export goes on in one thread: ${error.message}`));
    this.worker.on("message", (chunk: RenderedChunk | undefined) => this.onMessage(chunk));
    this.ended = new Promise((resolve) => this.worker.once("exit", () => resolve(this.onExit())));
  }

  /** Returns nothing where a thread cannot be had, or would have no core. */
  static create(catalogue: Catalogue, job: RenderJob): RenderThread | undefined {
    const isPossible = !RenderThread.isInUse && availableParallelism() > 1 && canOpenInThread(catalogue);
    return isPossible ? new RenderThread({ address: catalogue.address, job }) : undefined;
  }

  get wantsWork(): boolean {
    return this.state === "ready" && this.unanswered.length < MAX_UNANSWERED;
  }

  /** Gives nothing for a chunk that the thread could not render. */
  render(numbers: readonly number[]): Promise<RenderedChunk | undefined> {
    this.worker.ref();
    this.worker.postMessage(numbers);
    return new Promise((resolve) => this.unanswered.push(resolve));
  }

  async close(): Promise<void> {
    this.state = "ended";
    this.worker.ref();
    this.worker.postMessage(null);
    await this.ended;
  }

  private onMessage(chunk: RenderedChunk | undefined): void {
    if (this.state === "starting") this.state = "ready";
    else this.unanswered.shift()?.(chunk);
    // An export that nobody reads to its end must not keep the process alive.
    if (this.state === "ready" && this.unanswered.length === 0) this.worker.unref();
  }

  private onExit(): void {
    RenderThread.isInUse = false;
    this.state = "ended";
    for (const answer of this.unanswered.splice(0)) answer(undefined);
  }
}
