import iconv from "iconv-lite";
import type { CodePage } from "./code-pages.ts";

const IMPOSSIBLE_COST = 30;
const MISPLACED_COST = 7;
/** Western letters that stand only before certain others; elsewhere they are likelier a misread ő, ā, ū or ę. */
const EXPECTED_AFTER: Record<string, RegExp | undefined> = { õ: /^e/, ã: /^([oes]|$)/, û: /^([tlr]|$)/, ì: /^$/ };

const baseLetter = (letter: string) => letter.normalize("NFD")[0] ?? "";
const isLetter = (character: string) => /[\p{L}\p{M}]/u.test(character) && !/[ºªµˆˇ]/.test(character);
const isLatin = (character: string) => /\p{Script=Latin}/u.test(character);
const isLower = (character: string) => /\p{Ll}/u.test(character) && character !== "ß";
const isUpper = (character: string) => /\p{Lu}/u.test(character);
const isVowel = (character: string) => /[aeiouyæøœı]/i.test(baseLetter(character));
const isAscii = (character: string) => character < "\x80";

/**
 * How unlike writing these words are: by how rare their letters are in the language that suits them best, and by
 * what stands next to what. "Römer" costs little; "Ršmer", "R”mer" and "Rцmer" cost much.
 */
export function implausibility(words: string[], page: CodePage): number {
  const letters = new Map<string, number>();
  let cost = 0;
  for (const word of words) {
    for (let index = 0; index < word.length; index++) {
      const character = word.charAt(index);
      if (isAscii(character)) continue;
      const [before, after] = [word.slice(Math.max(0, index - 5), index), word.slice(index + 1, index + 5)];
      if (/[\uFFFD\p{Cc}\p{Co}]/u.test(character)) cost += IMPOSSIBLE_COST;
      else if (page.costOfCode) {
        const code = iconv.encode(character, page.name).reduce((sum, byte) => sum * 256 + byte, 0);
        cost += page.costOfCode(code, character) + (/[a-z]$/i.test(before) ? 4 : 0) + (/^[a-z]/.test(after) ? 4 : 0);
      } else if (isLetter(character)) {
        letters.set(character, (letters.get(character) ?? 0) + 1);
        cost += letterContextCost(character, before, after);
      } else cost += symbolContextCost(character, before, after);
    }
  }
  const inAlphabet = (alphabet: string) =>
    [...letters].reduce((sum, [letter, count]) => sum + count * letterCost(letter, alphabet, page), 0);
  return cost + Math.min(...page.alphabets.map(inAlphabet));
}

/** Catalogues are full of foreign names, so a neighbouring language's letter is unusual but not damning. */
function letterCost(letter: string, alphabet: string, page: CodePage): number {
  const small = letter === "İ" ? letter : letter.toLowerCase();
  const rank = alphabet.indexOf(small);
  if (rank >= 0) return isLatin(letter) ? 1.5 + rank * 0.15 : 2 + rank * 0.1;
  return page.alphabets.some((other) => other.includes(small)) ? 4.5 : 7;
}

function letterContextCost(letter: string, before: string, after: string): number {
  const [previous, next] = [before.slice(-1), after.charAt(0)];
  const neighbours = [previous, next].filter(isLetter);
  let cost = 0;
  if (isUpper(letter)) cost += isLower(previous) || (isUpper(previous) && isLower(next)) ? MISPLACED_COST : 0.7;
  if (isLower(letter) && isUpper(next) && isAscii(next)) cost += MISPLACED_COST;
  if (isLower(letter) && /\p{Lu}{2}$/u.test(before)) cost += 4;
  if (neighbours.some((neighbour) => isLatin(neighbour) !== isLatin(letter))) cost += MISPLACED_COST;
  if (/[ךםןףץςة]/.test(letter) && isLetter(next)) cost += MISPLACED_COST;
  if (neighbours.length === 0) {
    if (/\d/.test(previous + next)) return cost + MISPLACED_COST;
    const isOneLetterWord = /[àèéåáíא-תа-я]/i.test(letter);
    return cost + (isOneLetterWord ? 1 : 4);
  }
  if (!isLatin(letter)) return cost;

  if (EXPECTED_AFTER[letter]?.test(after) === false) cost += 3;
  if ((letter === "þ" && isLetter(previous)) || letter === "ý") cost += 2;
  const followsAccent = isLetter(previous) && !isAscii(previous);
  if (followsAccent && isLetter(next) && !isAscii(next)) cost += 4;
  if (followsAccent && isVowel(previous) && isVowel(letter) && previous !== letter) cost += 2.5;
  // Vowels and consonants mostly alternate.
  const alike = neighbours.filter((neighbour) => isVowel(neighbour) === isVowel(letter)).length;
  if (alike === neighbours.length) cost += alike === 2 ? 3.5 : 1.5;
  return cost;
}

function symbolContextCost(symbol: string, before: string, after: string): number {
  const [followsLetter, precedesLetter] = [isLetter(before.slice(-1)), isLetter(after.charAt(0))];
  const inWord = followsLetter && precedesLetter;
  if (/[’´]/.test(symbol)) {
    const elides = /^(\p{L}|qu|\p{L}*ll|sant)$/iu.test(before) || /^(s|t|d|m|ll|re|ve)$/i.test(after);
    return (symbol === "´" ? 2 : 0) + (!inWord ? 3.5 : elides ? 2 : 7);
  }
  if (/[–—]/.test(symbol)) return followsLetter !== precedesLetter || (inWord && isLower(after.charAt(0))) ? 7 : 2.5;
  if (symbol === "\u00a0") return inWord && isLower(after.charAt(0)) ? 6 : 3;
  if (/[„‚¿¡]/.test(symbol)) return followsLetter || !precedesLetter ? 10 : symbol === "‚" ? 6 : 3;
  if (symbol === "…" && precedesLetter && !followsLetter) return 7;
  if (/[“”‘«»…]/.test(symbol)) return inWord ? 10 : 3;
  if (/[©®™°×£€§½¼¾²³±·•ºªµ†№،]/.test(symbol)) return inWord ? 10 : followsLetter || precedesLetter ? 6 : 3.5;
  return followsLetter || precedesLetter ? 12 : 8;
}
