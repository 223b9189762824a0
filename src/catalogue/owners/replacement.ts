// An owner's new photograph of a side must show the public no more than the one that it replaces.
import type { Change } from "../../model/records/record.ts";
import { sideOf } from "./object-form.ts";

function predecessorOf(record: Change, published: readonly Change[]): Change<"digital-file"> | undefined {
  const earlier = published.find((image) => sideOf(image) === sideOf(record));
  return earlier?.kind === "digital-file" ? earlier : undefined;
}

/** The old crop may hide something. The new photograph may be framed otherwise, so a crop of its own stays. */
export function withCropOf(published: readonly Change[], record: Change): Change {
  if (record.kind !== "digital-file" || record.document.adjustments?.crop) return record;
  const { crop, offerWhole } = predecessorOf(record, published)?.document.adjustments ?? {};
  if (!crop) return record;
  const adjustments = { ...record.document.adjustments, crop, offerWhole };
  return { ...record, document: { ...record.document, adjustments } };
}

/** For publication. The old photograph may have been cropped or restricted since the new one came. */
export function withCropAndRestrictionsOf(published: readonly Change[], record: Change): Change {
  const cropped = withCropOf(published, record);
  const earlier = predecessorOf(record, published)?.document.restrictions;
  if (cropped.kind !== "digital-file" || !earlier) return cropped;
  const restrictions = [...earlier, ...(cropped.document.restrictions ?? [])];
  return { ...cropped, document: { ...cropped.document, restrictions } };
}
