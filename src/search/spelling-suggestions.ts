// "Did you mean". The index knows staff-only words too, so each word is tried as the reader before it is offered.
import { describedKinds } from "../model/elements/kinds.ts";
import { searchTokens } from "../model/search/fold.ts";
import { editDistance, maxEditDistance } from "./edit-distance.ts";
import type { Query } from "./resolve-query.ts";
import type { Vocabulary } from "./vocabulary.ts";

type CountHits = (query: Query) => Promise<number>;

/** These bound the work that one search can ask for. */
const LIMITS = { words: 6, trials: 25 };

async function bestCorrection(vocabulary: Vocabulary, word: string, count: CountHits): Promise<string | undefined> {
  const allowed = maxEditDistance(word);
  const found = (text: string) => count({ text, kinds: describedKinds });
  if (allowed === 0 || (await found(word)) > 0) return undefined;
  const candidates: { other: string; distance: number }[] = [];
  // The second letter stands in for a first that is swapped or too many.
  for (const letter of new Set([...word].slice(0, 2))) {
    for (const other of await vocabulary.wordsStartingWith(letter)) {
      if (Math.abs(other.length - word.length) > allowed) continue;
      const distance = editDistance(word, other);
      if (distance <= allowed) candidates.push({ other, distance });
    }
  }
  let best: { other: string; distance: number; hits: number } | undefined;
  for (const { other, distance } of candidates.sort((a, b) => a.distance - b.distance).slice(0, LIMITS.trials)) {
    if (best && distance > best.distance) break;
    const hits = await found(other);
    if (hits > (best?.hits ?? 0)) best = { other, distance, hits };
  }
  return best?.other;
}

/** The query's text with its unknown words mended, if that finds something. */
export async function suggestSpelling(
  vocabulary: Vocabulary,
  query: Query,
  count: CountHits,
): Promise<string | undefined> {
  const pieces = (query.text ?? "").split(/([\p{L}\p{N}\p{M}]+)/u);
  if (pieces.length > LIMITS.words * 2 + 1) return undefined;
  for (let at = 1; at < pieces.length; at += 2) {
    const [word, ...more] = searchTokens(pieces[at] ?? "");
    const isPlain = !pieces[at + 1]?.startsWith("*") && !/(^|\s)-$/.test(pieces[at - 1] ?? "");
    const better = word && more.length === 0 && isPlain ? await bestCorrection(vocabulary, word, count) : undefined;
    if (better) pieces[at] = better;
  }
  const text = pieces.join("");
  return text !== query.text && (await count({ ...query, text, kinds: describedKinds })) > 0 ? text : undefined;
}
