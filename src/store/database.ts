import type { Db } from "./tables.ts";

/** A lock across all the processes of a catalogue, which ends with its holder. */
export interface SharedLock {
  /** Gives the function that lets go, or nothing if another holds the lock. */
  acquire(holder: string): Promise<(() => Promise<void>) | undefined>;
  /** The name that the present holder gave. */
  holder(): Promise<string | undefined> | string | undefined;
  /** Only for a lock that can end before its holder does. Ask inside `write`, whose connection `db` is. */
  isLost?(db: Db, holder: string): Promise<boolean>;
}

/** A count begins anew when its window has passed. */
export interface CounterTotal {
  key: string;
  count: number;
  msLeft: number;
}

export interface Database {
  /** Sees what has been committed. Inside `write`, use the connection that it hands over. */
  readonly db: Db;
  /** One transaction. There is one writer at a time, across processes. */
  write<Result>(work: (db: Db) => Promise<Result>): Promise<Result>;
  lock(name: string): SharedLock;
  /** Only where several servers can share the database. Adds to all their counts, and gives the totals of these keys. */
  addCounts?(counts: ReadonlyMap<string, number>, windowMs: number): Promise<CounterTotal[]>;
  close(): Promise<void>;
}

/** Runs once, in the transaction that makes a new catalogue's tables. */
export type OnCreate = (db: Db) => Promise<void>;
