// Runs a resolved query on a projection, without the database. The condition with the fewest candidates supplies them,
// and each candidate is then tested against every condition.

import type { Kind } from "../model/elements/kinds.ts";
import { kindMask, kindNumber, recordFlags } from "./columns.ts";
import { Hits } from "./hits.ts";
import { withNarrower } from "./match-word.ts";
import { ALL_RECORDS } from "./postings.ts";
import { filterByChange, termsInState } from "./progress.ts";
import type { Projection } from "./projection.ts";
import { type RecordFilter, recordTestFor } from "./record-filters.ts";
import type { ResolvedText } from "./resolve-text.ts";
import type { InternedTerm } from "./term-dictionary.ts";
import { TextScorer, totalLength } from "./text-scorer.ts";
import { ScratchBuffer, ScratchList } from "./typed-arrays.ts";

/** A `Query` after `resolveQuery`: ids have become record numbers, and words have become full-text rows. */
export interface ResolvedQuery {
  kinds: readonly Kind[];
  /** Undefined for a search without words. */
  text: ResolvedText | undefined;
  withStructures?: boolean;
  /** Every one must hold, by any of its values. */
  filters: readonly { facet: string; values: (string | number)[]; areAlternatives?: boolean }[];
  recordFilters?: readonly RecordFilter[];
  within: number | undefined;
  /** Records that are never hits. */
  except?: readonly number[];
  /** If given, no other records are hits. */
  only?: readonly number[];
  changedWithinDays?: number;
  from: number | undefined;
  to: number | undefined;
}

/** To test one record's terms takes about as long as to read this many candidates from a list. */
const TERM_TEST_COST = 10;
const scratch = new ScratchBuffer();
const candidateList = new ScratchList();

/** Whether the record is the container itself, or stands below it at any depth. */
export function isWithin({ columns }: Projection, n: number, container: number): boolean {
  let at = n;
  while (at && at !== container) at = columns.parent[at] ?? 0;
  return at !== 0;
}

/** The values that a filter's value stands for: itself, its narrower concepts, and the places within it. */
function valuesWithin(projection: Projection, facet: string, value: string | number): (string | number)[] {
  if (facet === "direct") return [value];
  const places = facet === "place" ? projection.placeLevels()?.placesWithin(value) : undefined;
  return (places ?? [value]).flatMap((each) => withNarrower(projection, each));
}

/** One list of terms for each filter. A hit must have at least one term from every list. */
function requiredTerms(projection: Projection, { filters, within }: ResolvedQuery): InternedTerm[][] {
  const { terms } = projection.columns;
  const all = filters.map(({ facet, values }) =>
    facet === "progress"
      ? values.flatMap((value) => termsInState(terms, value))
      : values
          .flatMap((value) => valuesWithin(projection, facet, value))
          .flatMap((each) => terms.withValue(each))
          .filter((term) => term.facet === facet || facet === "any" || facet === "direct"),
  );
  if (within === undefined) return all;
  const parents = terms.byFacet.get("parent") ?? [];
  return [...all, parents.filter(({ value }) => isWithin(projection, Number(value), within))];
}

/** The candidates that are visible and of the kinds and years asked for, without duplicates. Valid until the next call. */
function filterCandidates(projection: Projection, lists: Int32Array[], query: ResolvedQuery): Int32Array {
  const { columns, visibleKind, keys } = projection;
  const { from = Number.NEGATIVE_INFINITY, to = Number.POSITIVE_INFINITY } = query;
  const filtersByYear = query.from !== undefined || query.to !== undefined;
  const skipsStructures = query.kinds.includes("concept") && !query.withStructures;
  const isWantedKind = kindMask(query.kinds);
  const visited = scratch.cleared(columns.size);
  for (const n of query.except ?? []) visited[n] = 1;
  const found = candidateList.withRoomFor(columns.size);
  let length = 0;
  for (const list of lists) {
    for (let at = 0; at < list.length; at++) {
      const n = list[at] ?? 0;
      if (
        visited[n] ||
        !isWantedKind[visibleKind[n] ?? 0] ||
        (skipsStructures && columns.has(n, recordFlags.structure))
      )
        continue;
      visited[n] = 1;
      const passesYears = !filtersByYear || keys.reachesYears(n, from, to);
      if (passesYears) found[length++] = n;
    }
  }
  return found.subarray(0, length);
}

