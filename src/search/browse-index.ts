// The A to Z lists of names, subjects, places and works: the authorities used in some facets, with their item counts.
import { describedKinds } from "../model/elements/kinds.ts";
import { kindMask, kindNumber, recordFlags } from "./columns.ts";
import { Hits } from "./hits.ts";
import type { Projection } from "./projection.ts";

export interface BrowseQuery {
  facets: readonly string[];
  /** Only those that begin with this letter, or with "#" for a digit. */
  initial?: string;
  /** Only places with coordinates, the most used first. Otherwise the order is alphabetical. */
  located?: boolean;
}

const ITEM = kindNumber("item");
const isDescribedKind = kindMask(describedKinds);

/** Item counts by authority. One that only a collection or grouping uses is listed with 0. */
function countUsage({ columns, visibleKind, terms }: Projection, facets: readonly string[]): Map<number, number> {
  const authorityByTerm = Int32Array.from(columns.terms.all, ({ facet, value }) =>
    typeof value === "number" && facets.includes(facet) ? value : 0,
  );
  const used: number[] = [];
  const itemCounts = new Int32Array(columns.size);
  // For each authority, the last record that was counted for it, so that no record counts twice.
  const lastReferrer = new Int32Array(columns.size);
  for (let n = 1; n < columns.size; n++) {
    if (!isDescribedKind[visibleKind[n] ?? 0]) continue;
    for (let at = terms.starts[n] ?? 0, end = terms.ends[n] ?? 0; at < end; at++) {
      const authority = authorityByTerm[terms.values[at] ?? 0] ?? 0;
      if (!visibleKind[authority] || lastReferrer[authority] === n) continue;
      if (!lastReferrer[authority]) used.push(authority);
      lastReferrer[authority] = n;
      itemCounts[authority] = (itemCounts[authority] ?? 0) + Number(visibleKind[n] === ITEM);
    }
  }
  return new Map(used.map((n) => [n, itemCounts[n] ?? 0]));
}

export function listBrowseEntries(projection: Projection, { facets, initial, located }: BrowseQuery) {
  projection.updatePublicAuthorities();
  const counts = projection.usageCounts.get(facets.join()) ?? countUsage(projection, facets);
  projection.usageCounts.set(facets.join(), counts);
  const initialOf = (n: number) => {
    const titleKey = projection.keys.texts.get(projection.keys.title[n] ?? 0) ?? "";
    // A sort key writes a number with a leading "#", so numbers and missing titles share that initial.
    const [firstCharacter = "#"] = titleKey;
    return firstCharacter;
  };
  const kinds = [...new Set([...counts.keys()].map((n) => projection.visibleKind[n] ?? 0))].sort();
  const sorted = [...new Hits(projection, kinds, Int32Array.from(counts.keys())).top({ sort: "title" })];
  const entries = sorted
    .filter(
      (n) => (!initial || initialOf(n) === initial) && (!located || projection.columns.has(n, recordFlags.located)),
    )
    .map((n) => ({ n, items: counts.get(n) ?? 0 }));
  if (located) entries.sort((a, b) => b.items - a.items);
  return { entries, initials: [...new Set(sorted.map(initialOf))] };
}
