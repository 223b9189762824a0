// The ways in which a code may be written: P42 is also P.0042, 15491 is in C15491, and C18979 is in C18979a.
import type { WordList } from "./word-list.ts";

const MAX_PARTS = 7;
const MAX_PHRASES = 300;
/** A shorter number is not taken for several that were typed without their separators. */
const MIN_LENGTH_TO_SPLIT = 6;

const withoutZeros = (part: string) => part.replace(/^0+(?=\d)/, "");
const isNumber = (part = "") => /^\d/.test(part);

/** The tokens that spell these parts. The code's first token may have a prefix, and its last a suffix. */
function tokensFor(codes: WordList, parts: string[], isFirst: boolean, isLast: boolean): string[] {
  const plain = parts.join("");
  const [longestNumber] = parts.filter(isNumber).sort((a, b) => b.length - a.length);
  if (!longestNumber) return [plain];
  const prefix = isFirst && isNumber(parts[0]) ? "(?:.*\\D)?" : "";
  const suffix = isLast && isNumber(parts.at(-1)) ? "(?:\\D.*)?" : "";
  const body = parts.map((part) => (isNumber(part) ? `0*${part}` : part)).join("");
  const pattern = new RegExp(`^${prefix}${body}${suffix}$`);
  // Nearly every code has any one digit, so the pattern does the scanning there.
  const candidates =
    longestNumber.length > 2
      ? codes.containing(longestNumber)
      : codes.matching(new RegExp(`^${prefix ? "[a-z]*" : ""}${body}${suffix ? "[a-z]*" : ""}$`, "gm"));
  return [...new Set([plain, ...candidates.filter((token) => pattern.test(token)).sort()])];
}

/** A long number cut in two or three. */
function splitNumber(digits: string): string[][] {
  const splits: string[][] = [];
  for (let first = 2; first < digits.length; first++) {
    splits.push([digits.slice(0, first), digits.slice(first)]);
    for (let second = first + 1; second < digits.length; second++)
      splits.push([digits.slice(0, first), digits.slice(first, second), digits.slice(second)]);
  }
  return splits;
}

/** The phrases that spell the same code as these tokens. */
export function codeVariants(codes: WordList, tokens: readonly string[]): string[][] {
  const typed = tokens.flatMap((token) => token.match(/\d+|\D+/g) ?? []);
  if (typed.length > MAX_PARTS) return [];
  const parts = typed.map(withoutZeros);
  // For each position, the phrases that spell the parts from there on.
  const phrasesFrom: string[][][] = [];
  phrasesFrom[parts.length] = [[]];
  for (let start = parts.length - 1; start >= 0; start--) {
    const phrases: string[][] = [];
    for (let end = start + 1; end <= parts.length; end++) {
      const spellings = tokensFor(codes, parts.slice(start, end), start === 0, end === parts.length);
      for (const token of spellings) for (const rest of phrasesFrom[end] ?? []) phrases.push([token, ...rest]);
      // Two numbers in one token would be another number.
      if (isNumber(parts[end - 1]) && isNumber(parts[end])) break;
    }
    phrasesFrom[start] = phrases.slice(0, MAX_PHRASES);
  }
  const joined = tokens.join("");
  const [, letters = "", digits = ""] = /^(\D*)(\d{1,14})$/.exec(joined) ?? [];
  if (digits.length < MIN_LENGTH_TO_SPLIT) return phrasesFrom[0] ?? [];
  const splits = tokens.length > 1 ? [[digits]] : splitNumber(digits);
  const withLetters = splits.flatMap(([first, ...rest]) => [
    [letters, first ?? "", ...rest].filter(Boolean),
    [letters + first, ...rest],
  ]);
  return [...(phrasesFrom[0] ?? []), ...withLetters];
}
