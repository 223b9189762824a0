// One search on the index: numbers in, numbers out. The narrowest condition names candidates, and all test them.
import type { Kind } from "../../model/elements/kinds.ts";
import { Slate } from "./arrays.ts";
import { kindNumber, kindsTable, marks } from "./columns.ts";
import { Hits } from "./hits.ts";
import { type Matched, matchOf, withNarrower } from "./matching.ts";
import { EVERY } from "./postings.ts";
import type { Projection } from "./projection.ts";
import type { KnownTerm } from "./terms.ts";

export interface Selection {
  kinds: readonly Kind[];
  clauses: readonly (Matched & { excluded: boolean })[];
  withStructures?: boolean;
  /** Every one must hold. */
  filters: readonly { facet: string; value: string | number }[];
  within: number | undefined;
  /** Records that are never hits. */
  except?: readonly number[];
  from: number | undefined;
  to: number | undefined;
}

const slate = new Slate();

export function liesWithin({ columns }: Projection, n: number, container: number): boolean {
  let at = n;
  while (at && at !== container) at = columns.parent[at] ?? 0;
  return at !== 0;
}

/** A hit holds a term of each of these lists. */
function termsAskedFor(projection: Projection, { filters, within }: Selection): KnownTerm[][] {
  const { terms } = projection.columns;
  const all = filters.map(({ facet, value }) =>
    (facet === "direct" ? [value] : withNarrower(projection, value))
      .flatMap((each) => terms.withValue(each))
      .filter((term) => term.facet === facet || facet === "any" || facet === "direct"),
  );
  if (within === undefined) return all;
  const parents = terms.byFacet.get("parent") ?? [];
  return [...all, parents.filter(({ value }) => liesWithin(projection, Number(value), within))];
}

const lengthOf = (lists: Int32Array[]) => lists.reduce((sum, list) => sum + list.length, 0);

/** Those in the lists that are of the kinds and years asked for, each once. */
function candidatesIn(projection: Projection, lists: Int32Array[], selection: Selection): Int32Array {
  const { columns, shown } = projection;
  const { day, fromYear, toYear } = projection.keys;
  const { from = Number.NEGATIVE_INFINITY, to = Number.POSITIVE_INFINITY } = selection;
  const isDated = selection.from !== undefined || selection.to !== undefined;
  const skipsStructures = selection.kinds.includes("concept") && !selection.withStructures;
  const wanted = kindsTable(selection.kinds);
  const passed = slate.wiped(columns.size);
  for (const n of selection.except ?? []) passed[n] = 1;
  const found = new Int32Array(lengthOf(lists));
  let length = 0;
  for (const list of lists) {
    for (let at = 0; at < list.length; at++) {
      const n = list[at] ?? 0;
      if (passed[n] || !wanted[shown[n] ?? 0] || (skipsStructures && columns.has(n, marks.structure))) continue;
      passed[n] = 1;
      if (!isDated || (day[n] !== 0 && (toYear[n] ?? 0) >= from && (fromYear[n] ?? 0) <= to)) found[length++] = n;
    }
  }
  return found.subarray(0, length);
}

/** Like the next, this filters in place. */
function holding({ terms, columns }: Projection, numbers: Int32Array, anyOf: KnownTerm[]): Int32Array {
  const held = columns.terms.marks(anyOf);
  let length = 0;
  for (let at = 0; at < numbers.length; at++) {
    const n = numbers[at] ?? 0;
    if (terms.holdsAny(n, held)) numbers[length++] = n;
  }
  return numbers.subarray(0, length);
}

function matching(numbers: Int32Array, scores: Uint8Array, scoreOf: (n: number) => number, excluded: boolean) {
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

function search(projection: Projection, selection: Selection, kinds: number[]): Hits {
  const holders = (terms: readonly { id: number }[]) => {
    const lists: Int32Array[] = [];
    for (const kind of kinds) for (const { id } of terms) projection.postingsOf(kind).gather(id, lists);
    return lists;
  };
  const askedFor = termsAskedFor(projection, selection);
  const matches = selection.clauses.map((clause) => ({
    ...matchOf(projection, clause, selection.kinds),
    excluded: clause.excluded,
  }));
  const [narrowest = holders([{ id: EVERY }])] = [
    ...askedFor.map(holders),
    ...matches.filter(({ excluded }) => !excluded).map(({ records, links }) => [records, ...holders(links)]),
  ].sort((a, b) => lengthOf(a) - lengthOf(b));

  let numbers = candidatesIn(projection, narrowest, selection);
  for (const terms of askedFor) numbers = holding(projection, numbers, terms);
  if (matches.length === 0) return new Hits(projection, kinds, numbers.slice());
  const scores = new Uint8Array(numbers.length);
  for (const { scorer, excluded } of matches) numbers = matching(numbers, scores, scorer(), excluded);
  return new Hits(projection, kinds, numbers, scores);
}

export function select(projection: Projection, selection: Selection): Hits {
  const kinds = [...new Set(selection.kinds)].map(kindNumber);
  for (const kind of kinds) projection.prepareFor(kind);
  if (selection.clauses.length > 0) return search(projection, selection, kinds);
  const key = JSON.stringify(selection);
  return projection.recent.get(key) ?? projection.recent.set(key, search(projection, selection, kinds));
}
