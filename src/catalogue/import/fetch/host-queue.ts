import { setTimeout as sleep } from "node:timers/promises";
import { type Problem, problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { limitConcurrency } from "../../concurrency.ts";
import type { FetchLimits } from "./limits.ts";

/** The requests to one host: one at a time, with a pause between them. */
export class HostQueue {
  private readonly inTurn = limitConcurrency(1);
  private notBefore = 0;
  private failures = 0;
  private closedFor: Problem | undefined;

  constructor(
    private readonly host: string,
    private readonly limits: FetchLimits,
  ) {}

  run<Result>(request: () => Promise<Result>): Promise<Result> {
    return this.inTurn(async () => {
      if (this.closedFor)
        throw new Refusal(problem("picture-host-given-up", { host: this.host, cause: this.closedFor }));
      await sleep(Math.max(0, this.notBefore - Date.now()));
      try {
        return await request();
      } finally {
        this.holdFor(this.limits.pauseMs);
      }
    });
  }

  /** A wait holds for all of the host's pictures, not only for the one that was refused. */
  holdFor(ms: number): void {
    if (ms > this.limits.longestWaitMs)
      this.closedFor = problem("picture-host-asks-wait", { minutes: Math.ceil(ms / 60_000) });
    else this.notBefore = Math.max(this.notBefore, Date.now() + ms);
  }

  noteSuccess(): void {
    this.failures = 0;
  }

  noteFailure(cause: Problem): void {
    if (++this.failures >= this.limits.failuresPerHost * this.limits.attempts) this.closedFor ??= cause;
  }
}
