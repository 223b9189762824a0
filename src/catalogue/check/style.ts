// The style rules, with what only the catalogue knows about whether a fix is safe.
import { guardsOf } from "../../model/gate/graph.ts";
import type { CatalogueRecord } from "../../model/records/record.ts";
import type { Finding, Fix } from "../../standards/finding.ts";
import { findingsFor } from "../../standards/rules.ts";
import type { Authorities, Met } from "./authorities.ts";
import type { Page, Unit } from "./pages.ts";

export const styleFindings = (record: CatalogueRecord, { profile }: Unit, { linked }: Page): Finding[] =>
  findingsFor(profile.extends, { ...record, linked: (id) => linked.get(id) });

/** A move may neither credit the picture to an inherited creator nor publish a name that was withheld. */
function mayMove(fix: Fix, record: CatalogueRecord, { record: item, ancestors, profile }: Unit): boolean {
  const above = record.id === item.id ? ancestors : [...ancestors, item];
  if (fix.removesCreator && above.some(({ document }) => "creators" in document)) return false;
  if (fix.removesCreator && profile.staffOnly.some((path) => /\.(?:creators|names)\b/.test(path))) return false;
  const guarded = "restrictions" in record.document || guardsOf(record).length > 0;
  return !fix.applyToItem || !(guarded || (item.approved && !record.approved));
}

/** The records that a fix links to; undefined if it is not safe here. Nothing is changed. */
export async function prepare(
  fix: Fix,
  record: CatalogueRecord,
  unit: Unit,
  page: Page,
  authorities: Authorities,
): Promise<Met[] | undefined> {
  if (!mayMove(fix, record, unit)) return undefined;
  const all: Met[] = [];
  for (const need of fix.needs ?? []) {
    const met = await authorities.meet(need, page.linked.get(need.corrects ?? ""), unit.profile.extends);
    if (!met) return undefined;
    all.push(met);
  }
  return all;
}
