// What is known of the other places orders the candidates for a doubtful one. It never settles it.
import { kilometresBetween, type Position } from "./entry.ts";
import type { Candidate, PlaceMatch } from "./match.ts";

const NEIGHBOURHOOD_KM = 400;
const MAX_PLACES_WEIGHED = 200;
// A score is the population's power of ten, with these added.
const ALL_NEIGHBOURS_SCORE = 8;
const MAIN_NAME_SCORE = 1;

function evenSample<Value>(values: readonly Value[], size: number): Value[] {
  const step = Math.ceil(values.length / size);
  return values.filter((_, index) => index % step === 0);
}

/** Gives a function that puts the likeliest candidate first. `located` are the places that have coordinates. */
export function candidateRanker(matches: readonly PlaceMatch[], located: readonly Position[]) {
  const matched = matches.map(({ candidates }) => candidates.map(({ entry }): Position => entry));
  const places = [...located.map((position) => [position]), ...matched].filter((positions) => positions.length > 0);
  const sample = evenSample(places, MAX_PLACES_WEIGHED);
  // A doubtful place shares its one vote among its candidates.
  const votes = sample.flatMap((positions) =>
    positions.map((position) => ({ position, weight: 1 / positions.length })),
  );
  const shares = new Map<number, number>();

  function shareNear(entry: Candidate["entry"]): number {
    const known = shares.get(entry.id);
    if (known !== undefined) return known;
    const near = votes.filter(({ position }) => kilometresBetween(position, entry) < NEIGHBOURHOOD_KM);
    const share = near.reduce((sum, { weight }) => sum + weight, 0) / (sample.length + 1);
    shares.set(entry.id, share);
    return share;
  }
  const scoreOf = ({ entry }: Candidate) =>
    Math.log10(entry.population + 100) +
    ALL_NEIGHBOURS_SCORE * Math.sqrt(shareNear(entry)) +
    (entry.isMainName ? MAIN_NAME_SCORE : 0);
  return (candidates: readonly Candidate[]) => candidates.toSorted((a, b) => scoreOf(b) - scoreOf(a));
}
