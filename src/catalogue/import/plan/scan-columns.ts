// What the `digital-file.` columns of an item's row do: they describe each of its scans.

import type { Change } from "../../../model/records/record.ts";
import { problem } from "../../../problems/problem.ts";
import { ROW_MARKER } from "../origin.ts";
import { remarkAsWarning, rowWarning } from "../report.ts";
import type { PlannedRow } from "./planned-row.ts";
import { mergeSlotsIntoRecord, type PlanContext } from "./row-plan.ts";

/** A digital file that has a row of its own is left to that. */
const isScan = (record: Change) =>
  record.kind === "digital-file" && !record.removed && record.document.stored && !record.origin?.digests[ROW_MARKER];

/** The scans that the row's item has or gets, as they will be. */
export function plannedScans({ match, scans }: PlannedRow): Change[] {
  const existing = (match?.children ?? [])
    .filter(isScan)
    .filter(({ id }) => !scans?.added.some(({ file }) => file.id === id))
    .map((scan) => scans?.approved.find(({ id }) => id === scan.id) ?? scan);
  return [...existing, ...(scans?.added ?? []).map(({ file }) => file)];
}

export function applyScanColumns(planned: PlannedRow, context: PlanContext): void {
  const { plan, scanValues: values, row } = planned;
  if (!plan || !values) return;
  const { scanSlots = [], deferredLinkSlots = [] } = context.source;
  // An exported row says only what was edited.
  const slots = row.exported ? [] : scanSlots.filter((slot) => !deferredLinkSlots.includes(slot));
  const scans = plannedScans(planned);
  if (scans.length === 0 && Object.keys({ ...values, ...planned.deferred?.scan }).length > 0)
    planned.problems.push(rowWarning(problem("scan-columns-without-scan")));

  for (const scan of scans) {
    const { record, remarks } = mergeSlotsIntoRecord(scan, values, slots, context);
    for (const remark of remarks) planned.problems.push(remarkAsWarning(remark));
    const added = planned.scans?.added.find(({ file }) => file === scan);
    if (added && record.kind === "digital-file") added.file = record;
    else if (record !== scan) plan.changes.push(record);
  }
}
