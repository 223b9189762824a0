import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { codePages } from "./code-pages.ts";
import { implausibility } from "./plausibility.ts";

/** Two readings whose costs are closer than this are not told apart. */
const MIN_COST_MARGIN = 2;
/** Windows-1252 is what nearly all such files are in, so a smaller margin is enough for it. */
const MIN_COST_MARGIN_WINDOWS_1252 = 1;
const MAX_COST_PER_BYTE = 9;
const KNOWN_WORD_BONUS = 6;
const MAX_WORD_BYTES = 200;
const FIRST_ROUND_WORDS = 150;

interface GuessHints {
  source: string;
  knowsWord?: (word: string) => boolean;
}

/** Text in a code page is hardly ever valid UTF-8 by chance, except for a short word in a two-byte one. */
export function isDamagedUtf8(words: Buffer[]): boolean {
  const valid = words.filter((word) => isUtf8(word));
  const distinctive = valid.filter((word) => word.length > 4 || /[a-z]/i.test(word.toString()));
  return distinctive.length > 0 && valid.length * 3 >= words.length;
}

/** The code page in which the file's words read best. Refuses where two read equally well, or none does. */
export function guessCodePage(sample: Buffer[], hints: GuessHints): { name: string; note: Problem } {
  const words = sample.map((word) => word.subarray(0, MAX_WORD_BYTES));
  const finalists = rankCodePages(words.slice(0, FIRST_ROUND_WORDS), codePages, hints).slice(0, 8);
  const [best, ...others] = rankCodePages(
    words,
    finalists.map(({ page }) => page),
    hints,
  );
  const highBytes = words.reduce((sum, word) => sum + word.filter((byte) => byte > 127).length, 0);
  if (!best || best.cost > (highBytes + 1) * MAX_COST_PER_BYTE) {
    throw new Refusal(problem("no-code-page-fits", { file: hints.source }));
  }
  const { name } = best.page;
  const requiredMargin = best.page.rarity === 0 ? MIN_COST_MARGIN_WINDOWS_1252 : MIN_COST_MARGIN;
  for (const runnerUp of others.filter(({ cost }) => cost - best.cost < requiredMargin)) {
    const differing = best.words.findIndex((word, index) => word !== runnerUp.words[index]);
    if (differing < 0) continue;
    throw new Refusal(
      problem("ambiguous-code-page", {
        file: hints.source,
        word: best.words[differing] ?? "",
        encoding: name,
        otherWord: runnerUp.words[differing] ?? "",
        otherEncoding: runnerUp.page.name,
      }),
    );
  }
  const examples = best.words.slice(0, 3).map((word) => problem("quoted-sample", { text: word.slice(0, 30) }));
  return { name, note: problem("code-page-guessed", { encoding: name, examples }) };
}

function rankCodePages(raw: Buffer[], pages: typeof codePages, { knowsWord }: GuessHints) {
  return pages
    .map((page) => {
      const words = raw.map((word) => iconv.decode(word, page.name));
      const known = knowsWord ? words.slice(0, 20).filter((word) => word.length > 2 && knowsWord(word)).length : 0;
      return { page, words, cost: page.rarity + implausibility(words, page) - known * KNOWN_WORD_BONUS };
    })
    .sort((a, b) => a.cost - b.cost);
}
