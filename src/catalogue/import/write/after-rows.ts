// What a source adds to records other than its rows' own. The rows are in by then, so a refusal is only a warning.

import type { FieldProblem } from "../../../formats/import-source.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import { normaliseForMatching } from "../../../model/records/lookup-keys.ts";
import type { Change } from "../../../model/records/record.ts";
import { labelOf } from "../../../model/records/summary.ts";
import type { Problem } from "../../../problems/problem.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { Batch } from "../../records/write/batch.ts";
import type { AuthorityResolver } from "../match/authority-resolver.ts";
import type { MergeContext } from "../plan/row-plan.ts";
import { mergeSlotsIntoRecord } from "../plan/row-plan.ts";

/** Gives known actors the fuller life dates that the source has. Returns a warning for each that is refused. */
export async function writeAddedLifeDates(batch: Batch, authorities: AuthorityResolver): Promise<Problem[]> {
  const warnings: Problem[] = [];
  for (const actor of await authorities.actorsWithAddedDates()) {
    try {
      await batch.writeStep([actor]);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const dates = actor.kind === "actor" ? (actor.document.lifeDates ?? "") : "";
      warnings.push(problem("life-dates-not-added", { name: labelOf(actor), dates, cause: error.problem }));
    }
  }
  return warnings;
}

/** Merges what a table says of the holding institute into its record. Returns what was not taken, and why. */
export async function writeInstituteColumns(
  batch: Batch,
  institute: Change,
  { name, values }: { name: string | undefined; values: Document<"institute"> },
  context: MergeContext,
): Promise<FieldProblem[]> {
  const { authorities } = context;
  const label = labelOf(institute);
  if (name && normaliseForMatching(name) !== normaliseForMatching(label))
    return [{ field: null, ...problem("institute-columns-of-other", { named: name, institute: label }) }];
  await authorities.preloadLinksOf("institute", values);
  const { record, remarks } = mergeSlotsIntoRecord(institute, values, [], context);
  if (record === institute) return remarks;
  try {
    await batch.writeStep([...authorities.pending, record]);
    authorities.pending.length = 0;
    return remarks;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [{ field: null, ...problem("institute-columns-refused", { cause: error.problem }) }];
  }
}
