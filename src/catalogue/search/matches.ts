import { ZONE_SPAN } from "../../model/search/entry.ts";
import type { Clause } from "../../model/search/query.ts";
import { lowestChangedAfter } from "../../store/changes.ts";
import { lastChange } from "../../store/put.ts";
import type { Db } from "../../store/tables.ts";
import { matchWords } from "../../store/words.ts";
import { Recent } from "./recent.ts";

/** After more changes than this, it is as quick to look a word up anew. */
const MOST_CHANGES = 100_000;

/**
 * The store's matches for the words last searched. An import changes only records with high numbers, so what was
 * found below them still holds.
 */
export class Matches {
  private readonly recent = new Recent<{ rowIds: Uint32Array; length: number; asOf: number }>(200, 5_000_000);

  constructor(private readonly db: Db) {}

  /** The row ids of the zones that hold the clause. */
  async of(clause: Clause): Promise<Uint32Array> {
    const [key, asOf] = [JSON.stringify([clause.tokens, clause.prefix]), await lastChange(this.db)];
    const kept = this.recent.get(key);
    if (kept?.asOf === asOf) return kept.rowIds;
    const lowest = kept && asOf - kept.asOf <= MOST_CHANGES ? await lowestChangedAfter(this.db, kept.asOf) : 0;
    const from = lowest * ZONE_SPAN;
    const below = kept?.rowIds.subarray(0, kept.rowIds.findLastIndex((rowId) => rowId < from) + 1) ?? [];
    const above = await matchWords(this.db, clause, from);
    const rowIds = new Uint32Array(below.length + above.length);
    rowIds.set(below);
    rowIds.set(above, below.length);
    return this.recent.set(key, { rowIds, length: rowIds.length, asOf }).rowIds;
  }
}
