// Prefix search over the words of authorities (actors, concepts and works), for completion while someone types. The
// database would answer "ab*" by gathering every record with such a word, which is too slow at a million items.
// Authorities are few enough to scan in memory.
import { authorityKinds } from "../model/elements/kinds.ts";
import { linksOf } from "../model/elements/walk.ts";
import { isPrivateActor, withholdPredicateFor } from "../model/gate/withholding.ts";
import { buildSearchEntry, ZONE_COUNT } from "../model/search/entry.ts";
import { type TokenMatch, tokenMatcher } from "../model/search/query.ts";
import { changedOfKinds } from "../store/changes.ts";
import { chunksOf } from "../store/chunks.ts";
import { recordsBy } from "../store/records.ts";
import type { Db } from "../store/tables.ts";
import { lastChange } from "../store/write-records.ts";

/** Holds the same tokens as the database's full-text table. Loaded on first use, and updated before each lookup. */
export class AuthorityWordIndex {
  private lastChangeSeen = 0;
  /** The tokens of each full-text row, by row id, with a space before and after each token. */
  private readonly tokensByRowId = new Map<number, string>();

  constructor(private readonly db: Db) {}

  /** The full-text rows of authorities that match the clause. Calls must not overlap. */
  async findRowIds(match: TokenMatch): Promise<number[]> {
    await this.catchUp();
    const matches = tokenMatcher(match);
    const rowIds: number[] = [];
    this.tokensByRowId.forEach((words, rowId) => {
      if (matches(words)) rowIds.push(rowId);
    });
    return rowIds;
  }

  private async catchUp(): Promise<void> {
    const last = await lastChange(this.db);
    if (last === this.lastChangeSeen) return;
    for (const numbers of chunksOf(await changedOfKinds(this.db, authorityKinds, this.lastChangeSeen)))
      await this.indexRecords(numbers);
    this.lastChangeSeen = last;
  }

  private async indexRecords(numbers: number[]): Promise<void> {
    const records = await recordsBy(this.db, "n", numbers);
    const linked = records.flatMap(({ kind, document }) => linksOf(kind, document).map(({ value }) => value));
    const privateActors = new Set((await recordsBy(this.db, "id", linked)).filter(isPrivateActor).map(({ id }) => id));
    for (const record of records) {
      const withheld = withholdPredicateFor(record, undefined, (id) => privateActors.has(id));
      for (const [zone, words] of buildSearchEntry(record, () => 0, withheld).words.entries()) {
        const rowId = record.n * ZONE_COUNT + zone;
        // Most records have a zone with only the exact-name tokens that imports look up. Those begin with ¶.
        const hasSearchableWords = /(^| )[^¶ ]/.test(words);
        if (hasSearchableWords && !record.removed) this.tokensByRowId.set(rowId, ["", words, ""].join(" "));
        else this.tokensByRowId.delete(rowId);
      }
    }
  }
}
