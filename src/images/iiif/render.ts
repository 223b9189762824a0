import type { Pyramid } from "../pyramid.ts";
import { fromRaster, toRaster } from "../raster.ts";
import { type ImageParameters, parseImageRequest } from "./request.ts";

export interface RenderedImage {
  mediaType: "image/jpeg" | "image/png";
  bytes: Buffer;
}

/** Answers an image request, or throws an IiifRefusal. A tile that info.json advertises is sent as it is stored. */
export async function renderImage(pyramid: Pyramid, parameters: ImageParameters): Promise<RenderedImage> {
  const { region, size, mirror, rotation, quality, format } = parseImageRequest(parameters, pyramid);
  const turned = mirror || rotation !== 0;
  const inColour = quality === "default" || quality === "color";
  const stored = !turned && inColour && format === "jpg" && (await pyramid.storedTile(region, size));
  if (stored) return { mediaType: "image/jpeg", bytes: stored };

  let image = await pyramid.compose(region, size);
  // Within one pipeline sharp orders resizing, mirroring and rotating by its own rules.
  if (turned) {
    image = fromRaster(await toRaster(image))
      .flop(mirror)
      .rotate(rotation);
  }
  if (quality === "bitonal") image = image.threshold();
  if (!inColour) image = image.toColourspace("b-w");
  return format === "png"
    ? { mediaType: "image/png", bytes: await image.png().toBuffer() }
    : { mediaType: "image/jpeg", bytes: await image.jpeg({ quality: 85 }).toBuffer() };
}
