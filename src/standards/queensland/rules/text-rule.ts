// A rule about wording knows a text and nothing of records.

export interface TextViolation {
  rule: string;
  message: string;
  /** The whole text, corrected. Absent where no correction is safe. */
  fixed?: string;
}

export type TextRule = (text: string) => TextViolation | undefined;

/** The words that stand just before and after a match. */
export interface MatchContext {
  before: string;
  after: string;
}

/** The replacement for a match; null if it is wrong but only a person can mend it; undefined if it is right. */
type Corrector = (match: RegExpExecArray, around: MatchContext) => string | null | undefined;

const CONTEXT_LENGTH = 60;

/** `seen` hides parts of the text from the pattern, and keeps its length. */
export const patternRule =
  (
    rule: string,
    advice: string,
    pattern: RegExp,
    correct: Corrector = () => null,
    mask = (text: string) => text,
  ): TextRule =>
  (text) => {
    const offending: string[] = [];
    let [fixed, from] = ["", 0];
    const visible = mask(text);
    for (const match of visible.matchAll(pattern)) {
      const [start, end] = [match.index, match.index + match[0].length];
      const around = {
        before: visible.slice(Math.max(0, start - CONTEXT_LENGTH), start),
        after: visible.slice(end, end + CONTEXT_LENGTH),
      };
      const correction = correct(match, around);
      if (correction === undefined || correction === match[0]) continue;
      offending.push(text.slice(start, Math.min(end, start + CONTEXT_LENGTH)).trim());
      if (correction === null) continue;
      fixed += text.slice(from, start) + correction;
      from = end;
    }
    if (offending.length === 0) return undefined;
    const examples = [...new Set(offending)].filter((each) => /[\p{L}\d]/u.test(each)).slice(0, 3);
    const message = examples.length > 0 ? `${advice}: ${examples.map((each) => `"${each}"`).join(", ")}` : advice;
    return { rule, message, ...(from > 0 && { fixed: fixed + text.slice(from) }) };
  };

/** A list written as words with spaces between them. */
export const wordList = (words: string) => new Set(words.trim().split(/\s+/));
