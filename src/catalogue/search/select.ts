// One search on the index: numbers in, numbers out.
import { isAuthority, type Kind } from "../../model/elements/kinds.ts";
import { kindNumber, marks } from "./columns.ts";
import { type Matched, scorer, withNarrower } from "./matching.ts";
import type { Order } from "./orders.ts";
import type { Projection } from "./projection.ts";
import type { KnownTerm } from "./terms.ts";

export interface Selection {
  kinds: readonly Kind[];
  clauses: readonly (Matched & { excluded: boolean })[];
  withStructures?: boolean;
  /** Every one must hold. */
  filters: readonly { facet: string; value: string | number }[];
  within: number | undefined;
  from: number | undefined;
  to: number | undefined;
  sort: Order | "relevance";
  descending: boolean;
}

export function liesWithin({ columns }: Projection, n: number, container: number): boolean {
  let at = n;
  while (at && at !== container) at = columns.parent[at] ?? 0;
  return at !== 0;
}

function conditions(projection: Projection, { filters, within, from, to }: Selection): ((n: number) => boolean)[] {
  const { columns, sortDay, fromYear, toYear } = projection;
  const holding = (terms: KnownTerm[]) => {
    const held = columns.terms.marks(terms);
    return (n: number) => projection.terms.holdsAny(n, held);
  };
  const all = filters.map(({ facet, value }) =>
    holding(
      (facet === "direct" ? [value] : withNarrower(projection, value))
        .flatMap((each) => columns.terms.withValue(each))
        .filter((term) => term.facet === facet || facet === "any" || facet === "direct"),
    ),
  );
  if (within !== undefined) {
    const parents = columns.terms.all.filter(({ facet }) => facet === "parent");
    all.push(holding(parents.filter(({ value }) => liesWithin(projection, Number(value), within))));
  }
  if (from !== undefined) all.push((n) => sortDay[n] !== 0 && (toYear[n] ?? 0) >= from);
  if (to !== undefined) all.push((n) => sortDay[n] !== 0 && (fromYear[n] ?? 0) <= to);
  return all;
}

/** Keeps the order among records of the same score. */
function bestFirst(hits: number[], scores: Uint8Array): number[] {
  const byScore: number[][] = Array.from({ length: 256 }, () => []);
  for (const n of hits) byScore[255 - (scores[n] ?? 0)]?.push(n);
  const none: number[] = [];
  return none.concat(...byScore);
}

/** All hits, in order. */
export function select(projection: Projection, selection: Selection): number[] {
  if (selection.kinds.some(isAuthority)) projection.revealNames();
  const { columns, shown } = projection;
  const kinds = selection.kinds.map(kindNumber);
  const wanted = new Uint8Array(256);
  for (const kind of kinds) wanted[kind] = 1;
  let hits: number[] = [];
  for (let n = 1; n < columns.size; n++) if (wanted[shown[n] ?? 0]) hits.push(n);
  if (selection.kinds.includes("concept") && !selection.withStructures)
    hits = hits.filter((n) => !columns.has(n, marks.structure));

  const scores = new Uint8Array(columns.size);
  for (const { excluded, ...matched } of selection.clauses) {
    const scoreOf = scorer(projection, matched);
    hits = hits.filter((n) => {
      const score = scoreOf(n);
      scores[n] = (scores[n] ?? 0) + score;
      return score > 0 !== excluded;
    });
  }
  for (const condition of conditions(projection, selection)) hits = hits.filter(condition);

  const sorted = projection.orders.sort(hits, selection.sort === "relevance" ? "code" : selection.sort, kinds);
  if (selection.sort === "relevance") return selection.clauses.length > 0 ? bestFirst(sorted, scores) : sorted;
  return selection.descending ? sorted.reverse() : sorted;
}
