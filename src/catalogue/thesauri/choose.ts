// Which concept of a thesaurus a bare word stands for. It is the same rule whichever was loaded first.
import type { Document } from "../../model/elements/by-kind.ts";
import { matchingForm, namesOf } from "../../model/records/lookup.ts";
import { isStarter } from "../../standards/thesauri/starters.ts";

type Concept = Document<"concept">;

/** Whether the concept may fill the element that the word stands in. */
function fits({ type = "subject", scheme }: Concept, concept: Concept): boolean {
  if (concept.structure || (type === "place" && concept.type !== "place")) return false;
  if (scheme) return matchingForm(scheme) === matchingForm(concept.scheme ?? "");
  if (type === (concept.type ?? "subject")) return true;
  return type !== "term" && concept.uri !== undefined && !isStarter(concept);
}

/** The best candidates. More than one means that the word is ambiguous. */
export function meanings<Candidate extends { document: Concept }>(word: Concept, candidates: readonly Candidate[]) {
  const wanted = matchingForm(word.label ?? "");
  const isAmong = (names: string[]) => names.some((name) => matchingForm(name) === wanted);
  const ranked = candidates.flatMap((candidate) => {
    const { document } = candidate;
    const { preferred, other } = namesOf({ kind: "concept", document });
    if (!fits(word, document) || !isAmong([...preferred, ...other])) return [];
    // An institute's own thesaurus goes before a starter list, and a preferred label before another.
    return [{ candidate, rank: (isStarter(document) ? 2 : 0) + (isAmong(preferred) ? 0 : 1) }];
  });
  const best = ranked.reduce((lowest, { rank }) => Math.min(lowest, rank), Number.POSITIVE_INFINITY);
  return ranked.filter(({ rank }) => rank === best).map(({ candidate }) => candidate);
}
