// The inverted index of facet values and links: for each term, the records that have it.
import { addToMultimap } from "../model/multimap.ts";
import type { PackedLists } from "./typed-arrays.ts";

/** Stands for a term that every record holds. */
export const ALL_RECORDS = -1;

/**
 * The postings of one kind of record. An update only adds, so the results are candidates that the caller must test: a
 * record may be listed twice, or no longer have the term.
 */
export class Postings {
  /**
   * A term's part of `records` runs from `bounds[term + 1]` to `bounds[term + 2]`. The shift makes room for
   * ALL_RECORDS.
   */
  private readonly bounds: Int32Array;
  private readonly records: Int32Array;
  /** By term, the records added since the arrays were built. */
  private readonly added = new Map<number, number[]>();
  private additions = 0;

  constructor({ starts, ends, values }: PackedLists, termCount: number, visibleKind: Uint8Array, kind: number) {
    // Count each term's records, turn the counts into start positions, then fill the records in.
    const next = new Int32Array(termCount + 2);
    for (let n = visibleKind.indexOf(kind); n >= 0; n = visibleKind.indexOf(kind, n + 1)) {
      next[1] = (next[1] ?? 0) + 1;
      for (let at = starts[n] ?? 0, end = ends[n] ?? 0; at < end; at++) {
        const slot = (values[at] ?? 0) + 2;
        next[slot] = (next[slot] ?? 0) + 1;
      }
    }
    for (let slot = 1; slot < next.length; slot++) next[slot] = (next[slot] ?? 0) + (next[slot - 1] ?? 0);
    this.bounds = next.slice();
    const records = new Int32Array(next.at(-1) ?? 0);
    const post = (term: number, n: number) => {
      const position = next[term + 1] ?? 0;
      records[position] = n;
      next[term + 1] = position + 1;
    };
    for (let n = visibleKind.indexOf(kind); n >= 0; n = visibleKind.indexOf(kind, n + 1)) {
      post(ALL_RECORDS, n);
      for (let at = starts[n] ?? 0, end = ends[n] ?? 0; at < end; at++) post(values[at] ?? 0, n);
    }
    this.records = records;
  }

  /** Whether so many records have been added that rebuilding is cheaper than carrying them along. */
  get needsRebuild(): boolean {
    return this.additions > 1000 + this.records.length / 8;
  }

  add(n: number, terms: readonly number[]): void {
    for (const term of [ALL_RECORDS, ...terms]) addToMultimap(this.added, term, n);
    this.additions += terms.length + 1;
  }

  /** Adds the term's candidates to `lists`. */
  collectCandidates(term: number, lists: Int32Array[]): void {
    const start = this.bounds[term + 1] ?? 0;
    const end = this.bounds[term + 2] ?? 0;
    if (end > start) lists.push(this.records.subarray(start, end));
    const added = this.added.get(term);
    if (added) lists.push(new Int32Array(added));
  }
}
