import { labelOf } from "../records/naming.ts";
import type { CatalogueRecord } from "../records/record.ts";
import { type Graph, guardsOf } from "./graph.ts";
import { barsOf, type Effect, FOR_GOOD } from "./restrictions.ts";
import type { Reference } from "./view.ts";
import { isClosed } from "./withholding.ts";

/** One reason why the public does not get a record, its images or its download. */
export interface Obstacle {
  cause: "not approved" | "in the bin" | "restriction" | "not in public use";
  effect: Effect;
  /** The day on which it lifts by itself. */
  until: string | null;
  /** The record that carries it: this one, an ancestor, an acquisition, a source or a shelf. */
  on: Reference;
}

export const referenceTo = (record: CatalogueRecord): Reference => ({
  id: record.id,
  kind: record.kind,
  label: labelOf(record),
});

/** Approval counts along the line of parents alone; restrictions count along guards too. */
export function obstaclesTo(record: CatalogueRecord, graph: Pick<Graph, "get">, today: string): Obstacle[] {
  const found: Obstacle[] = [];
  const line = new Set<string>();
  const reached = new Set([record]);
  const reach = (id: string) => {
    const next = graph.get(id);
    if (!next) throw new Error(`Record ${record.id} depends on ${id}, which was not loaded.`);
    reached.add(next);
    return next;
  };
  for (let at = record; ; at = reach(at.parent)) {
    line.add(at.id);
    if (at.parent === null) break;
  }
  for (const at of reached) {
    const add = (cause: Obstacle["cause"], effect: Effect, until: string | null) =>
      found.push({ cause, effect, until, on: referenceTo(at) });
    if (line.has(at.id) && at.removed) add("in the bin", "hide record", null);
    if (line.has(at.id) && !at.approved) add("not approved", "hide record", null);
    for (const { effect, until } of barsOf(at.document)) {
      if (until === FOR_GOOD || today < until) add("restriction", effect, until === FOR_GOOD ? null : until);
    }
    if (at.parent !== null) reach(at.parent);
    for (const id of guardsOf(at)) reach(id);
  }
  return found;
}

/** Whether its obstacles are just its parent's, as nearly all items' and physical images' are. */
export const addsNoObstacle = (record: CatalogueRecord) =>
  record.approved && !record.removed && barsOf(record.document).length === 0 && guardsOf(record).length === 0;

/** A name, term or work needs no approval to be public, which only adds its details. It needs to be in use. */
export function obstaclesToName(record: CatalogueRecord, inPublicUse: boolean): Obstacle[] {
  const cause = record.removed ? "in the bin" : isClosed(record) ? "restriction" : !inPublicUse && "not in public use";
  return cause ? [{ cause, effect: "hide record", until: null, on: referenceTo(record) }] : [];
}

export interface Access {
  record: boolean;
  images: boolean;
  download: boolean;
}

export function accessDespite(obstacles: Obstacle[]): Access {
  const free = (effect: Effect) => !obstacles.some((obstacle) => obstacle.effect === effect);
  const record = free("hide record");
  const images = record && free("hide images");
  return { record, images, download: images && free("no download") };
}
