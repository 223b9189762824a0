// What is known of the other places orders the candidates for a doubtful one. It never settles it.
import { kilometresBetween, type Position } from "./entry.ts";
import type { Candidate, PlaceMatch } from "./match.ts";

const NEIGHBOURHOOD_KM = 250;
const MAX_KNOWN_POSITIONS = 200;
/** To lie among all the other places counts as much as having a population this many powers of ten larger. */
const NEIGHBOURS_WEIGHT = 5;

function evenSample<Value>(values: readonly Value[], size: number): Value[] {
  const step = Math.ceil(values.length / size);
  return values.filter((_, index) => index % step === 0);
}

/** Gives a function that puts the likeliest candidate first. `located` are the places that have coordinates. */
export function candidateRanker(matches: readonly PlaceMatch[], located: readonly Position[]) {
  const clear = matches.flatMap(({ isClear, candidates }) => (isClear ? candidates.map(({ entry }) => entry) : []));
  const known = evenSample([...located, ...clear], MAX_KNOWN_POSITIONS);
  const scores = new Map<number, number>();
  function scoreOf({ entry }: Candidate): number {
    const cached = scores.get(entry.id);
    if (cached !== undefined) return cached;
    const neighbours = known.filter((other) => kilometresBetween(other, entry) < NEIGHBOURHOOD_KM);
    const share = neighbours.length / (known.length + 1);
    const score = Math.log10(entry.population + 100) + NEIGHBOURS_WEIGHT * Math.sqrt(share);
    scores.set(entry.id, score);
    return score;
  }
  return (candidates: readonly Candidate[]) => candidates.toSorted((a, b) => scoreOf(b) - scoreOf(a));
}
