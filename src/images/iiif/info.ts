import { levelsDownTo, type PixelSize, TILE_SIZE } from "../levels.ts";
import { qualities, responseLimits, withinResponseLimits } from "./request.ts";

const CONTEXT = "http://iiif.io/api/image/3/context.json";

export const infoMediaType = `application/ld+json;profile="${CONTEXT}"`;

/** The info.json of an image service whose base URI is `id`. Under a public limit, pass the `limitedSize`. */
export function imageInfo(id: string, image: PixelSize) {
  const levels = levelsDownTo(image, TILE_SIZE);
  return {
    "@context": CONTEXT,
    id: id.replace(/\/$/, ""),
    type: "ImageService3",
    protocol: "http://iiif.io/api/image",
    profile: "level2",
    width: image.width,
    height: image.height,
    ...responseLimits,
    sizes: levels
      .filter(withinResponseLimits)
      .map(({ width, height }) => ({ width, height }))
      .reverse(),
    tiles: [{ width: TILE_SIZE, height: TILE_SIZE, scaleFactors: levels.map(({ factor }) => factor) }],
    extraQualities: qualities.filter((quality) => quality !== "default"),
    extraFeatures: ["mirroring"],
  };
}
