// Whether a change would give the public more than it had, now or on a later day. Only an editor may make those.

import { type Problem, problem } from "../../problems/problem.ts";
import { uncoversCroppedPart } from "../adjustments/changes.ts";
import { fieldsOf } from "../elements/walk.ts";
import { ancestorsOf, type RecordGraph } from "../gate/graph.ts";
import { type Obstacle, obstaclesTo } from "../gate/obstacles.ts";
import { NO_END_DATE, type RestrictionEffect } from "../gate/restrictions.ts";
import { isPrivateActor } from "../gate/withholding.ts";
import type { CatalogueRecord } from "../records/record.ts";
import { isSameJson } from "../records/validate.ts";

export interface RecordInGraph {
  record: CatalogueRecord;
  graph: Pick<RecordGraph, "get">;
}

const effectStrength: Record<RestrictionEffect, number> = { "no download": 1, "hide images": 2, "hide record": 3 };

const isRestriction = ({ cause }: Obstacle) => cause === "restriction";

const isAtLeastAsStrict = (remaining: Obstacle, old: Obstacle) =>
  effectStrength[remaining.effect] >= effectStrength[old.effect] &&
  (remaining.until ?? NO_END_DATE) >= (old.until ?? NO_END_DATE);

const profileOf = ({ record, graph }: RecordInGraph) =>
  [...ancestorsOf(record, graph), record].find((each) => each.kind === "collection")?.document.profile;

const advisoryOf = ({ record, graph }: RecordInGraph) =>
  [...ancestorsOf(record, graph), record].map(({ document }) => fieldsOf(document).advisory).findLast(Boolean);

/** How much the public gets of a name: 2 all, 1 the name alone, 0 nothing. */
function visibilityLevelOf(record: CatalogueRecord): number {
  if (isPrivateActor(record)) return 0;
  return record.kind === "actor" && (record.document.visibility ?? "public") !== "public" ? 1 : 2;
}

/** How the change widens access, if it does. */
export function describeAccessWidening(
  before: RecordInGraph,
  after: RecordInGraph,
  today: string,
): Problem | undefined {
  if (visibilityLevelOf(after.record) > visibilityLevelOf(before.record)) return problem("widens-visibility");
  const obstaclesBefore = obstaclesTo(before.record, before.graph, today);
  const obstaclesAfter = obstaclesTo(after.record, after.graph, today);
  // A draft's restrictions count too: they hold for approved copies of it, and for what is shelved in it.
  const remaining = obstaclesAfter.filter(isRestriction);
  if (obstaclesBefore.some((old) => isRestriction(old) && !remaining.some((each) => isAtLeastAsStrict(each, old)))) {
    return problem("widens-by-restriction");
  }
  if (!obstaclesAfter.every(isRestriction)) return undefined;
  if (!obstaclesBefore.every(isRestriction)) return problem("widens-by-publishing");
  if (advisoryOf(before) && !isSameJson(advisoryOf(before), advisoryOf(after))) return problem("widens-by-advisory");
  if (uncoversCroppedPart(before.record, after.record)) return problem("widens-by-crop");
  // A profile can keep elements from the public.
  return profileOf(before) === profileOf(after) ? undefined : problem("widens-by-profile");
}
