import { omitValues } from "../../../model/elements/walk.ts";
import { withholdPredicateFor } from "../../../model/gate/withholding.ts";
import { ownProfileLookup } from "../../../model/profiles/effective-profile.ts";
import { labelOf } from "../../../model/records/summary.ts";
import { isCountedFacet } from "../../../model/search/fields.ts";
import type { Hits } from "../../../search/hits.ts";
import type { Audience, Projection } from "../../../search/projection.ts";
import { labelInLanguage } from "../../../standards/thesauri/label.ts";
import type { StoredRecord } from "../../../store/records.ts";
import type { Catalogue } from "../../catalogue.ts";
import { loadProfileRecords } from "./profile-context.ts";

export interface FacetValue {
  /** What to filter by: a record's id, or the text itself. */
  value: string;
  label: string;
  count: number;
}

export type Facets = Record<string, FacetValue[]>;
export type FacetCounts = Map<string, ValueCount[]>;

type ValueCount = { value: string | number; count: number };

/** Ties go by value, so that the order does not depend on how the index came to be. */
const precedes = (count: number, value: string | number, other: ValueCount) =>
  count > other.count || (count === other.count && value < other.value);

function insertIntoTop(best: ValueCount[], limit: number, value: string | number, count: number): void {
  const last = best.length < limit ? undefined : best.at(-1);
  if (last && !precedes(count, value, last)) return;
  best.splice(best.findLastIndex((other) => !precedes(count, value, other)) + 1, 0, { value, count });
  if (last) best.pop();
}

/** The commonest values of each facet among the hits, with exact counts. Decades come all, in their own order. */
export function countFacets({ columns: { terms } }: Projection, hits: Hits, limit: number): FacetCounts {
  const counts = hits.termCounts();
  const byFacet: FacetCounts = new Map();
  for (const [facet, ids] of terms.idsByFacet) {
    if (!isCountedFacet(facet)) continue;
    const [best, maxValues]: [ValueCount[], number] = [[], facet === "decade" ? ids.length : limit];
    let minCount = 1;
    for (const id of ids) {
      const count = counts[id] ?? 0;
      if (count < minCount) continue;
      insertIntoTop(best, maxValues, terms.all[id]?.value ?? "", count);
      minCount = best[maxValues - 1]?.count ?? 1;
    }
    byFacet.set(facet, best);
  }
  byFacet.get("decade")?.sort((a, b) => Number(a.value) - Number(b.value));
  return new Map([...byFacet].filter(([, best]) => best.length > 0));
}

/** The records named here are ones that the hits show to the same audience, so their names give nothing away. */
export async function labelFacets(
  { store: { db }, recordCache }: Catalogue,
  counts: FacetCounts,
  audience: Audience = "public",
  language?: string,
): Promise<Facets> {
  if (counts.size === 0) return {};
  const numbers = [...counts.values()].flat().flatMap(({ value }) => (typeof value === "number" ? [value] : []));
  const fetch = await recordCache.currentFetcher();
  const records = new Map((await fetch("n", numbers)).map((record) => [record.n, record]));
  const ownProfile = ownProfileLookup(
    audience === "public" && counts.has("collection") ? await loadProfileRecords(db) : [],
  );
  // A collection's profile may withhold its title.
  const nameOf = (record: StoredRecord) => {
    if (record.kind === "concept" && language) {
      const withheld = withholdPredicateFor(record, undefined, () => false);
      return labelInLanguage(language, omitValues(record.kind, record.document, withheld)) || labelOf(record);
    }
    if (record.kind !== "collection" || audience === "staff") return labelOf(record);
    const withheld = withholdPredicateFor(
      record,
      ownProfile(record.parent, record.document.profile ?? ""),
      () => false,
    );
    return labelOf({ kind: record.kind, document: omitValues(record.kind, record.document, withheld) });
  };
  const toFacetValue = (facet: string, value: string | number, count: number): FacetValue => {
    const record = typeof value === "number" ? records.get(value) : undefined;
    if (record) return { value: record.id, label: nameOf(record), count };
    return { value: String(value), label: facet === "decade" ? `${value}s` : String(value), count };
  };
  return Object.fromEntries(
    [...counts].map(([facet, counted]) => [
      facet,
      counted.map(({ value, count }) => toFacetValue(facet, value, count)),
    ]),
  );
}
