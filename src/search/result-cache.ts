// What one audience's recent searches found. One page runs several searches for the same words, and visitors page, sort
// and refine. The projection clears it on any visible change.
import { LRUCache } from "lru-cache";

const MEGABYTE = 2 ** 20;

const rowListIds = new WeakMap<Uint32Array, number>();
let lastRowListId = 0;

/**
 * In a key, a list of full-text rows stands for that very array and not for its word. So a reader who is denied some
 * rows of a word never gets the result of one who is not, and a word that is looked up again is matched again.
 */
function replaceRowList(_name: string, value: unknown): unknown {
  if (!(value instanceof Uint32Array)) return value;
  if (value.length === 0) return 0;
  if (!rowListIds.has(value)) rowListIds.set(value, ++lastRowListId);
  return rowListIds.get(value);
}

export class ResultCache<Result extends { readonly byteLength: number }> {
  private readonly results: LRUCache<string, Result>;

  constructor({ megabytes }: { megabytes: number }) {
    this.results = new LRUCache({
      max: 500,
      maxSize: megabytes * MEGABYTE,
      sizeCalculation: (result, key) => result.byteLength + key.length,
    });
  }

  /** `inputs` must hold all that the result depends on, apart from the projection. */
  getOrCompute(inputs: unknown[], compute: () => Result): Result {
    const key = JSON.stringify(inputs, replaceRowList);
    const cached = this.results.get(key);
    if (cached) return cached;
    const result = compute();
    this.results.set(key, result);
    return result;
  }

  clear(): void {
    this.results.clear();
  }
}
