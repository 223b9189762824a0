// What an item has from its surroundings, which it would lose if its description or images went elsewhere.
import { type Document, elementsOf } from "../../model/elements/by-kind.ts";
import type { Elements } from "../../model/elements/declare.ts";
import { fieldsOf } from "../../model/elements/walk.ts";
import { ancestorsOf, type Graph } from "../../model/gate/graph.ts";
import { obstaclesTo } from "../../model/gate/obstacles.ts";
import { barsOf, FOR_GOOD } from "../../model/gate/restrictions.ts";
import type { CatalogueRecord } from "../../model/records/record.ts";

export type Item = CatalogueRecord<"item">;
export type Lineage = Pick<Graph, "get">;

export const itemElements: Elements = elementsOf.item;

/** Its own value, or the one that it inherits. */
export function shownValue(item: Item, name: string, lineage: Lineage): unknown {
  const line = itemElements[name]?.inherited ? [...ancestorsOf(item, lineage), item] : [item];
  return line.map(({ document }) => fieldsOf(document)[name]).findLast((value) => value !== undefined);
}

export const hasAdvisory = (item: Item, lineage: Lineage) => {
  const advisory = shownValue(item, "advisory", lineage) as Document<"item">["advisory"];
  return advisory !== undefined && advisory.sensitive !== false;
};

/** `heir`, with a restriction of its own for each that holds for one of the others and would not hold for it. */
export function asRestrictedAs(others: readonly Item[], heir: Item, lineage: Lineage, today: string): Item {
  const holding = (item: Item) => obstaclesTo(item, lineage, today).filter(({ cause }) => cause === "restriction");
  const restrictions = [...(heir.document.restrictions ?? [])];
  const around = holding(heir).map(({ effect, until }) => ({ effect, until: until ?? FOR_GOOD }));
  for (const { effect, until, on } of others.flatMap(holding)) {
    const bars = [...around, ...barsOf({ restrictions })];
    if (bars.some((bar) => bar.effect === effect && bar.until >= (until ?? FOR_GOOD))) continue;
    restrictions.push({ effect, ...(until && { until }), note: `Taken over from the ${on.kind} "${on.label}".` });
  }
  return restrictions.length > 0 ? { ...heir, document: { ...heir.document, restrictions } } : heir;
}
