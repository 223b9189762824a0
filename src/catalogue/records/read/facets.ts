// Turns the index's facet counts into what a reader gets: each linked record's number becomes its id and its label.

import { omitValues } from "../../../model/elements/walk.ts";
import { withholdPredicateFor } from "../../../model/gate/withholding.ts";
import { titlesOf, versionIn } from "../../../model/parallel-texts.ts";
import { ownProfileLookup } from "../../../model/profiles/effective-profile.ts";
import { labelOf } from "../../../model/records/summary.ts";
import type { FacetCounts } from "../../../search/facet-counts.ts";
import type { Audience } from "../../../search/projection.ts";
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

/** The audience can already see these records in the hits, so their labels disclose nothing. */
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
  const labelFor = (record: StoredRecord) => {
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
    const shown = { kind: record.kind, document: omitValues(record.kind, record.document, withheld) };
    return (language && versionIn(titlesOf(shown), language)?.text) || labelOf(shown);
  };
  const toFacetValue = (facet: string, value: string | number, count: number): FacetValue => {
    const record = typeof value === "number" ? records.get(value) : undefined;
    if (record) return { value: record.id, label: labelFor(record), count };
    return { value: String(value), label: facet === "decade" ? `${value}s` : String(value), count };
  };
  return Object.fromEntries(
    [...counts].map(([facet, counted]) => [
      facet,
      counted.map(({ value, count }) => toFacetValue(facet, value, count)),
    ]),
  );
}
