// Which concept of a thesaurus a bare word stands for. It is the same rule whichever was loaded first.
import type { Document } from "../../../model/elements/by-kind.ts";
import { authorityNamesOf, normaliseForMatching } from "../../../model/records/lookup-keys.ts";
import { isStarterTerm } from "../../../standards/thesauri/starters.ts";

type Concept = Document<"concept">;

/** Whether the concept may fill the element that the word stands in. */
function isCompatible({ type = "subject", scheme }: Concept, concept: Concept): boolean {
  if (concept.structure || (type === "place" && concept.type !== "place")) return false;
  if (scheme) return normaliseForMatching(scheme) === normaliseForMatching(concept.scheme ?? "");
  if (type === (concept.type ?? "subject")) return true;
  return type !== "term" && concept.uri !== undefined && !isStarterTerm(concept);
}

/** The best candidates. More than one means that the word is ambiguous. */
export function bestConceptMatches<Candidate extends { document: Concept }>(
  word: Concept,
  candidates: readonly Candidate[],
) {
  const wanted = normaliseForMatching(word.label ?? "");
  const isAmong = (names: string[]) => names.some((name) => normaliseForMatching(name) === wanted);
  const ranked = candidates.flatMap((candidate) => {
    const { document } = candidate;
    const { preferred, other } = authorityNamesOf({ kind: "concept", document });
    if (!isCompatible(word, document) || !isAmong([...preferred, ...other])) return [];
    // An institute's own thesaurus goes before a starter list, and a preferred label before another.
    return [{ candidate, rank: (isStarterTerm(document) ? 2 : 0) + (isAmong(preferred) ? 0 : 1) }];
  });
  const best = ranked.reduce((lowest, { rank }) => Math.min(lowest, rank), Number.POSITIVE_INFINITY);
  return ranked.filter(({ rank }) => rank === best).map(({ candidate }) => candidate);
}
