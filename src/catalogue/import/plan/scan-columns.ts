// What the `digital-file.` columns of an item's row do: they describe each of its scans.
import type { Change } from "../../../model/records/record.ts";
import { ROW_MARKER } from "../origin.ts";
import type { PlannedRow } from "./planner.ts";
import { mergeSlotsIntoRecord, type PlanContext } from "./row-plan.ts";

const NO_SCAN_MESSAGE = 'has no scan for its "digital-file." columns to describe; import it again with one';

/** A digital file that has a row of its own is left to that. */
const isScan = (record: Change) =>
  record.kind === "digital-file" && !record.removed && record.document.stored && !record.origin?.digests[ROW_MARKER];

/** The scans that the row's item has or gets, as they will be. */
export function plannedScans({ match, scans }: PlannedRow): Change[] {
  const existing = (match?.children ?? [])
    .filter(isScan)
    .map((scan) => scans?.approved.find(({ id }) => id === scan.id) ?? scan);
  return [...existing, ...(scans?.added ?? []).map(({ file }) => file)];
}

export function applyScanColumns(each: PlannedRow, context: PlanContext): void {
  const { plan, scan: values, row } = each;
  if (!plan || !values) return;
  const { scanSlots = [], deferredLinkSlots = [] } = context.source;
  // An exported row says only what was edited.
  const slots = row.exported ? [] : scanSlots.filter((slot) => !deferredLinkSlots.includes(slot));
  const scans = plannedScans(each);
  if (scans.length === 0 && Object.keys({ ...values, ...each.deferred?.scan }).length > 0)
    each.problems.push({ severity: "warning", field: null, message: NO_SCAN_MESSAGE });

  for (const scan of scans) {
    const { record, remarks } = mergeSlotsIntoRecord(scan, values, slots, context);
    for (const remark of remarks) each.problems.push({ severity: "warning", ...remark });
    const added = each.scans?.added.find(({ file }) => file === scan);
    if (added && record.kind === "digital-file") added.file = record;
    else if (record !== scan) plan.changes.push(record);
  }
}
