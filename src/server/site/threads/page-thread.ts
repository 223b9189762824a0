// One thread that makes public pages, as the main thread sees it.
import { Worker } from "node:worker_threads";
import type { PageJob } from "../make-page.ts";
import type { PageReply } from "../send.tsx";
import type { FromThread, PageThreadData, ToThread } from "./thread-program.ts";

/** Enough that it has work while the main thread makes a page of its own. */
const MAX_JOBS = 3;
const IDLE_MS = 120_000;

export class PageThread {
  state: "starting" | "ready" | "stopped" = "starting";
  readonly ended: Promise<void>;
  private readonly worker: Worker;
  private readonly jobs = new Map<number, (reply: PageReply | undefined) => void>();
  private readonly idleTimer = setTimeout(() => this.stop(), IDLE_MS).unref();
  private lastId = 0;

  constructor(workerData: PageThreadData, onError: (error: unknown) => void) {
    this.worker = new Worker(new URL("./thread-program.js", import.meta.url), { workerData });
    this.worker.on("error", onError).on("message", (message) => this.receive(message));
    this.ended = new Promise((resolve) => {
      this.worker.once("exit", () => {
        this.state = "stopped";
        clearTimeout(this.idleTimer);
        for (const finish of this.jobs.values()) finish(undefined);
        resolve();
      });
    });
  }

  get hasRoom(): boolean {
    return this.state === "ready" && this.jobs.size < MAX_JOBS;
  }

  /** Gives nothing if there is no such page, or if anything fails. */
  makePage(job: PageJob): Promise<PageReply | undefined> {
    const id = ++this.lastId;
    this.idleTimer.refresh();
    this.send({ id, job });
    return new Promise((resolve) => this.jobs.set(id, resolve));
  }

  /** It first makes the pages that it has been given. */
  stop(): void {
    if (this.state !== "stopped") this.send("stop");
    this.state = "stopped";
  }

  private send(message: ToThread): void {
    this.worker.postMessage(message);
  }

  private receive(message: FromThread): void {
    if (message !== "ready") {
      this.jobs.get(message.id)?.(message.reply);
      this.jobs.delete(message.id);
    } else if (this.state === "starting") this.state = "ready";
  }
}
