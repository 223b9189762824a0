import { wordsStartingWith } from "../store/full-text.ts";
import type { Db } from "../store/tables.ts";
import { lastChange } from "../store/write-records.ts";
import { LruCache } from "./lru-cache.ts";

/** No slip turns a word that may be mended into one of another length than these. */
const WORD_LENGTH_RANGE = [3, 42] as const;
/** A list serves until the change log has grown by this share. A word that is newer is found, but not yet proposed. */
const STALE_FRACTION = 1 / 1000;

/** The indexed words, for "did you mean". To list those of one letter, SQLite reads every place where they occur. */
export class Vocabulary {
  private readonly lists = new LruCache<{ words: string[]; length: number; asOf: number }>(60, 500_000);

  constructor(private readonly db: Db) {}

  /** Of all zones, staff-only ones too, and perhaps no longer in use. */
  async wordsStartingWith(letter: string): Promise<string[]> {
    const asOf = await lastChange(this.db);
    const cached = this.lists.get(letter);
    if (cached && asOf - cached.asOf < asOf * STALE_FRACTION) return cached.words;
    const words = await wordsStartingWith(this.db, letter, ...WORD_LENGTH_RANGE);
    return this.lists.set(letter, { words, length: words.length, asOf }).words;
  }
}
