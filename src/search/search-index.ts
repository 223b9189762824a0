import { dayNumber } from "../model/search/entry.ts";
import { entriesBetween, withdrawalsAfter } from "../store/changes.ts";
import type { Db } from "../store/tables.ts";
import { lastChange, nextRecordNumber } from "../store/write-records.ts";
import { AuthorityWordIndex } from "./authority-word-index.ts";
import { kindNumber } from "./columns.ts";
import { IndexState } from "./index-state.ts";
import { LruCache } from "./lru-cache.ts";
import type { Audience, Projection } from "./projection.ts";
import type { WordLookup } from "./resolve-query.ts";
import { readSnapshot, snapshotLastChange, writeSnapshot } from "./snapshot.ts";
import { Vocabulary } from "./vocabulary.ts";
import { WordMatchCache } from "./word-match-cache.ts";

/** More would outlive a minor garbage collection. */
const CHANGES_PER_CHUNK = 1000;
/** Fewer changes than this are read from the store about as fast as from a snapshot. */
const MIN_CHANGES_TO_SAVE = 10_000;
const GROWTH_FACTOR = 1.25;
const SAVE_DELAY_MS = 60_000;

/** Facets, order and visibility, in memory. The store is the truth; this follows its changes before each use. */
export class SearchIndex {
  private state: IndexState | undefined;
  private saved = { seen: 0, parts: 0 };
  private saveTimer: NodeJS.Timeout | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly wordMatches: WordMatchCache;
  private readonly matchedNames = new LruCache<Uint32Array>(20, 500_000);
  private readonly authorityWords: AuthorityWordIndex;
  readonly vocabulary: Vocabulary;

  /** `folder` is where the snapshot is kept. */
  constructor(
    private readonly db: Db,
    private readonly folder: string,
  ) {
    this.wordMatches = new WordMatchCache(db);
    this.authorityWords = new AuthorityWordIndex(db);
    this.vocabulary = new Vocabulary(db);
  }

  /** Runs `work` on the index as of now. Nothing changes the index while it runs. */
  withProjection<Result>(audience: Audience, today: string, work: (projection: Projection) => Result): Promise<Result> {
    return this.withCurrentState(today, (state) => work(state.projectionFor(audience)));
  }

  /** The same for the public, with the withdrawals read. A collection's are many, and no search waits for them. */
  withWithdrawals<Result>(today: string, work: (projection: Projection) => Result): Promise<Result> {
    return this.withCurrentState(today, async (state) => {
      const { columns, lastChangeSeen } = state;
      if (columns.withdrawalsSeen < lastChangeSeen) {
        for (const { record, sets, at } of await withdrawalsAfter(this.db, columns.withdrawalsSeen)) {
          columns.withdrawals.set(record, { sets, at });
        }
        columns.withdrawalsSeen = lastChangeSeen;
      }
      return work(state.projectionFor("public"));
    });
  }

  private withCurrentState<Result>(
    today: string,
    work: (state: IndexState) => Result | Promise<Result>,
  ): Promise<Result> {
    return this.enqueue(async () => {
      const state = this.state ?? (await this.open());
      const before = state.lastChangeSeen;
      await this.catchUp(state, dayNumber(today));
      const result = await work(state);
      // Saving holds up searches, so it waits for an import to end.
      if (state.lastChangeSeen - before > 100) this.saveTimer?.refresh();
      if (this.isWorthSaving(state)) this.saveTimer ??= setTimeout(() => this.save(), SAVE_DELAY_MS).unref();
      return result;
    });
  }

  /** The row ids of the zones that hold the clause. One page asks for the same words for several kinds of record. */
  async rowsMatching(clause: WordLookup): Promise<Uint32Array> {
    if (!(clause.prefix && clause.authoritiesOnly)) return this.wordMatches.rowIdsFor(clause);
    const key = JSON.stringify([await lastChange(this.db), clause.tokens]);
    const lookUp = async () => new Uint32Array(await this.enqueue(() => this.authorityWords.findRowIds(clause)));
    return this.matchedNames.get(key) ?? this.matchedNames.set(key, await lookUp());
  }

  /**
   * For the end of a command that has written much: does now what the next start's first search would have to, and
   * saves it. With a small catalogue, or few changes since the last snapshot, it saves nothing.
   */
  async warmUpAndSave(today: string, minChanges = MIN_CHANGES_TO_SAVE): Promise<void> {
    if ((await lastChange(this.db)) - (await snapshotLastChange(this.db, this.folder)) < minChanges) return;
    await this.withProjection("public", today, (projection) => {
      projection.updatePublicAuthorities();
      for (const order of ["code", "date", "title"] as const)
        projection.orders.sortedRecords(order, kindNumber("item"));
    });
    await this.save(minChanges);
  }

  /** Writes a snapshot, if that would shorten the next start. A folder that is full or read-only does without. */
  save(minChanges = MIN_CHANGES_TO_SAVE): Promise<void> {
    clearTimeout(this.saveTimer);
    this.saveTimer = undefined;
    return this.enqueue(async () => {
      const { state } = this;
      if (!state || !this.isWorthSaving(state, minChanges)) return;
      this.saved = { seen: state.lastChangeSeen, parts: state.computedPartCount };
      await writeSnapshot(this.db, this.folder, state).catch(() => undefined);
    });
  }

  private isWorthSaving({ lastChangeSeen, computedPartCount }: IndexState, changes = MIN_CHANGES_TO_SAVE): boolean {
    return (
      lastChangeSeen - this.saved.seen >= changes || (lastChangeSeen >= changes && computedPartCount > this.saved.parts)
    );
  }

  private enqueue<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async open(): Promise<IndexState> {
    this.state = (await readSnapshot(this.db, this.folder)) ?? new IndexState();
    this.saved = { seen: this.state.lastChangeSeen, parts: this.state.computedPartCount };
    return this.state;
  }

  private async catchUp(state: IndexState, today: number): Promise<void> {
    if (state.lastChangeSeen === 0) state.columns.reserve(Math.ceil((await nextRecordNumber(this.db)) * GROWTH_FACTOR));
    // A record that changes again while this reads moves ahead of the reading, so go on until nothing is ahead.
    for (let last = await lastChange(this.db); state.lastChangeSeen < last; last = await lastChange(this.db)) {
      const upTo = Math.min(last, state.lastChangeSeen + CHANGES_PER_CHUNK);
      for (const row of await entriesBetween(this.db, state.lastChangeSeen, upTo)) state.put(row);
      state.lastChangeSeen = upTo;
    }
    state.propagateChanges(today);
  }
}
