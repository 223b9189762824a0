import { Slate } from "./arrays.ts";
import { rollUp } from "./broader.ts";
import type { Order } from "./orders.ts";
import type { Projection } from "./projection.ts";
import { type Compare, leading, merged } from "./sorting.ts";

export interface Sorting {
  sort?: Order | "relevance";
  descending?: boolean;
}

/** Up to this many hits are always compared with each other. */
const FEW = 1000;
const slate = new Slate();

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
    if (broader) rollUp(counts, numbers, projection.terms, broader);
    // Kept only where they take less room than the hits do.
    if (numbers.length > counts.length) this.counts = counts;
    return counts;
  }

  /** The first `count` in order. Among hits of the same relevance, that is the order of codes. */
  first({ sort = "relevance", descending }: Sorting, wanted = this.length): Int32Array {
    const count = Math.min(wanted, this.length);
    if (count === 0) return new Int32Array(0);
    const [order, scores] = sort === "relevance" ? (["code", this.scores] as const) : [sort];
    const direction = descending && sort !== "relevance" ? -1 : 1;
    const by = `${order} ${direction} ${scores !== undefined}`;
    if (this.ordered?.by !== by || this.ordered.numbers.length < count) {
      // Whoever asks for more of the same is turning pages, and will ask again.
      const ahead = this.ordered?.by === by ? Math.min(4 * count, this.length) : count;
      this.ordered = { by, numbers: this.inOrder(order, direction, scores, ahead) };
    }
    return this.ordered.numbers.subarray(0, count);
  }

  private inOrder(order: Order, direction: number, scores: Uint8Array | undefined, count: number): Int32Array {
    const { numbers, projection } = this;
    const grades = slate.wiped(projection.columns.size);
    for (let hit = 0; hit < numbers.length; hit++) grades[numbers[hit] ?? 0] = 1 + (scores?.[hit] ?? 0);
    const byKey = projection.orders.comparing(order);
    const compare: Compare = (a, b) => (grades[b] ?? 0) - (grades[a] ?? 0) || direction * byKey(a, b);

    let all: Int32Array = new Int32Array(0);
    for (const kind of this.kinds) {
      const some = this.kinds.length > 1 ? this.ofKind(kind) : numbers;
      // A comparison costs about ten steps along the whole order, and those that lead need a dozen each.
      const steps = 10 * (some.length + 12 * Math.min(some.length, count));
      const sorted =
        some.length < FEW || steps < projection.columns.size / 2
          ? leading(some, count, compare)
          : picked(projection.orders.whole(order, kind), direction, some, grades, count);
      all = merged(all, sorted, compare).subarray(0, count);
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
function picked(whole: Int32Array, direction: number, hits: Int32Array, grades: Uint8Array, count: number) {
  const next = new Int32Array(256);
  for (let hit = 0; hit < hits.length; hit++) {
    const below = (grades[hits[hit] ?? 0] ?? 0) - 1;
    next[below] = (next[below] ?? 0) + 1;
  }
  for (let grade = 254; grade > 0; grade--) next[grade] = (next[grade] ?? 0) + (next[grade + 1] ?? 0);
  const result = new Int32Array(Math.min(count, hits.length));
  let missing = result.length;
  for (let at = direction > 0 ? 0 : whole.length - 1; missing > 0 && at >= 0 && at < whole.length; at += direction) {
    const n = whole[at] ?? 0;
    const grade = grades[n];
    if (!grade) continue;
    const place = next[grade] ?? 0;
    if (place >= result.length) continue;
    result[place] = n;
    next[grade] = place + 1;
    missing--;
  }
  return result;
}
