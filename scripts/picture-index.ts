import { createSimilarityQuery, type Similarity, similarityKeys } from "../src/images/similarity/compare.ts";
import { addToMultimap } from "../src/model/multimap.ts";

/**
 * Indexes pictures by their similarity keys as a catalogue does, but in memory, so that matching can be measured alone.
 */
export class PictureIndex<Id> {
  private readonly picturesByKey = new Map<number, { id: Id; fingerprint: Buffer }[]>();

  add(id: Id, fingerprint: Buffer): void {
    const entry = { id, fingerprint };
    for (const key of similarityKeys(fingerprint)) addToMultimap(this.picturesByKey, key, entry);
  }

  /** The matches, best first, and how many pictures had to be compared. */
  find(fingerprint: Buffer): { matches: (Similarity & { id: Id })[]; compared: number } {
    const { keys, compare } = createSimilarityQuery(fingerprint);
    const candidates = [...new Set(keys.flatMap((key) => this.picturesByKey.get(key) ?? []))];
    const matches = candidates.flatMap(({ id, fingerprint: theirs }) => {
      const similarity = compare(theirs);
      return similarity ? [{ id, ...similarity }] : [];
    });
    return { matches: matches.sort((a, b) => b.score - a.score), compared: candidates.length };
  }
}
