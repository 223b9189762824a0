/** A cell is a view of the piece of the file that it was cut from, and would keep all of that in memory. */
export const detached = (text: string) => (text.length < 13 ? text : ` ${text}`.slice(1));

const [MOST_WORDINGS, LONGEST_WORDING] = [50_000, 200];

/** Names, terms and sizes recur from row to row, so each wording is read once. What it gives must not be changed. */
export function remembering<Value>(read: (wording: string) => Value): (wording: string) => Value {
  const known = new Map<string, Value>();
  return (wording) => {
    const found = known.get(wording);
    if (found !== undefined) return found;
    if (wording.length > LONGEST_WORDING) return read(wording);
    if (known.size >= MOST_WORDINGS) known.clear();
    const own = detached(wording);
    const value = read(own);
    known.set(own, value);
    return value;
  };
}
