// Whether a change would give the public more than it had, now or on a later day. Only an editor may make those.

import { fieldsOf } from "../elements/walk.ts";
import { ancestorsOf, type Graph } from "../gate/graph.ts";
import { type Obstacle, obstaclesTo } from "../gate/obstacles.ts";
import { type Effect, FOR_GOOD } from "../gate/restrictions.ts";
import { isClosed } from "../gate/withholding.ts";
import type { CatalogueRecord } from "../records/record.ts";
import { same } from "../records/validate.ts";

export interface Placed {
  record: CatalogueRecord;
  graph: Pick<Graph, "get">;
}

const strength: Record<Effect, number> = { "no download": 1, "hide images": 2, "hide record": 3 };

const isRestriction = ({ cause }: Obstacle) => cause === "restriction";

const covers = (kept: Obstacle, old: Obstacle) =>
  strength[kept.effect] >= strength[old.effect] && (kept.until ?? FOR_GOOD) >= (old.until ?? FOR_GOOD);

const profileOf = ({ record, graph }: Placed) =>
  [...ancestorsOf(record, graph), record].find((each) => each.kind === "collection")?.document.profile;

const advisoryOf = ({ record, graph }: Placed) =>
  [...ancestorsOf(record, graph), record].map(({ document }) => fieldsOf(document).advisory).findLast(Boolean);

/** How much the public gets of a name: 2 all, 1 the name alone, 0 nothing. */
function opennessOf(record: CatalogueRecord): number {
  if (isClosed(record)) return 0;
  return record.kind === "actor" && (record.document.visibility ?? "public") !== "public" ? 1 : 2;
}

/** Words that follow "Only an editor can", or nothing if the change widens nothing. */
export function wideningBy(before: Placed, after: Placed, today: string): string | undefined {
  if (opennessOf(after.record) > opennessOf(before.record)) return "widen the visibility of";
  const was = obstaclesTo(before.record, before.graph, today);
  const is = obstaclesTo(after.record, after.graph, today);
  // A draft's restrictions count too: they hold for approved copies of it, and for what is shelved in it.
  const kept = is.filter(isRestriction);
  if (was.some((old) => isRestriction(old) && !kept.some((each) => covers(each, old)))) {
    return "lift or shorten a restriction on";
  }
  if (!is.every(isRestriction)) return undefined;
  if (!was.every(isRestriction)) return "make a change that publishes";
  if (advisoryOf(before) && !same(advisoryOf(before), advisoryOf(after))) return "change or lift the advisory on";
  // A profile can keep elements from the public.
  return profileOf(before) === profileOf(after) ? undefined : "change the profile of";
}
