// The scans of a selection, as the editor and the proposals need them.
import type { AdjustableScan } from "../../api/adjustments.ts";
import { addToMultimap } from "../../model/multimap.ts";
import { labelAmong, labelOf } from "../../model/records/summary.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { recordsBy, type StoredRecord } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { loadPhysicalImages } from "../records/read/graph.ts";

export type ScanRecord = Extract<StoredRecord, { kind: "digital-file" }>;

const hasPicture = (record: StoredRecord): record is ScanRecord =>
  record.kind === "digital-file" && record.document.stored?.colour !== undefined;

/** Refuses a record that cannot be adjusted. */
export function requireScan(record: StoredRecord): ScanRecord {
  const label = labelOf(record);
  if (record.removed) throw new Refusal(problem("selection-in-bin", { label }));
  if (!hasPicture(record)) throw new Refusal(problem("adjustment-needs-picture", { label }));
  return record;
}

/** The digital files among the records and those of the items, in the records' order. Each has a picture. */
export async function scansAmong(db: Db, records: StoredRecord[]): Promise<ScanRecord[]> {
  const present = records.filter(({ removed }) => !removed);
  const imagesByItem = new Map<string | null, StoredRecord[]>();
  for (const image of await loadPhysicalImages(db, present)) addToMultimap(imagesByItem, image.parent, image);
  const scans = present.flatMap((record) => imagesByItem.get(record.id) ?? [record]).filter(hasPicture);
  return [...new Map(scans.map((scan) => [scan.id, scan])).values()];
}

export async function itemsOf(db: Db, scans: ScanRecord[]): Promise<StoredRecord[]> {
  return recordsBy(db, "id", [...new Set(scans.flatMap(({ parent }) => parent ?? []))]);
}

export function toAdjustableScan(scan: ScanRecord, items: StoredRecord[]): AdjustableScan {
  const { id, revision, parent, document } = scan;
  const { width = 1, height = 1, adjustments = {} } = document;
  const label = labelAmong(items.find((item) => item.id === parent) ?? scan, [scan]);
  return { id, revision, item: parent ?? id, label, width, height, adjustments };
}
