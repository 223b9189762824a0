import type { RecordSelection } from "../../api/schemas.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { staffReader } from "../records/read/reader.ts";
import { loadSelection } from "../records/staff/search.ts";

/** The selected records, each collection or grouping followed by all that is in it. Refuses what they may not read. */
export async function selectedIdsWithContents(staff: StaffContext, selection: RecordSelection): Promise<string[]> {
  const reader = staffReader(staff.catalogue);
  const ids = new Set<string>();
  for (const { id, kind } of await loadSelection(staff, selection)) {
    ids.add(id);
    if (kind !== "collection" && kind !== "grouping") continue;
    for await (const view of reader.all({ within: id, kinds: ["grouping", "item"], sort: "code" })) ids.add(view.id);
  }
  return [...ids];
}
