import type { RecordSelection } from "../../api/schemas.ts";
import { isPhysicalKind, type Kind } from "../../model/elements/kinds.ts";
import { labelOf } from "../../model/records/summary.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { StoredRecord } from "../../store/records.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { loadPhysicalImages } from "../records/read/graph.ts";
import { loadSelection } from "../records/staff/search.ts";

/** Loads a selection of one kind. `ofKind` returns the records themselves, or their physical images of that kind. */
export async function loadBulkTargets(staff: StaffContext, selection: RecordSelection, withImages: boolean) {
  const records = (await loadSelection(staff, selection)).sort((a, b) => a.n - b.n);
  const kind = records[0]?.kind;
  if (!kind) throw new Refusal(problem("selection-empty"));
  if (records.some((record) => record.kind !== kind)) throw new Refusal(problem("selection-mixed"));
  const binned = records.find(({ removed }) => removed);
  if (binned) throw new Refusal(problem("selection-in-bin", { label: labelOf(binned) }));
  const images: StoredRecord[] = withImages ? await loadPhysicalImages(staff.catalogue.store.db, records) : [];
  const ofKind = (wanted: Kind = kind): StoredRecord[] => {
    if (wanted === kind) return records;
    if (kind === "item" && isPhysicalKind(wanted)) return images.filter((image) => image.kind === wanted);
    throw new Refusal(problem("selection-lacks-kind", { kind, wanted }));
  };
  return { kind, records, images, ofKind };
}
