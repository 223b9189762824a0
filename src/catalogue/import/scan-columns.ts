// What the `digital-file.` columns of an item's row do: they describe each of its scans.
import type { Change } from "../../model/records/record.ts";
import { ROW } from "./origin.ts";
import type { Planned } from "./planner.ts";
import { mergeInto, type Planning } from "./row-plan.ts";

const NO_SCAN = 'has no scan for its "digital-file." columns to describe; import it again with one';

/** A digital file that has a row of its own is left to that. */
const isScan = (record: Change) =>
  record.kind === "digital-file" && !record.removed && record.document.stored && !record.origin?.digests[ROW];

/** The scans that the row's item has or gets, as they will be. */
export function scansOf({ match, scans }: Planned): Change[] {
  const held = (match?.children ?? [])
    .filter(isScan)
    .map((scan) => scans?.approved.find(({ id }) => id === scan.id) ?? scan);
  return [...held, ...(scans?.added ?? []).map(({ file }) => file)];
}

export function describeScans(each: Planned, planning: Planning): void {
  const { plan, scan: values, row } = each;
  if (!plan || !values) return;
  const { scanSlots = [], tieSlots = [] } = planning.source;
  // An exported row says only what was edited.
  const slots = row.exported ? [] : scanSlots.filter((slot) => !tieSlots.includes(slot));
  const scans = scansOf(each);
  if (scans.length === 0 && Object.keys({ ...values, ...each.withheld?.scan }).length > 0)
    each.problems.push({ severity: "warning", field: null, message: NO_SCAN });

  for (const scan of scans) {
    const { record, remarks } = mergeInto(scan, values, slots, planning);
    for (const remark of remarks) each.problems.push({ severity: "warning", ...remark });
    const added = each.scans?.added.find(({ file }) => file === scan);
    if (added && record.kind === "digital-file") added.file = record;
    else if (record !== scan) plan.changes.push(record);
  }
}
