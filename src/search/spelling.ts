// The indexed words that a mistyped word may stand for.
import { compareText } from "../model/search/fold.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** How many letters must be added, dropped, changed or swapped to turn one word into the other. */
function editDistance(a: string, b: string): number {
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

/** How many typing errors to allow. A short word or a number is never corrected. */
function maxEditDistance(word: string): number {
  if (!/^\p{L}{4,40}$/u.test(word)) return 0;
  return word.length < 7 ? 1 : 2;
}

/** Nearest first. They include staff-only words, so search for one before showing it. */
export function similarWords({ words }: Vocabulary, word: string): { word: string; distance: number }[] {
  const allowed = maxEditDistance(word);
  if (allowed === 0) return [];
  // A candidate has the same first letter, or else the same next two: the first may be wrong, missing or extra.
  const [first, second, third] = word;
  const beginning = `(?=${first}|.{0,2}${second}${third}|${second}${first})`;
  const pattern = new RegExp(`^${beginning}.{${word.length - allowed},${word.length + allowed}}$`, "gm");
  const hasFewOtherLetters = (candidate: string) =>
    [...candidate].filter((letter) => !word.includes(letter)).length <= allowed;
  return words
    .matching(pattern)
    .filter(hasFewOtherLetters)
    .map((candidate) => ({ word: candidate, distance: editDistance(word, candidate) }))
    .filter(({ distance }) => distance > 0 && distance <= allowed)
    .sort((a, b) => a.distance - b.distance || compareText(a.word, b.word));
}

const MIN_PART_LENGTH = 3;

/** The word as two indexed words, for a compound that no record has: "Goethedenkmal" as "goethe denkmal". */
export function splitsOf({ words }: Vocabulary, word: string): string[] {
  const splits: string[] = [];
  for (let cut = MIN_PART_LENGTH; cut <= word.length - MIN_PART_LENGTH; cut++) {
    const [first, rest] = [word.slice(0, cut), word.slice(cut)];
    // An "s" may only join the parts.
    const head = [first, first.replace(/s$/, "")].find((each) => words.has(each));
    if (head && words.has(rest)) splits.push(`${head} ${rest}`);
  }
  return splits;
}
