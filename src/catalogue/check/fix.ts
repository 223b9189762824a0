import type { CatalogueRecord, Change } from "../../model/records/record.ts";
import { same } from "../../model/records/validate.ts";
import type { Catalogue } from "../catalogue.ts";
import { type Authored, Batch } from "../write/batch.ts";
import { Authorities } from "./authorities.ts";
import { type CheckOptions, type Page, pagesOf, type Unit } from "./pages.ts";
import { prepare, styleFindings } from "./style.ts";

export interface FixReport {
  /** Null if there was nothing to fix. */
  batch: string | null;
  fixed: number;
}

/** Far more than any record needs; it stops two rules that undid each other's work. */
const MOST_FIXES = 500;

/** Applies the first safe fix of an item or its images, and gives the records that it changed. */
async function fixOnce(unit: Unit, page: Page, authorities: Authorities): Promise<Change[]> {
  for (const record of [unit.record, ...unit.images]) {
    for (const { fix } of styleFindings(record, unit, page)) {
      const needed = fix && (await prepare(fix, record, unit, page, authorities));
      if (!fix || !needed) continue;
      for (const met of needed) {
        page.linked.set(met.record.id, met.record);
        if (met.write) authorities.unwritten.set(met.record.id, met.record);
      }
      const document = fix.apply(
        record.document,
        needed.map((met) => met.record.id),
      );
      const item = unit.record;
      // The batch validates each document for its kind.
      const changed = { ...record, document } as Change;
      return fix.applyToItem && item.kind === "item"
        ? [changed, { ...item, document: fix.applyToItem(item.document) }]
        : [changed];
    }
  }
  return [];
}

/** One fix can bring another to light, so the rules are asked again after each. */
async function fixUnit(unit: Unit, page: Page, authorities: Authorities) {
  const changed = new Map<string, Change>();
  const now = (record: CatalogueRecord) => changed.get(record.id) ?? record;
  let fixed = 0;
  for (; fixed < MOST_FIXES; fixed++) {
    const changes = await fixOnce(
      { ...unit, record: now(unit.record), images: unit.images.map(now) },
      page,
      authorities,
    );
    if (changes.length === 0) break;
    for (const change of changes) changed.set(change.id, change);
  }
  const differs = (record: CatalogueRecord) => changed.has(record.id) && !same(now(record), record);
  return { fixed, changes: [unit.record, ...unit.images].filter(differs).map(now) };
}

/** Applies every safe fix, as one batch. */
export async function fixCatalogue(catalogue: Catalogue, options: CheckOptions & Authored = {}): Promise<FixReport> {
  const { db } = catalogue.store;
  const batch = new Batch(catalogue, { kind: "bulk edit", label: "Style fixes", author: options.author });
  const authorities = new Authorities(db, options.profile);
  let fixed = 0;
  for await (const page of pagesOf(db, "Fixing", options)) {
    const changes: Change[] = [];
    for (const unit of page.units) {
      const result = await fixUnit(unit, page, authorities);
      changes.push(...result.changes);
      fixed += result.fixed;
    }
    await batch.step([...authorities.unwritten.values(), ...changes]);
    authorities.unwritten.clear();
  }
  return { batch: await batch.finish(), fixed };
}
