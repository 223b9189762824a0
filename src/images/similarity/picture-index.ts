import { type Likeness, probe, storageKeys } from "./likeness.ts";

/** Finds other scans of a picture among those added, comparing only the ones that share a key with it. */
export class PictureIndex<Id> {
  private readonly filed = new Map<number, { id: Id; fingerprint: Buffer }[]>();

  add(id: Id, fingerprint: Buffer): void {
    const entry = { id, fingerprint };
    for (const key of storageKeys(fingerprint)) {
      const entries = this.filed.get(key);
      if (entries) entries.push(entry);
      else this.filed.set(key, [entry]);
    }
  }

  /** The matches, best first, and how many pictures had to be compared. */
  find(fingerprint: Buffer): { matches: (Likeness & { id: Id })[]; compared: number } {
    const { keys, compare } = probe(fingerprint);
    const candidates = [...new Set(keys.flatMap((key) => this.filed.get(key) ?? []))];
    const matches = candidates.flatMap(({ id, fingerprint: theirs }) => {
      const likeness = compare(theirs);
      return likeness ? [{ id, ...likeness }] : [];
    });
    return { matches: matches.sort((a, b) => b.score - a.score), compared: candidates.length };
  }
}
