/** A cell is a view of the piece of the file that it was cut from, and would keep all of that in memory. */
export const copyString = (text: string) => (text.length < 13 ? text : ` ${text}`.slice(1));

const [MAX_CACHE_ENTRIES, MAX_KEY_LENGTH] = [50_000, 200];

/** Names, terms and sizes recur from row to row, so each wording is read once. What it gives must not be changed. */
export function memoizeByText<Value>(read: (wording: string) => Value): (wording: string) => Value {
  const cache = new Map<string, Value>();
  return (wording) => {
    const found = cache.get(wording);
    if (found !== undefined) return found;
    if (wording.length > MAX_KEY_LENGTH) return read(wording);
    if (cache.size >= MAX_CACHE_ENTRIES) cache.clear();
    const key = copyString(wording);
    const value = read(key);
    cache.set(key, value);
    return value;
  };
}
