// Saves how scans are shown. Only records are written: the pictures follow from them when they are asked for.
import type { AdjustmentName } from "../../api/adjustments.ts";
import type { RecordSelection } from "../../api/schemas.ts";
import { cropOf, normaliseAdjustments } from "../../model/adjustments/changes.ts";
import type { Adjustments } from "../../model/adjustments/geometry.ts";
import { labelOf } from "../../model/records/summary.ts";
import { isSameJson } from "../../model/records/validate.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal, StaleRevision } from "../../problems/refusal.ts";
import { authorise } from "../access/authorise.ts";
import { requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { writeAsStaff } from "../access/staff-writes.ts";
import { loadSelection } from "../records/staff/search.ts";
import { itemsOf, requireScan, type ScanRecord, scansAmong, toAdjustableScan } from "./scans.ts";

/** Fractions are rounded when they are stored. */
const ROUNDING_ALLOWANCE = 1e-5;

function requireCropWithinScan(scan: ScanRecord, adjustments: Adjustments): void {
  const { left, top, width, height } = cropOf(adjustments);
  const label = labelOf(scan);
  if (Math.max(left + width, top + height) > 1 + ROUNDING_ALLOWANCE) {
    throw new Refusal(problem("crop-outside-scan", { label }));
  }
  const { width: columns = 1, height: rows = 1 } = scan.document;
  if (Math.min(width * columns, height * rows) < 1) throw new Refusal(problem("crop-empty", { label }));
}

async function writeAdjustments(staff: StaffContext, edits: { scan: ScanRecord; adjustments: Adjustments }[]) {
  const changes = edits.flatMap(({ scan, adjustments: wanted }) => {
    requireCropWithinScan(scan, wanted);
    const adjustments = normaliseAdjustments(wanted);
    if (isSameJson(adjustments, scan.document.adjustments)) return [];
    return [{ ...scan, document: { ...scan.document, adjustments } }];
  });
  // An edit that changes nothing writes nothing, but must not look allowed to someone who may not make it.
  if (changes.length === 0) {
    await authorise(
      staff,
      edits.map(({ scan }) => scan),
    );
  }
  const only = changes.length === 1 ? changes[0] : undefined;
  const label = `Adjusted ${only ? labelOf(only) : `${changes.length} scans`}`;
  const batch = await writeAsStaff(staff, { kind: only ? "save" : "bulk edit", label }, changes);
  return { batch, count: changes.length };
}

export async function saveAdjustments(
  staff: StaffContext,
  { scans }: { scans: { id: string; revision: number; adjustments: Adjustments }[] },
) {
  const wanted = new Map(scans.map((edit) => [edit.id, edit]));
  if (wanted.size < scans.length) throw new Refusal(problem("record-changed-twice"));
  const edits = (await requireReadable(staff, [...wanted.keys()])).map((record) => {
    const { revision = 0, adjustments = {} } = wanted.get(record.id) ?? {};
    const scan = requireScan(record);
    if (revision !== scan.revision) throw new StaleRevision(scan.id, revision, scan.revision);
    return { scan, adjustments };
  });
  return writeAdjustments(staff, edits);
}

const selectedScans = async (staff: StaffContext, selection: RecordSelection) =>
  scansAmong(staff.catalogue.store.db, await loadSelection(staff, selection));

export async function adjustSelection(
  staff: StaffContext,
  { selection, set, clear }: { selection: RecordSelection; set: Adjustments; clear: AdjustmentName[] },
) {
  const scans = await selectedScans(staff, selection);
  if (scans.length === 0) throw new Refusal(problem("selection-has-no-scans"));
  const edits = scans.map((scan) => {
    const kept = { ...scan.document.adjustments };
    for (const name of clear) delete kept[name];
    return { scan, adjustments: { ...kept, ...set } };
  });
  return writeAdjustments(staff, edits);
}

export async function surveyScans(staff: StaffContext, { selection }: { selection: RecordSelection }) {
  const scans = await selectedScans(staff, selection);
  const [first] = scans;
  const items = await itemsOf(staff.catalogue.store.db, scans.slice(0, 1));
  return { total: scans.length, first: first ? toAdjustableScan(first, items) : null };
}
