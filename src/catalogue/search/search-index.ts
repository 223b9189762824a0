import { dayNumber } from "../../model/search/entry.ts";
import { entriesBetween, withdrawalsAfter } from "../../store/changes.ts";
import { lastChange, nextRecordNumber } from "../../store/put.ts";
import type { Db } from "../../store/tables.ts";
import { kindNumber } from "./columns.ts";
import { IndexState } from "./index-state.ts";
import { Matches } from "./matches.ts";
import { NameWords } from "./name-words.ts";
import type { Audience, Projection } from "./projection.ts";
import { Recent } from "./recent.ts";
import type { Lookup } from "./request.ts";
import { readSnapshot, snapshotSeen, writeSnapshot } from "./snapshot.ts";
import { Vocabulary } from "./vocabulary.ts";

/** More would outlive a minor garbage collection. */
const CHANGES_AT_ONCE = 1000;
/** Fewer changes than this are read from the store about as fast as from a snapshot. */
const WORTH_SAVING = 10_000;
const ROOM_TO_GROW = 1.25;
const QUIET_MS = 60_000;

/** Facets, order and visibility, in memory. The store is the truth; this follows its changes before each use. */
export class SearchIndex {
  private state: IndexState | undefined;
  private saved = { seen: 0, parts: 0 };
  private saving: NodeJS.Timeout | undefined;
  private turn: Promise<unknown> = Promise.resolve();
  private readonly matches: Matches;
  private readonly matchedNames = new Recent<Uint32Array>(20, 500_000);
  private readonly nameWords: NameWords;
  readonly vocabulary: Vocabulary;

  /** `folder` is where the snapshot is kept. */
  constructor(
    private readonly db: Db,
    private readonly folder: string,
  ) {
    this.matches = new Matches(db);
    this.nameWords = new NameWords(db);
    this.vocabulary = new Vocabulary(db);
  }

  /** Runs `work` on the index as of now. Nothing changes the index while it runs. */
  use<Result>(audience: Audience, today: string, work: (projection: Projection) => Result): Promise<Result> {
    return this.onState(today, (state) => work(state.projectionFor(audience)));
  }

  /** The same for the public, with the withdrawals read. A collection's are many, and no search waits for them. */
  useWithWithdrawals<Result>(today: string, work: (projection: Projection) => Result): Promise<Result> {
    return this.onState(today, async (state) => {
      const { columns, seen } = state;
      if (columns.withdrawalsSeen < seen) {
        for (const { record, sets, at } of await withdrawalsAfter(this.db, columns.withdrawalsSeen)) {
          columns.withdrawals.set(record, { sets, at });
        }
        columns.withdrawalsSeen = seen;
      }
      return work(state.projectionFor("public"));
    });
  }

  private onState<Result>(today: string, work: (state: IndexState) => Result | Promise<Result>): Promise<Result> {
    return this.inTurn(async () => {
      const state = this.state ?? (await this.open());
      const before = state.seen;
      await this.follow(state, dayNumber(today));
      const result = await work(state);
      // Saving holds up searches, so it waits for an import to end.
      if (state.seen - before > 100) this.saving?.refresh();
      if (this.isWorthSaving(state)) this.saving ??= setTimeout(() => this.save(), QUIET_MS).unref();
      return result;
    });
  }

  /** The row ids of the zones that hold the clause. One page asks for the same words for several kinds of record. */
  async rowsMatching(clause: Lookup): Promise<Uint32Array> {
    if (!(clause.prefix && clause.amongNames)) return this.matches.of(clause);
    const key = JSON.stringify([await lastChange(this.db), clause.tokens]);
    const lookUp = async () => new Uint32Array(await this.inTurn(() => this.nameWords.matching(clause)));
    return this.matchedNames.get(key) ?? this.matchedNames.set(key, await lookUp());
  }

  /**
   * For the end of a command that has written much: does now what the next start's first search would have to, and
   * saves it. With a small catalogue, or few changes since the last snapshot, it saves nothing.
   */
  async prepare(today: string, worthSaving = WORTH_SAVING): Promise<void> {
    if ((await lastChange(this.db)) - (await snapshotSeen(this.db, this.folder)) < worthSaving) return;
    await this.use("public", today, (projection) => {
      projection.revealNames();
      for (const order of ["code", "date", "title"] as const) projection.orders.whole(order, kindNumber("item"));
    });
    await this.save(worthSaving);
  }

  /** Writes a snapshot, if that would shorten the next start. A folder that is full or read-only does without. */
  save(worthSaving = WORTH_SAVING): Promise<void> {
    clearTimeout(this.saving);
    this.saving = undefined;
    return this.inTurn(async () => {
      const { state } = this;
      if (!state || !this.isWorthSaving(state, worthSaving)) return;
      this.saved = { seen: state.seen, parts: state.parts };
      await writeSnapshot(this.db, this.folder, state).catch(() => undefined);
    });
  }

  private isWorthSaving({ seen, parts }: IndexState, changes = WORTH_SAVING): boolean {
    return seen - this.saved.seen >= changes || (seen >= changes && parts > this.saved.parts);
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => undefined);
    return result;
  }

  private async open(): Promise<IndexState> {
    this.state = (await readSnapshot(this.db, this.folder)) ?? new IndexState();
    this.saved = { seen: this.state.seen, parts: this.state.parts };
    return this.state;
  }

  private async follow(state: IndexState, today: number): Promise<void> {
    if (state.seen === 0) state.columns.reserve(Math.ceil((await nextRecordNumber(this.db)) * ROOM_TO_GROW));
    // A record that changes again while this reads moves ahead of the reading, so go on until nothing is ahead.
    for (let last = await lastChange(this.db); state.seen < last; last = await lastChange(this.db)) {
      const upTo = Math.min(last, state.seen + CHANGES_AT_ONCE);
      for (const row of await entriesBetween(this.db, state.seen, upTo)) state.put(row);
      state.seen = upTo;
    }
    state.settle(today);
  }
}
