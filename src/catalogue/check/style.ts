// The style rules, with what only the catalogue knows about whether a fix is safe.
import { restrictionSources } from "../../model/gate/graph.ts";
import type { CatalogueRecord } from "../../model/records/record.ts";
import type { Finding, Fix } from "../../standards/finding.ts";
import { findingsFor } from "../../standards/style-rules.ts";
import type { FixAuthorityResolver, ResolvedAuthority } from "./fix-authorities.ts";
import type { CheckPage, CheckUnit } from "./pages.ts";

export const styleFindings = (record: CatalogueRecord, { profile }: CheckUnit, { linked }: CheckPage): Finding[] =>
  findingsFor(profile.extends, { ...record, linked: (id) => linked.get(id) });

/** A move may neither credit the picture to an inherited creator nor publish a name that was withheld. */
function isSafeMove(fix: Fix, record: CatalogueRecord, { record: item, ancestors, profile }: CheckUnit): boolean {
  const above = record.id === item.id ? ancestors : [...ancestors, item];
  if (fix.removesCreator && above.some(({ document }) => "creators" in document)) return false;
  if (fix.removesCreator && profile.staffOnly.some((path) => /\.(?:creators|names)\b/.test(path))) return false;
  const isRestricted = "restrictions" in record.document || restrictionSources(record).length > 0;
  return !fix.applyToItem || !(isRestricted || (item.approved && !record.approved));
}

/** The records that a fix links to; undefined if it is not safe here. Nothing is changed. */
export async function prepareFix(
  fix: Fix,
  record: CatalogueRecord,
  unit: CheckUnit,
  page: CheckPage,
  authorities: FixAuthorityResolver,
): Promise<ResolvedAuthority[] | undefined> {
  if (!isSafeMove(fix, record, unit)) return undefined;
  const all: ResolvedAuthority[] = [];
  for (const need of fix.needs ?? []) {
    const authority = await authorities.resolve(need, page.linked.get(need.corrects ?? ""), unit.profile.extends);
    if (!authority) return undefined;
    all.push(authority);
  }
  return all;
}
