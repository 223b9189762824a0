/** Caches a result for each object, by identity. The object must not be changed afterwards. */
export function memoize<Key extends object, Result>(
  compute: (key: Key) => Result,
  results: Pick<WeakMap<Key, Result>, "get" | "has"> & { set(key: Key, result: Result): unknown } = new Map(),
) {
  return (key: Key): Result => {
    const cached = results.get(key);
    if (cached !== undefined || results.has(key)) return cached as Result;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}
