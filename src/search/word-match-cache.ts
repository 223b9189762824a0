import { ZONE_COUNT } from "../model/search/entry.ts";
import type { QueryClause } from "../model/search/query.ts";
import { lowestChangedAfter } from "../store/changes.ts";
import { matchWords } from "../store/full-text.ts";
import type { Db } from "../store/tables.ts";
import { lastChange } from "../store/write-records.ts";
import { LruCache } from "./lru-cache.ts";

/** After more changes than this, it is as quick to look a word up anew. */
const MAX_INCREMENTAL_CHANGES = 100_000;

/**
 * The store's matches for the words last searched. An import changes only records with high numbers, so what was
 * found below them still holds.
 */
export class WordMatchCache {
  private readonly cache = new LruCache<{ rowIds: Uint32Array; length: number; asOf: number }>(200, 5_000_000);

  constructor(private readonly db: Db) {}

  /** The row ids of the zones that hold the clause. */
  async rowIdsFor(clause: QueryClause): Promise<Uint32Array> {
    const [key, asOf] = [JSON.stringify([clause.tokens, clause.prefix]), await lastChange(this.db)];
    const cached = this.cache.get(key);
    if (cached?.asOf === asOf) return cached.rowIds;
    const lowest =
      cached && asOf - cached.asOf <= MAX_INCREMENTAL_CHANGES ? await lowestChangedAfter(this.db, cached.asOf) : 0;
    const from = lowest * ZONE_COUNT;
    const below = cached?.rowIds.subarray(0, cached.rowIds.findLastIndex((rowId) => rowId < from) + 1) ?? [];
    const above = await matchWords(this.db, clause, from);
    const rowIds = new Uint32Array(below.length + above.length);
    rowIds.set(below);
    rowIds.set(above, below.length);
    return this.cache.set(key, { rowIds, length: rowIds.length, asOf }).rowIds;
  }
}
