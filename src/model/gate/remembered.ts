/** Does the work once for each record or element. What it is asked about must not be altered afterwards. */
export function remembered<Key extends object, Result>(
  work: (key: Key) => Result,
  results: Pick<WeakMap<Key, Result>, "get" | "has"> & { set(key: Key, result: Result): unknown } = new Map(),
) {
  return (key: Key): Result => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    const result = work(key);
    results.set(key, result);
    return result;
  };
}
