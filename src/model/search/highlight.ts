// Finds in a text as written the words that a search matched, to mark them.
import { truncate } from "../truncate.ts";
import { foldText, isAscii, searchTokens } from "./fold.ts";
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

type LocatedToken = Span & { token: string };

/** As `tokensWithOffsets`, and several times as fast. */
function asciiTokensWithOffsets(text: string): LocatedToken[] {
  const folded = foldText(text);
  let end = 0;
  return searchTokens(folded).map((token) => {
    const start = folded.indexOf(token, end);
    end = start + token.length;
    return { token, start, end };
  });
}

/** The index's tokens, each with its offsets in the text as written. */
function tokensWithOffsets(text: string): LocatedToken[] {
  if (isAscii(text)) return asciiTokensWithOffsets(text);
  const located = [];
  for (const run of text.matchAll(/[\p{L}\p{N}\p{M}\p{Cf}]+/gu)) {
    // Nearly every word is plain, and folding it in full takes several times as long.
    if (/^[a-zA-Z0-9]+$/.test(run[0])) {
      located.push({ token: run[0].toLowerCase(), start: run.index, end: run.index + run[0].length });
      continue;
    }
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

/** The clauses and their alternatives whose tokens all occur somewhere in the text, if only as parts of words. */
function possibleMatches(text: string, clauses: readonly TokenMatch[]): TokenMatch[] {
  const folded = clauses.length > 0 ? foldText(text) : "";
  const occurs = (token: string) => folded.includes(token);
  const possible: TokenMatch[] = [];
  for (const clause of clauses) {
    if (clause.tokens.every(occurs)) possible.push(clause);
    for (const tokens of clause.alternatives ?? []) if (tokens.every(occurs)) possible.push({ tokens, prefix: false });
  }
  return possible;
}

/** Whether the phrase begins at this token. */
function matchesAt(located: readonly { token: string }[], index: number, { tokens, prefix }: TokenMatch): boolean {
  for (let step = 0; step < tokens.length; step++) {
    const found = located[index + step]?.token;
    const token = tokens[step] ?? "";
    const fits = prefix && step === tokens.length - 1 ? found?.startsWith(token) : found === token;
    if (!fits) return false;
  }
  return true;
}

/** In order, and without overlaps. */
export function matchesIn(wholeText: string, clauses: readonly TokenMatch[]): Span[] {
  const text = wholeText.slice(0, MAX_SCANNED_LENGTH);
  const wanted = possibleMatches(text, clauses);
  if (wanted.length === 0) return [];
  const located = tokensWithOffsets(text);
  const spans: Span[] = [];
  for (let index = 0; index < located.length; index++) {
    for (const phrase of wanted) {
      if (!matchesAt(located, index, phrase)) continue;
      const first = located[index];
      const last = located[index + phrase.tokens.length - 1];
      if (!first || !last) continue;
      const { start } = first;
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
