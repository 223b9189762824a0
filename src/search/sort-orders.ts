import type { SortKeys } from "./sort-keys.ts";
import { type Comparator, mergeSorted, sortByText, sortByValue } from "./sorting.ts";
import { ScratchBuffer } from "./typed-arrays.ts";

export type SortOrder = "code" | "date" | "title";

const UNDATED = 2 ** 31 - 1;
const scratch = new ScratchBuffer();

/** All records of a kind in an order, sorted when first asked for and then kept up. */
export class SortOrders {
  kept = new Map<string, { order: SortOrder; kind: number; sorted: Int32Array; stale: number[] }>();

  constructor(
    private readonly keys: SortKeys,
    private readonly kindOf: (n: number) => number,
  ) {}

  /** To be told when a record's keys change, and when it is shown or hidden. */
  markStale(n: number, kind: number): void {
    for (const each of this.kept.values()) if (each.kind === kind) each.stale.push(n);
  }

  /** Records without the key come last; ties keep the order in which the records were entered. */
  comparator(order: SortOrder): Comparator {
    const { texts, code, title, day } = this.keys;
    const byCode: Comparator = (a, b) => texts.compare(code[a] ?? 0, code[b] ?? 0) || a - b;
    if (order === "code") return byCode;
    if (order === "title") return (a, b) => texts.compare(title[a] ?? 0, title[b] ?? 0) || byCode(a, b);
    return (a, b) => (day[a] || UNDATED) - (day[b] || UNDATED) || byCode(a, b);
  }

  sortedRecords(order: SortOrder, kind: number): Int32Array {
    const name = `${order} ${kind}`;
    const kept = this.kept.get(name) ?? { order, kind, sorted: this.sortFromScratch(order, kind), stale: [] };
    this.kept.set(name, kept);
    if (kept.stale.length === 0) return kept.sorted;

    const isStale = scratch.cleared(this.keys.code.length);
    const reinserted: number[] = [];
    for (const n of kept.stale) {
      if (!isStale[n] && this.kindOf(n) === kind) reinserted.push(n);
      isStale[n] = 1;
    }
    const { sorted } = kept;
    let length = 0;
    for (let at = 0; at < sorted.length; at++) {
      const n = sorted[at] ?? 0;
      if (!isStale[n]) sorted[length++] = n;
    }
    const compare = this.comparator(order);
    kept.sorted = mergeSorted(sorted.subarray(0, length), new Int32Array(reinserted.sort(compare)), compare);
    kept.stale = [];
    return kept.sorted;
  }

  private sortFromScratch(order: SortOrder, kind: number): Int32Array {
    const { texts, code, title, day } = this.keys;
    const numbers = order === "code" ? this.allOf(kind) : this.sortedRecords("code", kind).slice();
    if (order === "date") sortByValue(numbers, (n) => (day[n] || UNDATED) + 2 ** 31);
    else sortByText(numbers, texts, order === "code" ? code : title);
    return numbers;
  }

  private allOf(kind: number): Int32Array {
    const numbers: number[] = [];
    for (let n = 1; n < this.keys.code.length; n++) if (this.kindOf(n) === kind) numbers.push(n);
    return new Int32Array(numbers);
  }
}
