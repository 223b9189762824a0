import type { CatalogueRecord, Change } from "../../model/records/record.ts";
import { isSameJson } from "../../model/records/validate.ts";
import type { Catalogue } from "../catalogue.ts";
import { type AuthorOptions, Batch } from "../records/write/batch.ts";
import { FixAuthorityResolver } from "./fix-authorities.ts";
import { type CheckOptions, type CheckPage, type CheckUnit, readCheckPages } from "./pages.ts";
import { ruleMatcher } from "./rules.ts";
import { prepareFix, styleFindings } from "./style.ts";

export interface FixReport {
  /** Null if there was nothing to fix. */
  batch: string | null;
  fixed: number;
}

interface FixContext {
  authorities: FixAuthorityResolver;
  isWanted(rule: string): boolean;
}

/** Far more than any record needs; it stops two rules that undid each other's work. */
const MAX_FIXES = 500;

/** Applies the first safe fix of an item or its images, and gives the records that it changed. */
async function applyFirstFix(
  unit: CheckUnit,
  page: CheckPage,
  { authorities, isWanted }: FixContext,
): Promise<Change[]> {
  for (const record of [unit.record, ...unit.images]) {
    for (const { fix, rule } of styleFindings(record, unit, page)) {
      if (!isWanted(rule)) continue;
      const needed = fix && (await prepareFix(fix, record, unit, page, authorities));
      if (!fix || !needed) continue;
      for (const authority of needed) {
        page.linked.set(authority.record.id, authority.record);
        if (authority.write) authorities.pending.set(authority.record.id, authority.record);
      }
      const document = fix.apply(
        record.document,
        needed.map((authority) => authority.record.id),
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
async function fixUnit(unit: CheckUnit, page: CheckPage, context: FixContext) {
  const changed = new Map<string, Change>();
  const latest = (record: CatalogueRecord) => changed.get(record.id) ?? record;
  let fixed = 0;
  for (; fixed < MAX_FIXES; fixed++) {
    const changes = await applyFirstFix(
      { ...unit, record: latest(unit.record), images: unit.images.map(latest) },
      page,
      context,
    );
    if (changes.length === 0) break;
    for (const change of changes) changed.set(change.id, change);
  }
  const differs = (record: CatalogueRecord) => changed.has(record.id) && !isSameJson(latest(record), record);
  return { fixed, changes: [unit.record, ...unit.images].filter(differs).map(latest) };
}

/** Applies every safe fix of the chosen rules, as one batch. */
export async function fixCatalogue(
  catalogue: Catalogue,
  options: CheckOptions & AuthorOptions = {},
): Promise<FixReport> {
  const { db } = catalogue.store;
  const isWanted = ruleMatcher(options.rule);
  const batch = new Batch(catalogue, { kind: "bulk edit", label: "Style fixes", author: options.author });
  const authorities = new FixAuthorityResolver(db, options.profile);
  let fixed = 0;
  for await (const page of readCheckPages(db, "Fixing", options)) {
    const changes: Change[] = [];
    for (const unit of page.units) {
      const result = await fixUnit(unit, page, { authorities, isWanted });
      changes.push(...result.changes);
      fixed += result.fixed;
    }
    await batch.writeStep([...authorities.pending.values(), ...changes]);
    authorities.pending.clear();
  }
  return { batch: await batch.finish(), fixed };
}
