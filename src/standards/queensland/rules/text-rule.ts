// Rules that check one text. fields.ts applies them to records.
import type { PatternRuleCode } from "../../../problems/messages/standards.ts";
import { type Problem, problem } from "../../../problems/problem.ts";

export interface TextViolation {
  /** The section of the guidelines. */
  rule: string;
  problem: Problem;
  /** The whole text, corrected. Absent where no correction is safe. */
  fixed?: string;
}

export type TextRule = (text: string) => TextViolation | undefined;

/** The words that stand just before and after a match. */
export interface MatchContext {
  before: string;
  after: string;
}

/** The replacement for a match; null if it is wrong but only a person can correct it; undefined if it is right. */
type Corrector = (match: RegExpExecArray, around: MatchContext) => string | null | undefined;

const CONTEXT_LENGTH = 60;
const MAX_EXAMPLES = 3;

/** Reports the matches that `correct` finds wrong. `mask` hides parts of the text, and must keep its length. */
export const patternRule =
  (
    rule: string,
    code: PatternRuleCode,
    pattern: RegExp,
    correct: Corrector = () => null,
    mask = (text: string) => text,
  ): TextRule =>
  (text) => {
    const offending: string[] = [];
    let fixed = "";
    let copiedUpTo = 0;
    const visible = mask(text);
    for (const match of visible.matchAll(pattern)) {
      const start = match.index;
      const end = start + match[0].length;
      const around = {
        before: visible.slice(Math.max(0, start - CONTEXT_LENGTH), start),
        after: visible.slice(end, end + CONTEXT_LENGTH),
      };
      const correction = correct(match, around);
      if (correction === undefined || correction === match[0]) continue;
      offending.push(text.slice(start, Math.min(end, start + CONTEXT_LENGTH)).trim());
      if (correction === null) continue;
      fixed += text.slice(copiedUpTo, start) + correction;
      copiedUpTo = end;
    }
    if (offending.length === 0) return undefined;
    const readable = [...new Set(offending)].filter((passage) => /[\p{L}\d]/u.test(passage));
    const examples = readable.slice(0, MAX_EXAMPLES).map((passage) => problem("style-example", { text: passage }));
    return {
      rule,
      problem: problem(code, { examples, exampleCount: examples.length }),
      ...(copiedUpTo > 0 && { fixed: fixed + text.slice(copiedUpTo) }),
    };
  };

/** A list written as words with spaces between them. */
export const wordList = (words: string) => new Set(words.trim().split(/\s+/));
