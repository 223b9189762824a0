// The database answers "ab*" by gathering every record that holds such a word: at a million items, far too many for
// a list that follows the keys. Names, terms and works are few enough for their words to be looked through here.
import { authorityKinds } from "../model/elements/kinds.ts";
import { linksOf } from "../model/elements/walk.ts";
import { isPrivateActor, withholdPredicateFor } from "../model/gate/withholding.ts";
import { buildSearchEntry, ZONE_COUNT } from "../model/search/entry.ts";
import type { QueryClause } from "../model/search/query.ts";
import { changedOfKinds } from "../store/changes.ts";
import { chunksOf } from "../store/chunks.ts";
import { recordsBy } from "../store/records.ts";
import type { Db } from "../store/tables.ts";
import { lastChange } from "../store/write-records.ts";

/** The same tokens as the store has for them, read when first needed and then kept up. */
export class AuthorityWordIndex {
  private lastChangeSeen = 0;
  /** By row id, with a space before and after each token. */
  private readonly zones = new Map<number, string>();

  constructor(private readonly db: Db) {}

  /** The row ids of those zones of names, terms and works that hold the clause. One call at a time. */
  async findRowIds({ tokens, prefix }: QueryClause): Promise<number[]> {
    await this.catchUp();
    const phrase = ` ${tokens.join(" ")}${prefix ? "" : " "}`;
    const rowIds: number[] = [];
    this.zones.forEach((words, rowId) => {
      if (words.includes(phrase)) rowIds.push(rowId);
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
    const closed = new Set((await recordsBy(this.db, "id", linked)).filter(isPrivateActor).map(({ id }) => id));
    for (const record of records) {
      const withheld = withholdPredicateFor(record, undefined, (id) => closed.has(id));
      for (const [zone, words] of buildSearchEntry(record, () => 0, withheld).words.entries()) {
        const rowId = record.n * ZONE_COUNT + zone;
        // Most records have a zone of nothing but the tokens by which an import finds them.
        const isSearched = /(^| )[^¶ ]/.test(words);
        if (isSearched && !record.removed) this.zones.set(rowId, ["", words, ""].join(" "));
        else this.zones.delete(rowId);
      }
    }
  }
}
