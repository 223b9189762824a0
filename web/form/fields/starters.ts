import { searchTokens } from "../../../src/model/search/fold.ts";
import { starterSchemes, starterTerms } from "../../../src/standards/thesauri/starters.ts";

const MAX_STARTERS = 30;

/** Tests whether each typed word begins a word of a label. */
export function prefixTest(typed: string) {
  const prefixes = searchTokens(typed);
  return (label = "") => {
    const words = searchTokens(label);
    return prefixes.every((prefix) => words.some((word) => word.startsWith(prefix)));
  };
}

/** The starter terms of a thesaurus that begin as typed, in any of their languages. */
export function matchingStarterTerms(scheme: string | undefined, typed: string) {
  const starterScheme = starterSchemes.find((each) => each === scheme);
  const matchesTyped = prefixTest(typed);
  return (starterScheme ? starterTerms(starterScheme) : [])
    .flatMap(({ document: { label, labels }, broader }) => {
      const matchedLabel = labels?.find((each) => matchesTyped(each.label))?.label;
      if (!matchedLabel) return [];
      // A match in another language is shown beside the term; otherwise its broader term is.
      const detail = matchedLabel === label ? (broader?.document.label ?? "") : matchedLabel;
      return [{ label, detail }];
    })
    .slice(0, MAX_STARTERS);
}
