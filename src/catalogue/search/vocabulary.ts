import { lastChange } from "../../store/put.ts";
import type { Db } from "../../store/tables.ts";
import { wordsBeginning } from "../../store/words.ts";
import { Recent } from "./recent.ts";

/** No slip turns a word that may be mended into one of another length than these. */
const LENGTHS = [3, 42] as const;
/** A list serves until the change log has grown by this share. A word that is newer is found, but not yet proposed. */
const STALE_SHARE = 1 / 1000;

/** The indexed words, for "did you mean". To list those of one letter, SQLite reads every place where they occur. */
export class Vocabulary {
  private readonly lists = new Recent<{ words: string[]; length: number; asOf: number }>(60, 500_000);

  constructor(private readonly db: Db) {}

  /** Of all zones, staff-only ones too, and perhaps no longer in use. */
  async beginning(letter: string): Promise<string[]> {
    const asOf = await lastChange(this.db);
    const kept = this.lists.get(letter);
    if (kept && asOf - kept.asOf < asOf * STALE_SHARE) return kept.words;
    const words = await wordsBeginning(this.db, letter, ...LENGTHS);
    return this.lists.set(letter, { words, length: words.length, asOf }).words;
  }
}
