import type { ReactNode } from "react";
import { fold, tokens } from "../../../model/search/fold.ts";
import type { Clause } from "../../../model/search/query.ts";
import { shortened } from "../parts/text.tsx";

interface Span {
  start: number;
  end: number;
}

/** A run of letters is one token, except in scripts written without spaces. */
function wordsOf(run: string): string[] {
  const words = [""];
  for (const character of run) {
    const longer = (words.at(-1) ?? "") + character;
    if (tokens(longer).length > 1) words.push(character);
    else words[words.length - 1] = longer;
  }
  return words;
}

/** The index's tokens, each with its place in the text as written. */
function placedTokens(text: string): (Span & { token: string })[] {
  const placed = [];
  for (const run of text.matchAll(/[\p{L}\p{N}\p{M}\p{Cf}]+/gu)) {
    const whole = tokens(run[0]);
    let end = run.index;
    for (const word of whole.length < 2 ? [run[0]] : wordsOf(run[0])) {
      end += word.length;
      for (const token of word === run[0] ? whole : tokens(word)) placed.push({ token, start: end - word.length, end });
    }
  }
  return placed;
}

export function matchesIn(text: string, clauses: readonly Clause[]): Span[] {
  const folded = clauses.length > 0 ? fold(text) : "";
  const wanted = clauses.filter(({ excluded, tokens }) => !excluded && tokens.every((token) => folded.includes(token)));
  const placed = wanted.length > 0 ? placedTokens(text) : [];
  return placed.flatMap(({ start }, at) =>
    wanted.flatMap(({ tokens, prefix }) => {
      const fits = (token: string, step: number) => {
        const found = placed[at + step]?.token;
        return prefix && step === tokens.length - 1 ? found?.startsWith(token) : found === token;
      };
      const last = placed[at + tokens.length - 1];
      return last && tokens.every(fits) ? [{ start, end: last.end }] : [];
    }),
  );
}

export function Highlighted({ text, clauses }: { text: string; clauses: readonly Clause[] }) {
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
const SCANNED = 20_000;

/** A short stretch of the text that holds its first match; undefined if it has none. */
export function passageWith(text: string, clauses: readonly Clause[], length: number): string | undefined {
  const [first] = matchesIn(text.slice(0, SCANNED), clauses);
  if (!first) return undefined;
  if (first.end < length * 0.5) return shortened(text, length);
  const lead = text.slice(Math.max(0, first.start - Math.round(length / 4)), first.start).replace(/^\S*\s*/, "");
  return `…${shortened(lead + text.slice(first.start), length)}`;
}
