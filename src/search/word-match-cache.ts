// Caches the database's full-text matches for recent words. After a write, only the rows from the lowest changed record
// upwards are fetched again. An import adds records with high numbers, so most of a cached result survives it.
import { LRUCache } from "lru-cache";
import { ZONE_COUNT } from "../model/search/entry.ts";
import type { TokenMatch } from "../model/search/query.ts";
import { matchWords } from "../store/engine.ts";
import type { Db } from "../store/tables.ts";

const NO_ROWS = new Uint32Array(0);

interface CachedRows {
  rowIds: Uint32Array;
  /** Undefined while nothing has changed. */
  firstStaleRow: number | undefined;
}

export class WordMatchCache {
  private readonly cache = new LRUCache<string, CachedRows>({
    max: 5000,
    maxSize: 24 * 2 ** 20,
    sizeCalculation: ({ rowIds }, key) => rowIds.byteLength + key.length,
  });
  private invalidations = 0;

  constructor(private readonly db: Db) {}

  /** Call when records have changed, with the lowest of their numbers. */
  invalidateFrom(n: number): void {
    const row = n * ZONE_COUNT;
    for (const cached of this.cache.values()) cached.firstStaleRow = Math.min(row, cached.firstStaleRow ?? row);
    this.invalidations++;
  }

  /** The full-text rows that match the clause, in ascending order. They are at least as new as the last invalidation. */
  async rowIdsFor(clause: TokenMatch): Promise<Uint32Array> {
    const key = JSON.stringify([clause.tokens, clause.prefix, clause.alternatives]);
    const { rowIds: cachedRows, firstStaleRow } = this.cache.get(key) ?? { rowIds: NO_ROWS, firstStaleRow: 0 };
    if (firstStaleRow === undefined) return cachedRows;

    const { invalidations } = this;
    const reusedCount = cachedRows.findLastIndex((rowId) => rowId < firstStaleRow) + 1;
    const fetched = await matchWords(this.db, clause, firstStaleRow);
    const rowIds = new Uint32Array(reusedCount + fetched.length);
    rowIds.set(cachedRows.subarray(0, reusedCount));
    rowIds.set(fetched, reusedCount);
    // A change that was noticed while the database answered may be missing from the answer.
    if (invalidations === this.invalidations) this.cache.set(key, { rowIds, firstStaleRow: undefined });
    return rowIds;
  }
}
