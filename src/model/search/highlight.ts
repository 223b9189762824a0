// Finds in a text as written the words that a search matched, to mark them.
import { truncate } from "../truncate.ts";
import { foldText, searchTokens } from "./fold.ts";
import type { TokenMatch } from "./query.ts";

/** A match further into a text than this is not looked for. */
const MAX_SCANNED_LENGTH = 20_000;

interface Span {
  start: number;
  end: number;
}

/** A run of letters is one token, except in scripts written without spaces. */
function wordsOf(run: string): string[] {
  const words = [""];
  for (const character of run) {
    const longer = (words.at(-1) ?? "") + character;
    if (searchTokens(longer).length > 1) words.push(character);
    else words[words.length - 1] = longer;
  }
  return words;
}

/** The index's tokens, each with its offsets in the text as written. */
function tokensWithOffsets(text: string): (Span & { token: string })[] {
  const located = [];
  for (const run of text.matchAll(/[\p{L}\p{N}\p{M}\p{Cf}]+/gu)) {
    const whole = searchTokens(run[0]);
    let end = run.index;
    for (const word of whole.length < 2 ? [run[0]] : wordsOf(run[0])) {
      end += word.length;
      for (const token of word === run[0] ? whole : searchTokens(word))
        located.push({ token, start: end - word.length, end });
    }
  }
  return located;
}

/** In order, and without overlaps. */
export function matchesIn(wholeText: string, clauses: readonly TokenMatch[]): Span[] {
  const text = wholeText.slice(0, MAX_SCANNED_LENGTH);
  const folded = clauses.length > 0 ? foldText(text) : "";
  const wanted = clauses
    .flatMap((clause) => [clause, ...(clause.alternatives ?? []).map((tokens) => ({ tokens, prefix: false }))])
    .filter(({ tokens }) => tokens.every((token) => folded.includes(token)));
  const located = wanted.length > 0 ? tokensWithOffsets(text) : [];
  const spans: Span[] = [];
  for (const [index, { start }] of located.entries()) {
    for (const { tokens, prefix } of wanted) {
      const fits = (token: string, step: number) => {
        const found = located[index + step]?.token;
        return prefix && step === tokens.length - 1 ? found?.startsWith(token) : found === token;
      };
      const last = located[index + tokens.length - 1];
      if (!last || !tokens.every(fits)) continue;
      const previous = spans.at(-1);
      if (previous && previous.end > start) previous.end = Math.max(previous.end, last.end);
      else spans.push({ start, end: last.end });
    }
  }
  return spans;
}

/** A short stretch of the text that holds its first match; undefined if it has none. */
export function snippetAround(text: string, clauses: readonly TokenMatch[], length: number): string | undefined {
  const [first] = matchesIn(text, clauses);
  if (!first) return undefined;
  if (first.end < length * 0.5) return truncate(text, length);
  const lead = text.slice(Math.max(0, first.start - Math.round(length / 4)), first.start).replace(/^\S*\s*/, "");
  return `…${truncate(lead + text.slice(first.start), length)}`;
}
