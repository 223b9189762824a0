import type { Pyramid } from "../pyramid.ts";
import { fromRaster, toRaster } from "../raster.ts";
import { type ImageParameters, type ImageRequest, parseImageRequest } from "./request.ts";

export interface RenderedImage {
  mediaType: "image/jpeg" | "image/png";
  bytes: Buffer;
}

const isRotatedOrMirrored = ({ mirror, rotation }: ImageRequest) => mirror || rotation !== 0;
const isInColour = ({ quality }: ImageRequest) => quality === "default" || quality === "color";

/**
 * Answers an image request, or throws an IiifRefusal. A tile that info.json advertises is sent as it is stored; any
 * other reply is rendered through `limitConcurrency`.
 */
export async function renderImage(
  pyramid: Pyramid,
  parameters: ImageParameters,
  limitConcurrency = (work: () => Promise<RenderedImage>) => work(),
): Promise<RenderedImage> {
  const request = parseImageRequest(parameters, pyramid);
  const isPlain = !isRotatedOrMirrored(request) && isInColour(request) && request.format === "jpg";
  const stored = isPlain && (await pyramid.storedTile(request.region, request.size));
  return stored
    ? { mediaType: "image/jpeg", bytes: stored }
    : limitConcurrency(() => renderFromTiles(pyramid, request));
}

async function renderFromTiles(pyramid: Pyramid, request: ImageRequest): Promise<RenderedImage> {
  const { region, size, mirror, rotation, quality, format } = request;
  let image = await pyramid.compose(region, size);
  // Within one pipeline sharp orders resizing, mirroring and rotating by its own rules.
  if (isRotatedOrMirrored(request)) {
    image = fromRaster(await toRaster(image))
      .flop(mirror)
      .rotate(rotation);
  }
  if (quality === "bitonal") image = image.threshold();
  if (!isInColour(request)) image = image.toColourspace("b-w");
  return format === "png"
    ? { mediaType: "image/png", bytes: await image.png().toBuffer() }
    : { mediaType: "image/jpeg", bytes: await image.jpeg({ quality: 85 }).toBuffer() };
}
