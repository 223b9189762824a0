// Every indexed word, so that a query's words can be expanded to the forms, compounds and codes that occur, and the
// index need not store those. It includes staff-only words and words that no record has any longer. So a word from
// here may be looked up, but is never shown until a search by the same audience has found something with it.
import { buildSearchEntry } from "../model/search/entry.ts";
import { changedAfter } from "../store/changes.ts";
import { chunksOf } from "../store/chunks.ts";
import { indexedWords } from "../store/engine.ts";
import { recordsBy } from "../store/records.ts";
import type { Db } from "../store/tables.ts";
import { WordList } from "./word-list.ts";

/** Until the change log has grown by this share, reading the changed records is quicker than listing all words. */
const RELOAD_FRACTION = 0.1;
const MAX_WORD_LENGTH = 60;

export class Vocabulary {
  /** Tokens without a digit. */
  readonly words = new WordList();
  /** Tokens with a digit, except plain numbers, which need no list to be guessed. */
  readonly codes = new WordList();
  /** The last change whose words are listed, and the last at which all were listed anew. */
  lastChangeSeen = 0;
  lastReload = 0;

  async catchUp(db: Db, lastChange: number): Promise<void> {
    if (lastChange === this.lastChangeSeen) return;
    if (lastChange - this.lastReload > this.lastReload * RELOAD_FRACTION) {
      const all = await indexedWords(db);
      this.words.clear();
      this.codes.clear();
      this.add(all);
      this.lastReload = lastChange;
    } else this.add(await wordsOfRecords(db, await changedAfter(db, this.lastChangeSeen)));
    this.lastChangeSeen = lastChange;
  }

  add(tokens: readonly string[]): void {
    const listed = tokens.filter((token) => token.length <= MAX_WORD_LENGTH && !/^(?:¶|[1-9]\d*$|$)/.test(token));
    this.words.add(listed.filter((token) => !/\d/.test(token)));
    this.codes.add(listed.filter((token) => /\d/.test(token)));
  }
}

async function wordsOfRecords(db: Db, numbers: number[]): Promise<string[]> {
  const tokens = new Set<string>();
  for (const chunk of chunksOf(numbers)) {
    for (const record of await recordsBy(db, "n", chunk)) {
      for (const zone of buildSearchEntry(record, () => 0).words)
        for (const token of zone.split(" ")) tokens.add(token);
    }
  }
  return [...tokens];
}
