import { rollUpCounts } from "./broader-terms.ts";
import type { Projection } from "./projection.ts";
import type { SortOrder } from "./sort-orders.ts";
import { type Comparator, mergeSorted, topN } from "./sorting.ts";
import { ScratchBuffer } from "./typed-arrays.ts";

export interface Sorting {
  sort?: SortOrder | "relevance";
  descending?: boolean;
}

/** Up to this many hits are always compared with each other. */
const SMALL_RESULT = 1000;
const scratch = new ScratchBuffer();

/** What a search found. Only as much of it is put in order as is asked for. It holds until the index changes. */
export class Hits {
  private counts: Int32Array | undefined;
  private ordered: { by: string; numbers: Int32Array } | undefined;

  constructor(
    private readonly projection: Projection,
    private readonly kinds: readonly number[],
    private readonly numbers: Int32Array,
    /** One for each of `numbers`, where words were searched for. */
    private readonly scores?: Uint8Array,
  ) {}

  get length(): number {
    return this.numbers.length;
  }

  /** How many of the hits hold each term, or a narrower one. */
  termCounts(): Int32Array {
    if (this.counts) return this.counts;
    const { numbers, projection } = this;
    const { starts, ends, values } = projection.terms;
    const counts = new Int32Array(projection.columns.terms.all.length);
    for (let hit = 0; hit < numbers.length; hit++) {
      const n = numbers[hit] ?? 0;
      for (let at = starts[n] ?? 0, end = ends[n] ?? 0; at < end; at++) {
        const id = values[at] ?? 0;
        counts[id] = (counts[id] ?? 0) + 1;
      }
    }
    const broader = projection.broaderTerms();
    if (broader) rollUpCounts(counts, numbers, projection.terms, broader);
    // Kept only where they take less room than the hits do.
    if (numbers.length > counts.length) this.counts = counts;
    return counts;
  }

  /** The first `count` in order. Among hits of the same relevance, that is the order of codes. */
  top({ sort = "relevance", descending }: Sorting, wanted = this.length): Int32Array {
    const count = Math.min(wanted, this.length);
    if (count === 0) return new Int32Array(0);
    const [order, scores] = sort === "relevance" ? (["code", this.scores] as const) : [sort];
    const direction = descending && sort !== "relevance" ? -1 : 1;
    const by = `${order} ${direction} ${scores !== undefined}`;
    if (this.ordered?.by !== by || this.ordered.numbers.length < count) {
      // Whoever asks for more of the same is turning pages, and will ask again.
      const ahead = this.ordered?.by === by ? Math.min(4 * count, this.length) : count;
      this.ordered = { by, numbers: this.sortTop(order, direction, scores, ahead) };
    }
    return this.ordered.numbers.subarray(0, count);
  }

  private sortTop(order: SortOrder, direction: number, scores: Uint8Array | undefined, count: number): Int32Array {
    const { numbers, projection } = this;
    const ranks = scratch.cleared(projection.columns.size);
    for (let hit = 0; hit < numbers.length; hit++) ranks[numbers[hit] ?? 0] = 1 + (scores?.[hit] ?? 0);
    const byKey = projection.orders.comparator(order);
    const compare: Comparator = (a, b) => (ranks[b] ?? 0) - (ranks[a] ?? 0) || direction * byKey(a, b);

    let all: Int32Array = new Int32Array(0);
    for (const kind of this.kinds) {
      const some = this.kinds.length > 1 ? this.ofKind(kind) : numbers;
      // A comparison costs about ten steps along the whole order, and those that lead need a dozen each.
      const steps = 10 * (some.length + 12 * Math.min(some.length, count));
      const sorted =
        some.length < SMALL_RESULT || steps < projection.columns.size / 2
          ? topN(some, count, compare)
          : pickFromSorted(projection.orders.sortedRecords(order, kind), direction, some, ranks, count);
      all = mergeSorted(all, sorted, compare).subarray(0, count);
    }
    return all;
  }

  private ofKind(kind: number): Int32Array {
    const { shown } = this.projection;
    const some = new Int32Array(this.length);
    let length = 0;
    for (let hit = 0; hit < some.length; hit++) {
      const n = this.numbers[hit] ?? 0;
      if (shown[n] === kind) some[length++] = n;
    }
    return some.subarray(0, length);
  }
}

/** Each grade has its stretch of the result, the best first. The walk along `whole` ends when the result is full. */
function pickFromSorted(sortedAll: Int32Array, direction: number, hits: Int32Array, ranks: Uint8Array, count: number) {
  const next = new Int32Array(256);
  for (let hit = 0; hit < hits.length; hit++) {
    const below = (ranks[hits[hit] ?? 0] ?? 0) - 1;
    next[below] = (next[below] ?? 0) + 1;
  }
  for (let rank = 254; rank > 0; rank--) next[rank] = (next[rank] ?? 0) + (next[rank + 1] ?? 0);
  const result = new Int32Array(Math.min(count, hits.length));
  let missing = result.length;
  for (
    let at = direction > 0 ? 0 : sortedAll.length - 1;
    missing > 0 && at >= 0 && at < sortedAll.length;
    at += direction
  ) {
    const n = sortedAll[at] ?? 0;
    const rank = ranks[n];
    if (!rank) continue;
    const position = next[rank] ?? 0;
    if (position >= result.length) continue;
    result[position] = n;
    next[rank] = position + 1;
    missing--;
  }
  return result;
}
