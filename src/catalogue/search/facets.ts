import { without } from "../../model/elements/walk.ts";
import { withheldFrom } from "../../model/gate/withholding.ts";
import { ownProfilesAmong } from "../../model/profiles/in-force.ts";
import { labelOf } from "../../model/records/naming.ts";
import { isCounted } from "../../model/search/fields.ts";
import { labelIn } from "../../standards/thesauri/label.ts";
import type { Stored } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { profileRecords } from "../read/context.ts";
import type { Hits } from "./hits.ts";
import type { Audience, Projection } from "./projection.ts";

export interface FacetValue {
  /** What to filter by: a record's id, or the text itself. */
  value: string;
  label: string;
  count: number;
}

export type Facets = Record<string, FacetValue[]>;
export type Counts = Map<string, Counted[]>;

type Counted = { value: string | number; count: number };

/** Ties go by value, so that the order does not depend on how the index came to be. */
const precedes = (count: number, value: string | number, other: Counted) =>
  count > other.count || (count === other.count && value < other.value);

function admit(best: Counted[], limit: number, value: string | number, count: number): void {
  const last = best.length < limit ? undefined : best.at(-1);
  if (last && !precedes(count, value, last)) return;
  best.splice(best.findLastIndex((other) => !precedes(count, value, other)) + 1, 0, { value, count });
  if (last) best.pop();
}

/** The commonest values of each facet among the hits, with exact counts. Decades come all, in their own order. */
export function countFacets({ columns: { terms } }: Projection, hits: Hits, limit: number): Counts {
  const counts = hits.termCounts();
  const byFacet: Counts = new Map();
  for (const [facet, ids] of terms.idsByFacet) {
    if (!isCounted(facet)) continue;
    const [best, most]: [Counted[], number] = [[], facet === "decade" ? ids.length : limit];
    let least = 1;
    for (const id of ids) {
      const count = counts[id] ?? 0;
      if (count < least) continue;
      admit(best, most, terms.all[id]?.value ?? "", count);
      least = best[most - 1]?.count ?? 1;
    }
    byFacet.set(facet, best);
  }
  byFacet.get("decade")?.sort((a, b) => Number(a.value) - Number(b.value));
  return new Map([...byFacet].filter(([, best]) => best.length > 0));
}

/** The records named here are ones that the hits show to the same audience, so their names give nothing away. */
export async function labelFacets(
  { store: { db }, shared }: Catalogue,
  counts: Counts,
  audience: Audience = "public",
  language?: string,
): Promise<Facets> {
  if (counts.size === 0) return {};
  const numbers = [...counts.values()].flat().flatMap(({ value }) => (typeof value === "number" ? [value] : []));
  const fetch = await shared.asOfNow();
  const records = new Map((await fetch("n", numbers)).map((record) => [record.n, record]));
  const ownProfile = ownProfilesAmong(
    audience === "public" && counts.has("collection") ? await profileRecords(db) : [],
  );
  // A collection's profile may withhold its title.
  const nameOf = (record: Stored) => {
    if (record.kind === "concept" && language) {
      const withheld = withheldFrom(record, undefined, () => false);
      return labelIn(language, without(record.kind, record.document, withheld)) || labelOf(record);
    }
    if (record.kind !== "collection" || audience === "staff") return labelOf(record);
    const withheld = withheldFrom(record, ownProfile(record.parent, record.document.profile ?? ""), () => false);
    return labelOf({ kind: record.kind, document: without(record.kind, record.document, withheld) });
  };
  const labelled = (facet: string, value: string | number, count: number): FacetValue => {
    const record = typeof value === "number" ? records.get(value) : undefined;
    if (record) return { value: record.id, label: nameOf(record), count };
    return { value: String(value), label: facet === "decade" ? `${value}s` : String(value), count };
  };
  return Object.fromEntries(
    [...counts].map(([facet, counted]) => [facet, counted.map(({ value, count }) => labelled(facet, value, count))]),
  );
}
