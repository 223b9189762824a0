// One search on the index: numbers in, numbers out. The narrowest condition names candidates, and all test them.
import type { Kind } from "../model/elements/kinds.ts";
import { kindMask, kindNumber, recordFlags } from "./columns.ts";
import { Hits } from "./hits.ts";
import { type ClauseMatch, matchClause, withNarrower } from "./match-clause.ts";
import { ALL_RECORDS } from "./postings.ts";
import type { Projection } from "./projection.ts";
import type { InternedTerm } from "./term-dictionary.ts";
import { ScratchBuffer } from "./typed-arrays.ts";

export interface ResolvedQuery {
  kinds: readonly Kind[];
  clauses: readonly (ClauseMatch & { excluded: boolean })[];
  withStructures?: boolean;
  /** Every one must hold. */
  filters: readonly { facet: string; value: string | number }[];
  within: number | undefined;
  /** Records that are never hits. */
  except?: readonly number[];
  from: number | undefined;
  to: number | undefined;
}

const scratch = new ScratchBuffer();

export function isWithin({ columns }: Projection, n: number, container: number): boolean {
  let at = n;
  while (at && at !== container) at = columns.parent[at] ?? 0;
  return at !== 0;
}

/** A hit holds a term of each of these lists. */
function requiredTerms(projection: Projection, { filters, within }: ResolvedQuery): InternedTerm[][] {
  const { terms } = projection.columns;
  const all = filters.map(({ facet, value }) =>
    (facet === "direct" ? [value] : withNarrower(projection, value))
      .flatMap((each) => terms.withValue(each))
      .filter((term) => term.facet === facet || facet === "any" || facet === "direct"),
  );
  if (within === undefined) return all;
  const parents = terms.byFacet.get("parent") ?? [];
  return [...all, parents.filter(({ value }) => isWithin(projection, Number(value), within))];
}

const totalLength = (lists: Int32Array[]) => lists.reduce((sum, list) => sum + list.length, 0);

/** Those in the lists that are of the kinds and years asked for, each once. */
function filterCandidates(projection: Projection, lists: Int32Array[], query: ResolvedQuery): Int32Array {
  const { columns, shown } = projection;
  const { day, fromYear, toYear } = projection.keys;
  const { from = Number.NEGATIVE_INFINITY, to = Number.POSITIVE_INFINITY } = query;
  const isDated = query.from !== undefined || query.to !== undefined;
  const skipsStructures = query.kinds.includes("concept") && !query.withStructures;
  const wanted = kindMask(query.kinds);
  const visited = scratch.cleared(columns.size);
  for (const n of query.except ?? []) visited[n] = 1;
  const found = new Int32Array(totalLength(lists));
  let length = 0;
  for (const list of lists) {
    for (let at = 0; at < list.length; at++) {
      const n = list[at] ?? 0;
      if (visited[n] || !wanted[shown[n] ?? 0] || (skipsStructures && columns.has(n, recordFlags.structure))) continue;
      visited[n] = 1;
      if (!isDated || (day[n] !== 0 && (toYear[n] ?? 0) >= from && (fromYear[n] ?? 0) <= to)) found[length++] = n;
    }
  }
  return found.subarray(0, length);
}

/** Like the next, this filters in place. */
function filterByTerms({ terms, columns }: Projection, numbers: Int32Array, anyOf: InternedTerm[]): Int32Array {
  const mask = columns.terms.mask(anyOf);
  let length = 0;
  for (let at = 0; at < numbers.length; at++) {
    const n = numbers[at] ?? 0;
    if (terms.containsAny(n, mask)) numbers[length++] = n;
  }
  return numbers.subarray(0, length);
}

function filterAndScore(numbers: Int32Array, scores: Uint8Array, scoreOf: (n: number) => number, excluded: boolean) {
  let length = 0;
  for (let at = 0; at < numbers.length; at++) {
    const n = numbers[at] ?? 0;
    const score = scoreOf(n);
    if (score > 0 === excluded) continue;
    scores[length] = (scores[at] ?? 0) + score;
    numbers[length++] = n;
  }
  return numbers.subarray(0, length);
}

function search(projection: Projection, query: ResolvedQuery, kinds: number[]): Hits {
  const postingsFor = (terms: readonly { id: number }[]) => {
    const lists: Int32Array[] = [];
    for (const kind of kinds) for (const { id } of terms) projection.postingsOf(kind).collectCandidates(id, lists);
    return lists;
  };
  const required = requiredTerms(projection, query);
  const matches = query.clauses.map((clause) => ({
    ...matchClause(projection, clause, query.kinds),
    excluded: clause.excluded,
  }));
  const [narrowest = postingsFor([{ id: ALL_RECORDS }])] = [
    ...required.map(postingsFor),
    ...matches.filter(({ excluded }) => !excluded).map(({ records, links }) => [records, ...postingsFor(links)]),
  ].sort((a, b) => totalLength(a) - totalLength(b));

  let numbers = filterCandidates(projection, narrowest, query);
  for (const terms of required) numbers = filterByTerms(projection, numbers, terms);
  if (matches.length === 0) return new Hits(projection, kinds, numbers.slice());
  const scores = new Uint8Array(numbers.length);
  for (const { scorer, excluded } of matches) numbers = filterAndScore(numbers, scores, scorer(), excluded);
  return new Hits(projection, kinds, numbers, scores);
}

export function executeQuery(projection: Projection, query: ResolvedQuery): Hits {
  const kinds = [...new Set(query.kinds)].map(kindNumber);
  for (const kind of kinds) projection.prepareFor(kind);
  if (query.clauses.length > 0) return search(projection, query, kinds);
  const key = JSON.stringify(query);
  return projection.hitCache.get(key) ?? projection.hitCache.set(key, search(projection, query, kinds));
}
