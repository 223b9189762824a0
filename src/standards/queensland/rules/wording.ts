// A rule about wording knows a text and nothing of records.

export interface Fault {
  rule: string;
  message: string;
  /** The whole text, corrected. Absent where no correction is safe. */
  fixed?: string;
}

export type WordingRule = (text: string) => Fault | undefined;

/** The words that stand just before and after a match. */
export interface Around {
  before: string;
  after: string;
}

/** The replacement for a match; null if it is wrong but only a person can mend it; undefined if it is right. */
type Mend = (match: RegExpExecArray, around: Around) => string | null | undefined;

const REACH = 60;

/** `seen` hides parts of the text from the pattern, and keeps its length. */
export const wording =
  (
    rule: string,
    advice: string,
    pattern: RegExp,
    mend: Mend = () => null,
    seen = (text: string) => text,
  ): WordingRule =>
  (text) => {
    const wrong: string[] = [];
    let [fixed, from] = ["", 0];
    const visible = seen(text);
    for (const match of visible.matchAll(pattern)) {
      const [start, end] = [match.index, match.index + match[0].length];
      const around = {
        before: visible.slice(Math.max(0, start - REACH), start),
        after: visible.slice(end, end + REACH),
      };
      const mended = mend(match, around);
      if (mended === undefined || mended === match[0]) continue;
      wrong.push(text.slice(start, Math.min(end, start + REACH)).trim());
      if (mended === null) continue;
      fixed += text.slice(from, start) + mended;
      from = end;
    }
    if (wrong.length === 0) return undefined;
    const examples = [...new Set(wrong)].filter((each) => /[\p{L}\d]/u.test(each)).slice(0, 3);
    const message = examples.length > 0 ? `${advice}: ${examples.map((each) => `"${each}"`).join(", ")}` : advice;
    return { rule, message, ...(from > 0 && { fixed: fixed + text.slice(from) }) };
  };

/** A list written as words with spaces between them. */
export const wordList = (words: string) => new Set(words.trim().split(/\s+/));
