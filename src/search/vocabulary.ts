// Every indexed word, so that a query's words can be expanded to the forms, compounds and codes that occur, and the
// index need not store those. It includes staff-only words and words that no record has any longer. So a word from
// here may be looked up, but is never shown until a search by the same audience has found something with it.
import { buildSearchEntry } from "../model/search/entry.ts";
import { chunksOf } from "../store/chunks.ts";
import { indexedWords } from "../store/engine.ts";
import { recordsBy } from "../store/records.ts";
import type { Db } from "../store/tables.ts";
import { WordList } from "./word-list.ts";

/** Until this share of the records has changed, reading those is quicker than listing all words. */
const RELOAD_FRACTION = 0.1;
const MAX_WORD_LENGTH = 60;

export class Vocabulary {
  /** Tokens without a digit. */
  readonly words = new WordList();
  /** Tokens with a digit, except plain numbers, which need no list to be guessed. */
  readonly codes = new WordList();
  /** Goes up whenever the lists change. */
  version = 0;
  /** The number of records when all words were last listed; 0 until then. */
  listedAtReload = 0;
  readSinceReload = 0;
  /** The records whose words may be missing from the lists. */
  unread: number[] = [];

  markChanged(n: number): void {
    if (this.listedAtReload > 0) this.unread.push(n);
  }

  /** Adds the words of the changed records that are needed. The others wait, so drafts cost the public's searches nothing. */
  async catchUp(db: Db, recordCount: number, isNeeded: (n: number) => boolean): Promise<void> {
    const needed = [...new Set(this.unread.filter(isNeeded))];
    if (needed.length === 0 && this.listedAtReload > 0) return;
    if (this.readSinceReload + needed.length >= this.listedAtReload * RELOAD_FRACTION) {
      const all = await indexedWords(db);
      this.words.clear();
      this.codes.clear();
      this.add(all);
      this.listedAtReload = recordCount;
      this.readSinceReload = 0;
      this.unread = [];
    } else {
      this.add(await wordsOfRecords(db, needed));
      this.readSinceReload += needed.length;
      this.unread = this.unread.filter((n) => !isNeeded(n));
    }
    this.version++;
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
