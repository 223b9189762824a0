// Boxes on a picture. They are stored on the upright original, so that they follow any later crop or turn.
import { type AdjustedScan, clamp, type Rectangle, rectangleToAdjusted } from "../adjustments/geometry.ts";
import type { Document } from "../elements/by-kind.ts";

export type Region = NonNullable<Document<"digital-file">["regions"]>[number];

/** A region with its box on the picture as it is shown. */
export type ShownRegion = Omit<Region, keyof Rectangle> & Rectangle;

/** A region that lacks a measure reaches to the edge of the scan. */
const rectangleOf = ({ left = 0, top = 0, width = 1 - left, height = 1 - top }: Region): Rectangle => ({
  left,
  top,
  width,
  height,
});

/** A hundred-thousandth is less than a pixel of any scan. */
const round = (fraction: number) => Number(fraction.toFixed(5));
const onPicture = (fraction: number) => clamp(fraction, 0, 1);

/** The part of a rectangle that is on the picture, as it is stored; undefined if there is none. */
export function clipToPicture(rectangle: Rectangle): Rectangle | undefined {
  const left = round(onPicture(rectangle.left));
  const top = round(onPicture(rectangle.top));
  const width = round(onPicture(rectangle.left + rectangle.width) - left);
  const height = round(onPicture(rectangle.top + rectangle.height) - top);
  return width > 0 && height > 0 ? { left, top, width, height } : undefined;
}

/** Where a region is on the adjusted picture; undefined if it is cropped away. */
export function shownBoxOf(region: Region, scan: AdjustedScan): Rectangle | undefined {
  const adjusted = rectangleToAdjusted(rectangleOf(region), scan);
  return adjusted && clipToPicture(adjusted);
}

export const saysSomething = ({ actor, transcription, note }: Region) =>
  Boolean(actor || transcription?.trim() || note?.trim());

/** The regions that say something and are not cropped away. */
export const shownRegionsOf = (regions: readonly Region[], scan: AdjustedScan): ShownRegion[] =>
  regions.flatMap((region) => {
    const box = shownBoxOf(region, scan);
    return box && saysSomething(region) ? [{ ...region, ...box }] : [];
  });
