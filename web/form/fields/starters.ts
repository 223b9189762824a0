import { searchTokens } from "../../../src/model/search/fold.ts";
import { starterSchemes, starterTerms } from "../../../src/standards/thesauri/starters.ts";

const MAX_STARTERS = 30;

/** The starter terms of a thesaurus that begin as typed, in any of their languages. */
export function startersFor(scheme: string | undefined, typed: string) {
  const known = starterSchemes.find((each) => each === scheme);
  const starts = searchTokens(typed);
  const begins = (label = "") => starts.every((start) => searchTokens(label).some((word) => word.startsWith(start)));
  return (known ? starterTerms(known) : [])
    .flatMap(({ document: { label, labels }, broader }) => {
      const wording = labels?.find((each) => begins(each.label))?.label;
      return wording ? [{ label, detail: wording === label ? (broader?.document.label ?? "") : wording }] : [];
    })
    .slice(0, MAX_STARTERS);
}
