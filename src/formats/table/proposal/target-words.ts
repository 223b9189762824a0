import { rules } from "./rules.ts";
import { vocabularies } from "./words/lexicon.ts";

/** By target, the words that head its columns in any language, parted by commas. A list of targets is searched by them. */
export const wordsByTarget: Partial<Record<string, string>> = {};

for (const { terms, to, onlyIf } of rules) {
  const [term, second] = terms;
  // Such a word leads to the target only with other words, or with certain values.
  if (!term || second || onlyIf) continue;
  const lists = [wordsByTarget[to], ...vocabularies.map((vocabulary) => vocabulary[term])];
  wordsByTarget[to] = lists.filter(Boolean).join(", ");
}
