import { compareText } from "../../model/search/fold.ts";
import type { Columns } from "./columns.ts";

export type Order = "code" | "date" | "title";
type Compare = (a: number, b: number) => number;

interface Keys {
  readonly columns: Columns;
  readonly shown: Uint8Array;
  readonly sortDay: Int32Array;
  readonly code: readonly (string | undefined)[];
  titleOf(n: number): string | undefined;
}

/** Below this many, hits are sorted there and then. */
const FEW = 2000;

const byKey = (a: string | undefined, b: string | undefined) => (a && b ? compareText(a, b) : Number(!a) - Number(!b));

/** Sorts hits. For many, it picks them from the whole catalogue in order, which is sorted once and then kept up. */
export class Orders {
  private readonly kept = new Map<string, { sorted: number[]; stale: Set<number> }>();

  constructor(private readonly keys: Keys) {}

  sort(hits: number[], order: Order, kinds: readonly number[]): number[] {
    if (hits.length < FEW) return hits.sort(this.comparing(order));
    const isHit = new Uint8Array(this.keys.columns.size);
    for (const n of hits) isHit[n] = 1;
    return this.whole(order, kinds).filter((n) => isHit[n]);
  }

  update(numbers: ReadonlySet<number>): void {
    for (const { stale } of this.kept.values()) for (const n of numbers) stale.add(n);
  }

  /** Records without the key come last; ties keep the order in which the records were entered. */
  private comparing(order: Order): Compare {
    const { keys } = this;
    const { code, sortDay } = keys;
    const byCode: Compare = (a, b) => byKey(code[a], code[b]) || a - b;
    if (order === "code") return byCode;
    if (order === "title") return (a, b) => byKey(keys.titleOf(a), keys.titleOf(b)) || byCode(a, b);
    return (a, b) => (sortDay[a] || 1e9) - (sortDay[b] || 1e9) || byCode(a, b);
  }

  private whole(order: Order, kinds: readonly number[]): number[] {
    const { shown, columns } = this.keys;
    const key = `${order} ${kinds}`;
    const belongs = (n: number) => kinds.includes(shown[n] ?? 0);
    const compare = this.comparing(order);
    let kept = this.kept.get(key);
    if (!kept) {
      const all: number[] = [];
      for (let n = 1; n < columns.size; n++) if (belongs(n)) all.push(n);
      kept = { sorted: all.sort(compare), stale: new Set() };
      this.kept.set(key, kept);
    } else if (kept.stale.size > 0) {
      const isStale = new Uint8Array(columns.size);
      for (const n of kept.stale) isStale[n] = 1;
      const rest = kept.sorted.filter((n) => !isStale[n]);
      kept.sorted = merged(rest, [...kept.stale].filter(belongs).sort(compare), compare);
      kept.stale.clear();
    }
    return kept.sorted;
  }
}

/** Finds the place of each of `few` by halving, since comparing keys costs far more than copying numbers. */
function merged(many: number[], few: number[], compare: Compare): number[] {
  const result: number[] = [];
  let copied = 0;
  for (const n of few) {
    let [low, high] = [copied, many.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compare(many[middle] ?? 0, n) < 0) low = middle + 1;
      else high = middle;
    }
    while (copied < low) result.push(many[copied++] ?? 0);
    result.push(n);
  }
  return result.concat(many.slice(copied));
}
