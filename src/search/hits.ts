// The result of a search, as record numbers. It sorts only as many as are asked for, and counts their terms.
import { type BroaderTerms, rollUpCounts } from "./broader-terms.ts";
import type { IndexColumns } from "./columns.ts";
import type { SortOrder, SortOrders } from "./sort-orders.ts";
import { type Comparator, mergeSorted, topN } from "./sorting.ts";
import { growArray, type PackedLists } from "./typed-arrays.ts";

export interface Sorting {
  sort?: SortOrder | "relevance";
  descending?: boolean;
}

/** The part of a `Projection` that is needed here. */
interface HitSource {
  readonly columns: IndexColumns;
  readonly visibleKind: Uint8Array;
  readonly terms: PackedLists;
  readonly orders: SortOrders;
  broaderTerms(): BroaderTerms | undefined;
}

interface Sortable {
  numbers: Int32Array;
  scores?: Uint16Array;
}

/** Fewer hits than this are always sorted by comparison. */
const SMALL_RESULT = 1000;
/** Fewer hits than this are counted again each time, since their counts would take far more memory than they do. */
const MIN_HITS_TO_KEEP_COUNTS = 20_000;
/** Reused by every sort, since clearing costs far less than allocating. All zeros between sorts. */
let rankBuffer = new Uint16Array(0);

/** Valid until the index changes. */
export class Hits {
  private counts: Int32Array | undefined;
  /** The first hits in each order that was asked for. Only the latest may be long. */
  private readonly ordered = new Map<string, Int32Array>();

  constructor(
    private readonly projection: HitSource,
    private readonly kinds: readonly number[],
    private readonly numbers: Int32Array,
    /** The relevance of each of `numbers`. Only for a search with words. */
    private readonly scores?: Uint16Array,
  ) {}

  get length(): number {
    return this.numbers.length;
  }

  /** The memory that the hits and their counts take. */
  get byteLength(): number {
    const countBytes = this.keepsCounts ? Int32Array.BYTES_PER_ELEMENT * this.projection.columns.terms.all.length : 0;
    return this.numbers.byteLength + (this.scores?.byteLength ?? 0) + countBytes;
  }

  private get keepsCounts(): boolean {
    return this.length >= MIN_HITS_TO_KEEP_COUNTS;
  }

  /** By term id: how many of the hits have that term, or a narrower one. */
  termCounts(): Int32Array {
    if (this.counts) return this.counts;
    const { numbers, projection } = this;
    // First, because it may add terms.
    const broader = projection.broaderTerms();
    const { starts, ends, values } = projection.terms;
    const counts = new Int32Array(projection.columns.terms.all.length);
    for (let hit = 0; hit < numbers.length; hit++) {
      const n = numbers[hit] ?? 0;
      for (let at = starts[n] ?? 0, end = ends[n] ?? 0; at < end; at++) {
        const id = values[at] ?? 0;
        counts[id] = (counts[id] ?? 0) + 1;
      }
    }
    if (broader) rollUpCounts(counts, numbers, projection.terms, broader);
    if (this.keepsCounts) this.counts = counts;
    return counts;
  }

  /** The first `wanted` hits in order. Hits of equal relevance are ordered by reference code. */
  top({ sort = "relevance", descending }: Sorting, wanted = this.length): Int32Array {
    const count = Math.min(wanted, this.length);
    if (count === 0) return new Int32Array(0);
    const byRelevance = sort === "relevance";
    const order = byRelevance ? "code" : sort;
    const scores = byRelevance ? this.scores : undefined;
    const direction = descending && !byRelevance ? -1 : 1;
    const sortKey = `${order} ${direction} ${scores !== undefined}`;
    const known = this.ordered.get(sortKey);
    if (known && known.length >= count) return known.subarray(0, count);

    // A caller who wants more in the same order is paging, so sort the next pages too.
    const sortCount = known ? Math.min(4 * count, this.length) : count;
    const sorted = scores
      ? this.sortByScore(scores, sortCount)
      : this.sortTop({ numbers: this.numbers }, order, direction, sortCount);
    for (const [key, { length }] of this.ordered) if (length > SMALL_RESULT) this.ordered.delete(key);
    this.ordered.set(sortKey, sorted);
    return sorted.subarray(0, count);
  }

  private sortByScore(scores: Uint16Array, count: number): Int32Array {
    const { better, tied } = splitAtCutoff(this.numbers, scores, count);
    const sorted = new Int32Array(count);
    sorted.set(this.sortTop(better, "code", 1, better.numbers.length));
    sorted.set(this.sortTop({ numbers: tied }, "code", 1, count - better.numbers.length), better.numbers.length);
    return sorted;
  }

