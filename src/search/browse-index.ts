// The names, terms or works that records use in some facets, as for the index at the back of a book.
import { describedKinds } from "../model/elements/kinds.ts";
import { kindMask, kindNumber, recordFlags } from "./columns.ts";
import { Hits } from "./hits.ts";
import type { Projection } from "./projection.ts";

export interface BrowseQuery {
  facets: readonly string[];
  /** Only those that begin with this letter, or with "#" for a figure. */
  initial?: string;
  /** Only places with coordinates, the most used first. Otherwise the order is alphabetical. */
  located?: boolean;
}

const ITEM = kindNumber("item");
const isDescribedKind = kindMask(describedKinds);

/** How many items use each. One that only a collection or grouping uses is there with none. */
function countUsage({ columns, shown, terms }: Projection, facets: readonly string[]): Map<number, number> {
  const targets = Int32Array.from(columns.terms.all, ({ facet, value }) =>
    typeof value === "number" && facets.includes(facet) ? value : 0,
  );
  const used: number[] = [];
  const items = new Int32Array(columns.size);
  const lastReferrer = new Int32Array(columns.size);
  for (let n = 1; n < columns.size; n++) {
    if (!isDescribedKind[shown[n] ?? 0]) continue;
    for (let at = terms.starts[n] ?? 0, end = terms.ends[n] ?? 0; at < end; at++) {
      const target = targets[terms.values[at] ?? 0] ?? 0;
      if (!shown[target] || lastReferrer[target] === n) continue;
      if (!lastReferrer[target]) used.push(target);
      lastReferrer[target] = n;
      items[target] = (items[target] ?? 0) + Number(shown[n] === ITEM);
    }
  }
  return new Map(used.map((n) => [n, items[n] ?? 0]));
}

export function listBrowseEntries(projection: Projection, { facets, initial, located }: BrowseQuery) {
  projection.updatePublicAuthorities();
  const uses = projection.usageCounts.get(facets.join()) ?? countUsage(projection, facets);
  projection.usageCounts.set(facets.join(), uses);
  const initialOf = (n: number) => [...(projection.keys.texts.get(projection.keys.title[n] ?? 0) ?? "#")][0] ?? "#";
  const kinds = [...new Set([...uses.keys()].map((n) => projection.shown[n] ?? 0))].sort();
  const all = [...new Hits(projection, kinds, Int32Array.from(uses.keys())).top({ sort: "title" })];
  const entries = all
    .filter(
      (n) => (!initial || initialOf(n) === initial) && (!located || projection.columns.has(n, recordFlags.located)),
    )
    .map((n) => ({ n, items: uses.get(n) ?? 0 }));
  if (located) entries.sort((a, b) => b.items - a.items);
  return { entries, initials: [...new Set(all.map(initialOf))] };
}
