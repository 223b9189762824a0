import { createSimilarityQuery, type Similarity, similarityKeys } from "../src/images/similarity/compare.ts";
import { addToMultimap } from "../src/model/multimap.ts";

/** Files pictures by their keys as a catalogue does, but in memory, so that the matching can be measured alone. */
export class PictureIndex<Id> {
  private readonly filed = new Map<number, { id: Id; fingerprint: Buffer }[]>();

  add(id: Id, fingerprint: Buffer): void {
    const entry = { id, fingerprint };
    for (const key of similarityKeys(fingerprint)) addToMultimap(this.filed, key, entry);
  }

  /** The matches, best first, and how many pictures had to be compared. */
  find(fingerprint: Buffer): { matches: (Similarity & { id: Id })[]; compared: number } {
    const { keys, compare } = createSimilarityQuery(fingerprint);
    const candidates = [...new Set(keys.flatMap((key) => this.filed.get(key) ?? []))];
    const matches = candidates.flatMap(({ id, fingerprint: theirs }) => {
      const likeness = compare(theirs);
      return likeness ? [{ id, ...likeness }] : [];
    });
    return { matches: matches.sort((a, b) => b.score - a.score), compared: candidates.length };
  }
}