  private sortTop({ numbers, scores }: Sortable, order: SortOrder, direction: number, count: number): Int32Array {
    const { projection } = this;
    // By record number: 0 for a record that is not a hit, otherwise 1 plus its score.
    rankBuffer = growArray(rankBuffer, projection.columns.size);
    const ranks = rankBuffer;
    const byKey = projection.orders.comparator(order);
    const compare: Comparator = (a, b) => (ranks[b] ?? 0) - (ranks[a] ?? 0) || direction * byKey(a, b);
    // Without scores, a scan can usually stop long before the end.
    const scanningCost = projection.columns.size / (scores ? 2 : 20);

    let merged: Int32Array = new Int32Array(0);
    try {
      for (let hit = 0; hit < numbers.length; hit++) ranks[numbers[hit] ?? 0] = 1 + (scores?.[hit] ?? 0);
      for (const kind of this.kinds) {
        const hits = this.kinds.length > 1 ? ofKind(numbers, projection.visibleKind, kind) : numbers;
        // Either compare the hits with each other, or scan the presorted list of all records and pick the hits out.
        // Each hit takes one comparison and each of the top ones about 12 more. One costs about 10 steps of a scan.
        const comparingCost = 10 * (hits.length + 12 * Math.min(hits.length, count));
        const sorted =
          hits.length < SMALL_RESULT || comparingCost < scanningCost
            ? topN(hits, count, compare)
            : pickFromSorted(projection.orders.sortedRecords(order, kind), direction, hits, ranks, count);
        merged = mergeSorted(merged, sorted, compare).subarray(0, count);
      }
    } finally {
      for (let hit = 0; hit < numbers.length; hit++) ranks[numbers[hit] ?? 0] = 0;
    }
    return merged;
  }
}

function ofKind(numbers: Int32Array, visibleKind: Uint8Array, kind: number): Int32Array {
  const matching = new Int32Array(numbers.length);
  let length = 0;
  for (let hit = 0; hit < numbers.length; hit++) {
    const n = numbers[hit] ?? 0;
    if (visibleKind[n] === kind) matching[length++] = n;
  }
  return matching.subarray(0, length);
}

/** The hits that score more than the one in place `count`, and those that score the same. No others can come before it. */
function splitAtCutoff(numbers: Int32Array, scores: Uint16Array, count: number) {
  let cutoff = 0;
  for (let hit = 0; hit < scores.length; hit++) cutoff = Math.max(cutoff, scores[hit] ?? 0);
  const hitsByScore = new Int32Array(cutoff + 1);
  for (let hit = 0; hit < scores.length; hit++) {
    const score = scores[hit] ?? 0;
    hitsByScore[score] = (hitsByScore[score] ?? 0) + 1;
  }
  let betterCount = 0;
  for (; cutoff > 0 && betterCount + (hitsByScore[cutoff] ?? 0) < count; cutoff--)
    betterCount += hitsByScore[cutoff] ?? 0;

  const better = { numbers: new Int32Array(betterCount), scores: new Uint16Array(betterCount) };
  const tied = new Int32Array(hitsByScore[cutoff] ?? 0);
  for (let hit = 0, betterAt = 0, tiedAt = 0; hit < scores.length; hit++) {
    const score = scores[hit] ?? 0;
    if (score === cutoff) tied[tiedAt++] = numbers[hit] ?? 0;
    if (score <= cutoff) continue;
    better.scores[betterAt] = score;
    better.numbers[betterAt++] = numbers[hit] ?? 0;
  }
  return { better, tied };
}

/**
 * The first `count` hits, by rank and then in the order of `sortedAll`. A counting sort: each rank gets a range of the
 * result, the highest first, and one scan of `sortedAll` fills the ranges.
 */
function pickFromSorted(sortedAll: Int32Array, direction: number, hits: Int32Array, ranks: Uint16Array, count: number) {
  // For each rank, where its next hit goes. That starts as the number of hits with a higher rank.
  const nextPosition = new Int32Array(2 ** 15);
  let highestRank = 0;
  for (let hit = 0; hit < hits.length; hit++) {
    const lowerRank = (ranks[hits[hit] ?? 0] ?? 0) - 1;
    if (lowerRank > highestRank) highestRank = lowerRank;
    nextPosition[lowerRank] = (nextPosition[lowerRank] ?? 0) + 1;
  }
  for (let rank = highestRank; rank > 0; rank--)
    nextPosition[rank] = (nextPosition[rank] ?? 0) + (nextPosition[rank + 1] ?? 0);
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
    const position = nextPosition[rank] ?? 0;
    if (position >= result.length) continue;
    result[position] = n;
    nextPosition[rank] = position + 1;
    missing--;
  }
  return result;
}
