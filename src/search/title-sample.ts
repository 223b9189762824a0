// Title completions for common words. The database would gather every match first, whereas a sample of the titles in
// memory soon finds enough.
import { describedKinds } from "../model/elements/kinds.ts";
import { kindMask } from "./columns.ts";
import type { Projection } from "./projection.ts";

/** A word with too few matches among this many records is rare, and the database finds a rare word quickly. */
const SAMPLE_SIZE = 40_000;
const isDescribedKind = kindMask(describedKinds);

/**
 * `count` collections, groupings and items whose titles contain the words, ordered by code. The last word is a prefix.
 * Undefined if the sample has fewer, and the caller should then ask the database.
 */
export function sampleMatchingTitles(
  { columns, visibleKind, keys, orders }: Projection,
  words: string[],
  count: number,
) {
  // Titles are held as sort keys, which rewrite numbers, so a number cannot be matched here.
  if (words.some((word) => /\p{N}/u.test(word))) return undefined;
  const wanted = words.map((word, at) => ({ bytes: Buffer.from(word), whole: at < words.length - 1 }));
  // The step is odd because items and their physical images tend to alternate, and an even one could miss every item.
  const step = Math.floor(columns.size / SAMPLE_SIZE) | 1;
  const found: number[] = [];
  for (let n = 1; n < columns.size && found.length < count; n += step) {
    const title = isDescribedKind[visibleKind[n] ?? 0] ? keys.title[n] : 0;
    if (title && wanted.every(({ bytes, whole }) => keys.texts.containsWord(title, bytes, whole))) found.push(n);
  }
  return found.length < count ? undefined : found.sort(orders.comparator("code"));
}
