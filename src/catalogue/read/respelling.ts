// "Did you mean". The index knows staff-only words too, so each word is tried as the reader before it is offered.
import { describedKinds } from "../../model/elements/kinds.ts";
import { tokens } from "../../model/search/fold.ts";
import { slipsAllowedIn, slipsBetween } from "../../model/search/spelling.ts";
import type { Query } from "../search/request.ts";
import type { Vocabulary } from "../search/vocabulary.ts";

type Count = (query: Query) => Promise<number>;

/** These bound the work that one search can ask for. */
const MOST = { words: 6, trials: 25 };

async function likeliest(vocabulary: Vocabulary, word: string, count: Count): Promise<string | undefined> {
  const allowed = slipsAllowedIn(word);
  const found = (text: string) => count({ text, kinds: describedKinds });
  if (allowed === 0 || (await found(word)) > 0) return undefined;
  const near: { other: string; slips: number }[] = [];
  // The second letter stands in for a first that is swapped or too many.
  for (const letter of new Set([...word].slice(0, 2))) {
    for (const other of await vocabulary.beginning(letter)) {
      if (Math.abs(other.length - word.length) > allowed) continue;
      const slips = slipsBetween(word, other);
      if (slips <= allowed) near.push({ other, slips });
    }
  }
  let best: { other: string; slips: number; hits: number } | undefined;
  for (const { other, slips } of near.sort((a, b) => a.slips - b.slips).slice(0, MOST.trials)) {
    if (best && slips > best.slips) break;
    const hits = await found(other);
    if (hits > (best?.hits ?? 0)) best = { other, slips, hits };
  }
  return best?.other;
}

/** The query's text with its unknown words mended, if that finds something. */
export async function respelt(vocabulary: Vocabulary, query: Query, count: Count): Promise<string | undefined> {
  const pieces = (query.text ?? "").split(/([\p{L}\p{N}\p{M}]+)/u);
  if (pieces.length > MOST.words * 2 + 1) return undefined;
  for (let at = 1; at < pieces.length; at += 2) {
    const [word, ...more] = tokens(pieces[at] ?? "");
    const isPlain = !pieces[at + 1]?.startsWith("*") && !/(^|\s)-$/.test(pieces[at - 1] ?? "");
    const better = word && more.length === 0 && isPlain ? await likeliest(vocabulary, word, count) : undefined;
    if (better) pieces[at] = better;
  }
  const text = pieces.join("");
  return text !== query.text && (await count({ ...query, text, kinds: describedKinds })) > 0 ? text : undefined;
}
