import { addToMultimap } from "../model/multimap.ts";
import type { PackedLists } from "./typed-arrays.ts";

/** Stands for a term that every record holds. */
export const ALL_RECORDS = -1;

/**
 * For each term, the records of one kind that hold it. A change only adds to this, so what it gives are candidates:
 * some may be there twice, or hold the term no longer.
 */
export class Postings {
  /** A term's records lie from `bounds[term + 1]` to `bounds[term + 2]`. */
  private readonly bounds: Int32Array;
  private readonly records: Int32Array;
  private readonly added = new Map<number, number[]>();
  private additions = 0;

  constructor({ starts, ends, values }: PackedLists, termCount: number, shown: Uint8Array, kind: number) {
    const next = new Int32Array(termCount + 2);
    for (let n = shown.indexOf(kind); n >= 0; n = shown.indexOf(kind, n + 1)) {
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
    for (let n = shown.indexOf(kind); n >= 0; n = shown.indexOf(kind, n + 1)) {
      post(ALL_RECORDS, n);
      for (let at = starts[n] ?? 0, end = ends[n] ?? 0; at < end; at++) post(values[at] ?? 0, n);
    }
    this.records = records;
  }

  /** Whether so much has been added that it had better be made anew. */
  get needsRebuild(): boolean {
    return this.additions > 1000 + this.records.length / 8;
  }

  add(n: number, terms: readonly number[]): void {
    for (const term of [ALL_RECORDS, ...terms]) addToMultimap(this.added, term, n);
    this.additions += terms.length + 1;
  }

  /** Adds the term's candidates to `lists`. */
  collectCandidates(term: number, lists: Int32Array[]): void {
    const [start = 0, end = 0] = [this.bounds[term + 1], this.bounds[term + 2]];
    if (end > start) lists.push(this.records.subarray(start, end));
    const added = this.added.get(term);
    if (added) lists.push(new Int32Array(added));
  }
}
