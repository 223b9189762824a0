// The box that may come with a suggestion. It is kept on the upright original, since a crop may change while it waits.
import { z } from "zod";
import type { VisitorSuggestion } from "../../api/suggestions.ts";
import { type Rectangle, rectangleToOriginal, WHOLE } from "../../model/adjustments/geometry.ts";
import type { View } from "../../model/gate/view.ts";
import { clipToPicture, type Region } from "../../model/pictures/regions.ts";
import type { Change } from "../../model/records/record.ts";
import { recordById } from "../../store/records.ts";
import type { SuggestionRow } from "../../store/suggestions.ts";
import type { Db } from "../../store/tables.ts";
import { withDocument } from "../records/write/edit.ts";

const storedRegionSchema = z.object({
  file: z.string(),
  left: z.number(),
  top: z.number(),
  width: z.number(),
  height: z.number(),
});

export interface SuggestedRegion {
  file: Change<"digital-file">;
  box: Rectangle;
}

/** Only a name can have a box, and an inscription must: without one it is of the whole picture. */
export const wantsRegion = ({ field, box }: VisitorSuggestion) =>
  field === "inscription" || (field === "name" && box !== undefined);

/** The `region` of a suggestion's row; null if the public does not have that picture. */
export async function encodeRegion(db: Db, view: View, { image, box = WHOLE }: VisitorSuggestion) {
  const id = image || view.picture?.file;
  const isPublic = view.physicalImages.some(({ picture }) => picture && picture.file === id);
  const file = id && isPublic ? await recordById(db, id) : undefined;
  const original = file?.kind === "digital-file" && clipToPicture(rectangleToOriginal(box, file.document));
  return original ? JSON.stringify({ file: id, ...original }) : null;
}

/** A suggestion's box and the scan that it is on; undefined if it has none, or the scan has left the record. */
export async function loadRegion(db: Db, { region, record }: SuggestionRow): Promise<SuggestedRegion | undefined> {
  if (region === null) return undefined;
  const { file: id, ...box } = storedRegionSchema.parse(JSON.parse(region));
  const file = await recordById(db, id);
  return file?.kind === "digital-file" && !file.removed && file.parent === record ? { file, box } : undefined;
}

/** The change that adds the box to its scan; none if the scan has this name or these words in a box already. */
export function planRegion({ file, box }: SuggestedRegion, content: Region): Change[] {
  const { regions = [] } = file.document;
  const isMarked = regions.some(({ actor, transcription }) =>
    content.actor ? actor === content.actor : transcription === content.transcription,
  );
  return isMarked ? [] : [withDocument(file, { ...file.document, regions: [...regions, { ...content, ...box }] })];
}
