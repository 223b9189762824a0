// What an item inherits, and it would lose if its description or images went elsewhere.
import { type Document, elementsOf } from "../../model/elements/by-kind.ts";
import type { Elements } from "../../model/elements/declare.ts";
import { fieldsOf } from "../../model/elements/walk.ts";
import { ancestorsOf, type RecordGraph } from "../../model/gate/graph.ts";
import { obstaclesTo } from "../../model/gate/obstacles.ts";
import { NO_END_DATE, restrictionsOf } from "../../model/gate/restrictions.ts";
import type { CatalogueRecord } from "../../model/records/record.ts";

export type ItemRecord = CatalogueRecord<"item">;
export type RecordLookup = Pick<RecordGraph, "get">;

export const itemElements: Elements = elementsOf.item;

/** Its own value, or the one that it inherits. */
export function effectiveValue(item: ItemRecord, name: string, ancestry: RecordLookup): unknown {
  const sources = itemElements[name]?.inherited ? [...ancestorsOf(item, ancestry), item] : [item];
  return sources.map(({ document }) => fieldsOf(document)[name]).findLast((value) => value !== undefined);
}

export const hasAdvisory = (item: ItemRecord, ancestry: RecordLookup) => {
  const advisory = effectiveValue(item, "advisory", ancestry) as Document<"item">["advisory"];
  return advisory !== undefined && advisory.sensitive !== false;
};

/** Returns `target` with a copy of each restriction that holds for one of `others` and not yet for it. */
export function copyRestrictions(
  others: readonly ItemRecord[],
  target: ItemRecord,
  ancestry: RecordLookup,
  today: string,
): ItemRecord {
  const activeRestrictions = (item: ItemRecord) =>
    obstaclesTo(item, ancestry, today).filter(({ cause }) => cause === "restriction");
  const restrictions = [...(target.document.restrictions ?? [])];
  const targetRestrictions = activeRestrictions(target).map(({ effect, until }) => ({
    effect,
    until: until ?? NO_END_DATE,
  }));
  for (const { effect, until, on } of others.flatMap(activeRestrictions)) {
    const existing = [...targetRestrictions, ...restrictionsOf({ restrictions })];
    if (existing.some((restriction) => restriction.effect === effect && restriction.until >= (until ?? NO_END_DATE)))
      continue;
    restrictions.push({ effect, ...(until && { until }), note: `Taken over from the ${on.kind} "${on.label}".` });
  }
  return restrictions.length > 0 ? { ...target, document: { ...target.document, restrictions } } : target;
}
