// The indexed words by first letter, for spelling suggestions. Cached, because SQLite reads every occurrence of a word
// to list it.
import { LRUCache } from "lru-cache";
import { wordsStartingWith } from "../store/engine.ts";
import type { Db } from "../store/tables.ts";
import { lastChange } from "../store/write-records.ts";

/** Only words of 4 to 40 letters are corrected, and `maxEditDistance` keeps their corrections within these lengths. */
const WORD_LENGTH_RANGE = [3, 42] as const;
/** A list is reused until the change log has grown by this share. Until then a new word is found, but not suggested. */
const STALE_FRACTION = 1 / 1000;

export class Vocabulary {
  private readonly lists = new LRUCache<string, { words: string[]; asOf: number }>({
    max: 60,
    maxSize: 500_000,
    sizeCalculation: ({ words }) => words.length + 1,
  });

  constructor(private readonly db: Db) {}

  /** Includes staff-only words, and perhaps words that no record has any longer. */
  async wordsStartingWith(letter: string): Promise<string[]> {
    const asOf = await lastChange(this.db);
    const cached = this.lists.get(letter);
    if (cached && asOf - cached.asOf < asOf * STALE_FRACTION) return cached.words;
    const words = await wordsStartingWith(this.db, letter, ...WORD_LENGTH_RANGE);
    this.lists.set(letter, { words, asOf });
    return words;
  }
}
