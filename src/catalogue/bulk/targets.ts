import type { Selection } from "../../model/api/shapes.ts";
import { isPhysical, type Kind } from "../../model/elements/kinds.ts";
import { labelOf } from "../../model/records/naming.ts";
import { Refusal } from "../../model/refusal.ts";
import type { Stored } from "../../store/records.ts";
import { physicalImagesOf } from "../read/graph.ts";
import { selected } from "../staff/finding.ts";
import type { Staff } from "../staff/staff.ts";

/** The selected records, which are of one kind, and a way to those that an edit `of` some kind is about. */
export async function targetsOf(staff: Staff, selection: Selection, withImages: boolean) {
  const records = (await selected(staff, selection)).sort((a, b) => a.n - b.n);
  const kind = records[0]?.kind;
  if (!kind) throw new Refusal("Nothing is selected.");
  if (records.some((record) => record.kind !== kind)) throw new Refusal("Select records of one kind.");
  const binned = records.find(({ removed }) => removed);
  if (binned) throw new Refusal(`"${labelOf(binned)}" is in the bin. Restore it, or leave it out.`);
  const images: Stored[] = withImages ? await physicalImagesOf(staff.catalogue.store.db, records) : [];
  const ofKind = (wanted: Kind = kind): Stored[] => {
    if (wanted === kind) return records;
    if (kind === "item" && isPhysical(wanted)) return images.filter((image) => image.kind === wanted);
    throw new Refusal(`A selection of the kind ${kind} holds no ${wanted}.`);
  };
  return { kind, records, images, ofKind };
}
