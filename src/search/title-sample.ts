// Some titles for what is being typed. Where many hold it, a sample finds enough long before the database has all.
import { describedKinds } from "../model/elements/kinds.ts";
import { kindMask } from "./columns.ts";
import type { Projection } from "./projection.ts";

/** What this many records do not show often enough is rare, and so quick for the database. */
const SAMPLE_SIZE = 40_000;
const isDescribedKind = kindMask(describedKinds);

/**
 * `count` collections, groupings and items whose titles hold the words, the last of which may go on, in the order of
 * their codes. Nothing if the sample has fewer.
 */
export function sampleMatchingTitles({ columns, shown, keys, orders }: Projection, words: string[], count: number) {
  // A sort key spells numbers in its own way.
  if (words.some((word) => /\p{N}/u.test(word))) return undefined;
  const wanted = words.map((word, at) => ({ bytes: Buffer.from(word), whole: at < words.length - 1 }));
  // Odd, since items and their physical images tend to alternate.
  const step = Math.floor(columns.size / SAMPLE_SIZE) | 1;
  const found: number[] = [];
  for (let n = 1; n < columns.size && found.length < count; n += step) {
    const title = isDescribedKind[shown[n] ?? 0] ? keys.title[n] : 0;
    if (title && wanted.every(({ bytes, whole }) => keys.texts.containsWord(title, bytes, whole))) found.push(n);
  }
  return found.length < count ? undefined : found.sort(orders.comparator("code"));
}
