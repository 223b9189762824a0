// Lets one kind of work have no more than a share of the time, however much of it is asked for.

export interface TimeShareLimits {
  /** Of all time, between 0 and 1. */
  share: number;
  /** How much unused time is saved up, so that occasional work never waits. */
  burstMs: number;
  maxWaiting: number;
}

/** Ends a turn. Calling it again does nothing. */
type EndTurn = () => void;

interface Waiter {
  rank: number;
  resolve(endTurn: EndTurn | undefined): void;
}

/** Turns are taken one at a time, the lowest rank first, and each is paid for by a pause once the savings are spent. */
export class TimeShare {
  readonly #waiting: Waiter[] = [];
  #savedMs: number;
  #countedAt = performance.now();
  #isBusy = false;

  constructor(private readonly limits: TimeShareLimits) {
    this.#savedMs = limits.burstMs;
  }

  /** Resolves when the turn begins; or with undefined, if too many are waiting and this one would be the last. */
  takeTurn(rank: number): Promise<EndTurn | undefined> {
    return new Promise((resolve) => {
      const place = this.#waiting.findLastIndex((waiter) => waiter.rank <= rank) + 1;
      this.#waiting.splice(place, 0, { rank, resolve });
      if (this.#waiting.length > this.limits.maxWaiting) this.#waiting.pop()?.resolve(undefined);
      if (!this.#isBusy) this.#beginNextTurn();
    });
  }

  #beginNextTurn(): void {
    const waiter = this.#waiting.shift();
    this.#isBusy = waiter !== undefined;
    if (!waiter) return;
    this.#account(0);
    const began = performance.now();
    let hasEnded = false;
    waiter.resolve(() => {
      if (hasEnded) return;
      hasEnded = true;
      this.#account(performance.now() - began);
      // Even without a debt, other requests get in between two turns.
      if (this.#savedMs >= 0) setImmediate(() => this.#beginNextTurn());
      else setTimeout(() => this.#beginNextTurn(), -this.#savedMs / this.limits.share);
    });
  }

  #account(spentMs: number): void {
    const { share, burstMs } = this.limits;
    const now = performance.now();
    const balance = this.#savedMs + (now - this.#countedAt) * share - spentMs;
    // A turn that waited long for the database or the index must not shut out all others for minutes.
    this.#savedMs = Math.max(-burstMs, Math.min(burstMs, balance));
    this.#countedAt = now;
  }
}
