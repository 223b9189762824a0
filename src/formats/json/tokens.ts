// Cuts JSON text into tokens, chunk by chunk, and counts its lines.

import { type Problem, problem } from "../../problems/problem.ts";

export type Punctuation = "{" | "}" | "[" | "]" | ":" | ",";
export type Scalar = string | number | boolean | null;

export interface TokenListener {
  onPunctuation(mark: Punctuation): void;
  /** `length` is that of its text in the file. */
  onScalar(value: Scalar, length: number): void;
  refuse(cause: Problem): never;
}

const isPunctuation = (character: string): character is Punctuation => "{}[]:,".includes(character);

const BARE_WORD = /[^\s{}[\]:,"]*/y;
const COMMENT = /(#|\/\/|```).*/y;
const NUMBER = /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/;
/** Python writes NaN for an empty cell. */
const LITERALS = new Map<string, Scalar>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["NaN", null],
]);

function closingQuote(text: string, from: number): number {
  for (let index = text.indexOf('"', from); index >= 0; index = text.indexOf('"', index + 1)) {
    let backslashes = 0;
    while (text[index - 1 - backslashes] === "\\") backslashes++;
    if (backslashes % 2 === 0) return index;
  }
  return -1;
}

export class JsonTokenizer {
  line = 1;
  /** The start of a token that the last chunk cut off. */
  pending = "";

  constructor(private readonly listener: TokenListener) {}

  write(chunk: string): void {
    const text = this.pending + chunk;
    let index = 0;
    while (index < text.length) {
      const end = this.readToken(text, index);
      if (end === undefined) break;
      index = end;
    }
    this.pending = text.slice(index);
  }

  /** Gives where the token ends, or undefined if it may go on in the next chunk. */
  private readToken(text: string, start: number): number | undefined {
    const character = text.charAt(start);
    if (character === '"') return this.readString(text, start);
    if (character === "\r" && start + 1 === text.length) return undefined;
    if (character === "\n" || (character === "\r" && text[start + 1] !== "\n")) this.line++;
    // Files that were joined keep their byte-order marks, and DOS ends a file with Ctrl-Z.
    if (character <= " " || character === "\uFEFF" || character === "\u00A0") return start + 1;
    if (character === "#" || character === "/" || character === "`") return this.skipComment(text, start);
    if (!isPunctuation(character)) return this.readBareWord(text, start);
    this.listener.onPunctuation(character);
    return start + 1;
  }

  /** People leave comments in JSON, and the fences of a block that was copied from a page. */
  private skipComment(text: string, start: number): number | undefined {
    COMMENT.lastIndex = start;
    if (start + "```".length > text.length) return undefined;
    if (!COMMENT.test(text)) return this.readBareWord(text, start);
    return COMMENT.lastIndex < text.length ? COMMENT.lastIndex : undefined;
  }

  private readString(text: string, start: number): number | undefined {
    const end = closingQuote(text, Math.max(start + 1, this.pending.length));
    if (end < 0) return undefined;
    const written = text.slice(start, end + 1);
    this.listener.onScalar(this.unquote(written), written.length);
    return end + 1;
  }

  private unquote(written: string): string {
    try {
      // Some programs leave tabs in a string as they are.
      return JSON.parse(written.includes("\t") ? written.replaceAll("\t", "\\t") : written);
    } catch {
      return this.listener.refuse(problem(/[\r\n]/.test(written) ? "json-string-not-closed" : "json-string-invalid"));
    }
  }

  private readBareWord(text: string, start: number): number | undefined {
    BARE_WORD.lastIndex = start + 1;
    BARE_WORD.test(text);
    const end = BARE_WORD.lastIndex;
    if (end === text.length) return undefined;
    const word = text.slice(start, end);
    const literal = LITERALS.get(word);
    if (literal !== undefined) this.listener.onScalar(literal, word.length);
    else if (NUMBER.test(word))
      this.listener.onScalar(String(Number(word)) === word ? Number(word) : word, word.length);
    else this.listener.refuse(problem("json-unexpected", { text: word.slice(0, 30) }));
    return end;
  }
}
