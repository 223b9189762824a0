// "Did you mean". The vocabulary includes staff-only words, so a correction is offered only after a search for it, as
// the same audience, has found something.
import { describedKinds } from "../model/elements/kinds.ts";
import { searchTokens } from "../model/search/fold.ts";
import type { Query } from "./resolve-query.ts";
import type { Vocabulary } from "./vocabulary.ts";

type CountHits = (query: Query) => Promise<number>;

/** These bound the work that one search can ask for. */
const LIMITS = { words: 6, trials: 25 };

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

async function bestCorrection(vocabulary: Vocabulary, word: string, count: CountHits): Promise<string | undefined> {
  const allowed = maxEditDistance(word);
  const countHits = (text: string) => count({ text, kinds: describedKinds });
  if (allowed === 0 || (await countHits(word)) > 0) return undefined;
  const candidates: { candidate: string; distance: number }[] = [];
  // Candidates begin with the word's first letter, or with its second in case the first is swapped or extra.
  for (const letter of new Set([...word].slice(0, 2))) {
    for (const candidate of await vocabulary.wordsStartingWith(letter)) {
      if (Math.abs(candidate.length - word.length) > allowed) continue;
      const distance = editDistance(word, candidate);
      if (distance <= allowed) candidates.push({ candidate, distance });
    }
  }
  let best: { candidate: string; distance: number; hits: number } | undefined;
  for (const { candidate, distance } of candidates.sort((a, b) => a.distance - b.distance).slice(0, LIMITS.trials)) {
    if (best && distance > best.distance) break;
    const hits = await countHits(candidate);
    if (hits > (best?.hits ?? 0)) best = { candidate, distance, hits };
  }
  return best?.candidate;
}

/** The query's text with its unknown words corrected, if that finds something. */
export async function suggestSpelling(
  vocabulary: Vocabulary,
  query: Query,
  count: CountHits,
): Promise<string | undefined> {
  // Words are at the odd positions, and what separates them is at the even ones.
  const pieces = (query.text ?? "").split(/([\p{L}\p{N}\p{M}]+)/u);
  if (pieces.length > LIMITS.words * 2 + 1) return undefined;
  for (let at = 1; at < pieces.length; at += 2) {
    const [word, ...more] = searchTokens(pieces[at] ?? "");
    const isPrefix = pieces[at + 1]?.startsWith("*");
    const isExcluded = /(^|\s)-$/.test(pieces[at - 1] ?? "");
    if (!word || more.length > 0 || isPrefix || isExcluded) continue;
    const correction = await bestCorrection(vocabulary, word, count);
    if (correction) pieces[at] = correction;
  }
  const text = pieces.join("");
  return text !== query.text && (await count({ ...query, text, kinds: describedKinds })) > 0 ? text : undefined;
}
