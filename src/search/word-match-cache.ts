// Caches the database's full-text matches for recent words. After a write, only the rows from the lowest changed record
// upwards are fetched again. An import adds records with high numbers, so most of a cached result survives it.
import { LRUCache } from "lru-cache";
import { ZONE_COUNT } from "../model/search/entry.ts";
import type { TokenMatch } from "../model/search/query.ts";
import { lowestChangedAfter } from "../store/changes.ts";
import { matchWords } from "../store/engine.ts";
import type { Db } from "../store/tables.ts";
import { lastChange } from "../store/write-records.ts";

/** After more changes than this, it is as quick to look a word up anew. */
const MAX_INCREMENTAL_CHANGES = 100_000;

export class WordMatchCache {
  private readonly cache = new LRUCache<string, { rowIds: Uint32Array; asOf: number }>({
    max: 5000,
    maxSize: 24 * 2 ** 20,
    sizeCalculation: ({ rowIds }, key) => rowIds.byteLength + key.length,
  });

  constructor(private readonly db: Db) {}

  /** The full-text rows that match the clause, in ascending order. */
  async rowIdsFor(clause: TokenMatch): Promise<Uint32Array> {
    const key = JSON.stringify([clause.tokens, clause.prefix, clause.alternatives]);
    const asOf = await lastChange(this.db);
    const cached = this.cache.get(key);
    if (cached?.asOf === asOf) return cached.rowIds;

    const isReusable = cached && asOf - cached.asOf <= MAX_INCREMENTAL_CHANGES;
    const lowestChanged = isReusable ? await lowestChangedAfter(this.db, cached.asOf) : 0;
    const firstStaleRow = lowestChanged * ZONE_COUNT;
    const cachedRows = cached?.rowIds ?? new Uint32Array(0);
    const reusedCount = cachedRows.findLastIndex((rowId) => rowId < firstStaleRow) + 1;
    const fetched = await matchWords(this.db, clause, firstStaleRow);

    const rowIds = new Uint32Array(reusedCount + fetched.length);
    rowIds.set(cachedRows.subarray(0, reusedCount));
    rowIds.set(fetched, reusedCount);
    this.cache.set(key, { rowIds, asOf });
    return rowIds;
  }
}
