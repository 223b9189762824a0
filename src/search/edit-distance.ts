/** How many letters must be added, dropped, changed or swapped to turn one word into the other. */
export function editDistance(a: string, b: string): number {
  let rowBeforePrevious: number[] = [];
  let previousRow = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const changed = (previousRow[j - 1] ?? 0) + Number(a[i - 1] !== b[j - 1]);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapped = isSwap ? (rowBeforePrevious[j - 2] ?? 0) + 1 : changed;
      row.push(Math.min((previousRow[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1, changed, swapped));
    }
    [rowBeforePrevious, previousRow] = [previousRow, row];
  }
  return previousRow[b.length] ?? 0;
}

/** A short word or a figure is never taken for a slip of another. */
export function maxEditDistance(word: string): number {
  if (!/^\p{L}{4,40}$/u.test(word)) return 0;
  return word.length < 7 ? 1 : 2;
}
