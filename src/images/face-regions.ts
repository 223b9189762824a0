import type { EmbeddedTags, XmpStructure } from "./embedded-tags.ts";

/** A named face. Its box is in fractions of the upright picture, from the top left. */
export interface FaceRegion {
  name: string;
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The Metadata Working Group's regions, as Lightroom, digiKam and Picasa write them: a centre and a size. */
function fromMwg(region: XmpStructure): FaceRegion[] {
  const [area] = region.structures("Area");
  const name = region.text("Name");
  if (!area || !name || (region.text("Type") ?? "Face") !== "Face") return [];
  const number = (field: string) => Number(area.text(field));
  const [width, height] = [number("w"), number("h")];
  return [{ name, left: number("x") - width / 2, top: number("y") - height / 2, width, height }];
}

/** Windows Photo Gallery's: a corner and a size. */
function fromMicrosoft(region: XmpStructure): FaceRegion[] {
  const name = region.text("PersonDisplayName");
  const [left = 0, top = 0, width = 0, height = 0] = region.text("Rectangle")?.split(",").map(Number) ?? [];
  return name ? [{ name, left, top, width, height }] : [];
}

/** Regions are given on the pixels as stored. Exif's orientations 5 to 8 swap the axes, and most mirror one or both. */
function upright(face: FaceRegion, orientation: number): FaceRegion {
  const swapped = { ...face, left: face.top, top: face.left, width: face.height, height: face.width };
  const box = orientation >= 5 ? swapped : face;
  return {
    ...box,
    left: [2, 3, 6, 7].includes(orientation) ? 1 - box.left - box.width : box.left,
    top: [3, 4, 7, 8].includes(orientation) ? 1 - box.top - box.height : box.top,
  };
}

export function readFaceRegions(tags: EmbeddedTags, orientation: number): FaceRegion[] {
  const listed = (property: string, list: string) =>
    tags.xmpStructures(property).flatMap((regions) => regions.structures(list));
  const mwg = listed("Regions", "RegionList").flatMap(fromMwg);
  const faces = mwg.length > 0 ? mwg : listed("RegionInfo", "Regions").flatMap(fromMicrosoft);
  return faces
    .filter(({ left, top, width, height }) => width > 0 && height > 0 && left < 1 && top < 1)
    .map((face) => upright(face, orientation));
}
