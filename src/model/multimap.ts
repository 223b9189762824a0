/** Adds a value to the list that a map has under the key, or begins that list. */
export function addToMultimap<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
