import { inChosenOrder } from "../../model/pictures/scan-order.ts";
import { labelOf } from "../../model/records/summary.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { authorise } from "../access/authorise.ts";
import { requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { writeAsStaff } from "../access/staff-writes.ts";
import { loadPhysicalImages } from "../records/read/graph.ts";
import { withDocument } from "../records/write/edit.ts";

/** Puts these scans first, in this order. The item's other scans follow as they stood. */
export async function reorderScans(staff: StaffContext, { id, files }: { id: string; files: string[] }) {
  const [item] = await requireReadable(staff, [id]);
  const images = inChosenOrder(await loadPhysicalImages(staff.catalogue.store.db, [item]));
  const scans = images.filter((image) => image.kind === "digital-file");
  const named = files.map((file) => {
    const scan = scans.find((each) => each.id === file);
    if (!scan) throw new Refusal(problem("scan-not-of-item", { file, label: labelOf(item) }));
    return scan;
  });
  const changes = [...new Set([...named, ...scans])].flatMap((scan, index) => {
    const position = index + 1;
    return scan.document.position === position ? [] : [withDocument(scan, { ...scan.document, position })];
  });
  // An order that changes nothing writes nothing, but must not look allowed to someone who may not set it.
  if (changes.length === 0) await authorise(staff, scans);
  const label = `Reordered the scans of ${labelOf(item)}`;
  return { batch: await writeAsStaff(staff, { kind: "save", label }, changes), count: changes.length };
}
