import type { ReactNode } from "react";
import { foldText, searchTokens } from "../../model/search/fold.ts";
import type { QueryClause } from "../../model/search/query.ts";
import { truncate } from "../parts/text.tsx";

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

export function matchesIn(text: string, clauses: readonly QueryClause[]): Span[] {
  const folded = clauses.length > 0 ? foldText(text) : "";
  const wanted = clauses.filter(({ excluded, tokens }) => !excluded && tokens.every((token) => folded.includes(token)));
  const located = wanted.length > 0 ? tokensWithOffsets(text) : [];
  return located.flatMap(({ start }, index) =>
    wanted.flatMap(({ tokens, prefix }) => {
      const fits = (token: string, step: number) => {
        const found = located[index + step]?.token;
        return prefix && step === tokens.length - 1 ? found?.startsWith(token) : found === token;
      };
      const last = located[index + tokens.length - 1];
      return last && tokens.every(fits) ? [{ start, end: last.end }] : [];
    }),
  );
}

export function Highlighted({ text, clauses }: { text: string; clauses: readonly QueryClause[] }) {
  const parts: ReactNode[] = [];
  let done = 0;
  for (const { start, end } of matchesIn(text, clauses)) {
    if (end <= done) continue;
    const from = Math.max(start, done);
    parts.push(text.slice(done, from), <mark key={from}>{text.slice(from, end)}</mark>);
    done = end;
  }
  return [...parts, text.slice(done)];
}

/** A match further into a text than this is not looked for. */
const MAX_SCANNED_LENGTH = 20_000;

/** A short stretch of the text that holds its first match; undefined if it has none. */
export function snippetAround(text: string, clauses: readonly QueryClause[], length: number): string | undefined {
  const [first] = matchesIn(text.slice(0, MAX_SCANNED_LENGTH), clauses);
  if (!first) return undefined;
  if (first.end < length * 0.5) return truncate(text, length);
  const lead = text.slice(Math.max(0, first.start - Math.round(length / 4)), first.start).replace(/^\S*\s*/, "");
  return `…${truncate(lead + text.slice(first.start), length)}`;
}
