// Finds any of many titles, names and codes in a text, as whole words. One pattern for them all would be too large.
import { addToMultimap } from "../../model/multimap.ts";

const WORD = /[\p{L}\p{N}]+/gu;
const STARTS_WITH_WORD = /^[\p{L}\p{N}]/u;

export class LabelFinder {
  /** By their first word, the longest first. `offset` is where that word begins. */
  private readonly byFirstWord = new Map<string, { label: string; offset: number }[]>();

  constructor(labels: Iterable<string>) {
    for (const label of [...labels].sort((a, b) => b.length - a.length)) {
      const [first] = label.matchAll(WORD);
      if (first) addToMultimap(this.byFirstWord, first[0], { label, offset: first.index });
    }
  }

  replaceIn(text: string, replacement: string): string {
    let result = "";
    let done = 0;
    for (const { 0: word, index } of text.matchAll(WORD)) {
      const found = this.byFirstWord.get(word)?.find(({ label, offset }) => {
        const start = index - offset;
        const endsWithinWord = STARTS_WITH_WORD.test(text.slice(start + label.length, start + label.length + 2));
        return start >= done && text.startsWith(label, start) && !endsWithinWord;
      });
      if (!found) continue;
      result += text.slice(done, index - found.offset) + replacement;
      done = index - found.offset + found.label.length;
    }
    return result + text.slice(done);
  }

  occursIn(text: string): boolean {
    return this.replaceIn(text, "") !== text;
  }
}