/** Keeps the records that are in one of the lists. Overwrites `numbers`. */
function filterByLists({ columns }: Projection, numbers: Int32Array, lists: Int32Array[]): Int32Array {
  const isListed = scratch.cleared(columns.size);
  for (const list of lists) for (let at = 0; at < list.length; at++) isListed[list[at] ?? 0] = 1;
  let length = 0;
  for (let at = 0; at < numbers.length; at++) {
    const n = numbers[at] ?? 0;
    if (isListed[n]) numbers[length++] = n;
  }
  return numbers.subarray(0, length);
}

/** Keeps the records that have any of the terms. `areListed` if all are among its candidates. Overwrites `numbers`. */
function filterByTerms(projection: Projection, numbers: Int32Array, anyOf: InternedTerm[], areListed: boolean) {
  const { terms, columns } = projection;
  const mask = columns.terms.mask(anyOf);
  let length = 0;
  for (let at = 0; at < numbers.length; at++) {
    const n = numbers[at] ?? 0;
    if (areListed ? projection.stillHasAny(n, mask) : terms.containsAny(n, mask)) numbers[length++] = n;
  }
  return numbers.subarray(0, length);
}

/** A filter or the words, as far as it gives candidates. */
interface Condition {
  candidateCount: number;
  /** Valid until another condition's are asked for. */
  candidates(): Int32Array[];
  /** Only for a filter. */
  terms?: InternedTerm[];
}

/** The narrowest first. */
function conditionsOf(projection: Projection, query: ResolvedQuery, kinds: number[], scorer?: TextScorer): Condition[] {
  const conditions = requiredTerms(projection, query).map(
    (terms): Condition => ({
      candidateCount: projection.countCandidates(kinds, terms),
      candidates: () => [projection.candidatesFor(kinds, terms)],
      terms,
    }),
  );
  const byWords = scorer?.candidates();
  if (byWords) conditions.push({ candidateCount: totalLength(byWords), candidates: () => byWords });
  return conditions.sort((a, b) => a.candidateCount - b.candidateCount);
}

function search(projection: Projection, query: ResolvedQuery, kinds: number[]): Hits {
  const scorer = query.text && new TextScorer(projection, query.text, query.kinds);
  const conditions = conditionsOf(projection, query, kinds, scorer);
  const narrowest = query.only ? undefined : conditions[0];
  const candidates = narrowest?.candidates() ?? [
    query.only ? Int32Array.from(query.only) : projection.candidatesFor(kinds, [{ id: ALL_RECORDS }]),
  ];

  let numbers = filterCandidates(projection, candidates, query);
  for (const condition of conditions) {
    const readsList = condition !== narrowest && condition.candidateCount < TERM_TEST_COST * numbers.length;
    if (readsList) numbers = filterByLists(projection, numbers, condition.candidates());
    const areListed = readsList || condition === narrowest;
    if (condition.terms) numbers = filterByTerms(projection, numbers, condition.terms, areListed);
  }
  if (query.changedWithinDays !== undefined) numbers = filterByChange(projection, numbers, query.changedWithinDays);
  for (const filter of query.recordFilters ?? []) numbers = numbers.filter(recordTestFor(projection, filter));
  if (!scorer) return new Hits(projection, kinds, numbers.slice());
  const matched = scorer.filterAndScore(numbers);
  return new Hits(projection, kinds, matched.numbers, matched.scores);
}

export function executeQuery(projection: Projection, query: ResolvedQuery): Hits {
  const kinds = [...new Set(query.kinds)].map(kindNumber);
  for (const kind of kinds) projection.prepareFor(kind);
  // Every search page looks for stories too, and most catalogues have none.
  if (!kinds.some((kind) => projection.kindsInUse.has(kind))) return new Hits(projection, kinds, new Int32Array(0));
  return projection.hitCache.getOrCompute([query, projection.visibility.today], () => search(projection, query, kinds));
}
