// Counts visitors' requests together with the other servers. No request waits for that: the counts are exchanged a few
// times a second, so a server learns of the others' a moment late.
import type { Database } from "../../store/database.ts";
import type { Catalogue } from "../catalogue.ts";

const SYNC_INTERVAL_MS = 250;

export class SharedRateCounter {
  private readonly totals = new Map<string, { count: number; until: number }>();
  private unsent = new Map<string, number>();
  private timer?: NodeJS.Timeout;
  private syncing?: Promise<void>;
  private isStopped = false;

  /** Returns nothing for a database that only one machine can use. */
  static of({ store: { addCounts } }: Catalogue, windowMs: number): SharedRateCounter | undefined {
    return addCounts && new SharedRateCounter(addCounts, windowMs);
  }

  private constructor(
    private readonly addCounts: NonNullable<Database["addCounts"]>,
    private readonly windowMs: number,
  ) {}

  /** Adds one, and gives the total as far as it is known. */
  add(key: string): { count: number; msLeft: number } {
    const now = performance.now();
    const known = this.totals.get(key);
    const total = known && known.until > now ? known : { count: 0, until: now + this.windowMs };
    this.totals.set(key, total);
    this.unsent.set(key, (this.unsent.get(key) ?? 0) + 1);
    this.scheduleSync();
    return { count: ++total.count, msLeft: total.until - now };
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    clearTimeout(this.timer);
    await this.syncing;
  }

  private scheduleSync(): void {
    if (this.isStopped) return;
    this.timer ??= setTimeout(() => {
      this.syncing = this.sync();
    }, SYNC_INTERVAL_MS).unref();
  }

  private async sync(): Promise<void> {
    const sent = this.unsent;
    const now = performance.now();
    const sizeBefore = this.totals.size;
    this.unsent = new Map();
    for (const [key, { until }] of this.totals) if (until <= now) this.totals.delete(key);
    // Where a window has passed, the database is asked even with nothing to add, so that it forgets the address too.
    if (sent.size > 0 || this.totals.size < sizeBefore) {
      // Without the database each server counts for itself, and the requests that fail are logged.
      for (const { key, count, msLeft } of await this.addCounts(sent, this.windowMs).catch(() => []))
        this.totals.set(key, { count: count + (this.unsent.get(key) ?? 0), until: performance.now() + msLeft });
    }
    this.timer = undefined;
    if (this.totals.size > 0 || this.unsent.size > 0) this.scheduleSync();
  }
}
