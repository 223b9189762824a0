import sharp, { type Sharp } from "sharp";
import { decodeMaster, type Master } from "./master.ts";
import type { Pyramid } from "./pyramid.ts";
import { fromRaster, type Raster, toRaster } from "./raster.ts";

/** The long side in pixels. A smaller picture is never enlarged. */
export const displaySizes = { thumbnail: 640, preview: 1600 } as const;

export interface DisplayImages {
  /** The average colour, "#rrggbb". */
  colour: string;
  /** JPEG, upright, sRGB, without metadata. */
  images: Record<keyof typeof displaySizes, Buffer>;
}

const fitWithin = (image: Sharp, side: number) => image.resize(side, side, { fit: "inside", withoutEnlargement: true });

function averageColour({ data, channels }: Raster): string {
  const mean = (channel: number) => {
    let sum = 0;
    for (let at = channel; at < data.length; at += channels) sum += data[at] ?? 0;
    return Math.round((sum * channels) / data.length);
  };
  return `#${Buffer.from([0, 1, 2].map(mean)).toString("hex")}`;
}

/** Display images from pixels that are already upright, sRGB and of the preview's size. */
export async function displayImagesOf(image: Sharp): Promise<DisplayImages> {
  const large = await toRaster(image);
  const small = await toRaster(fitWithin(fromRaster(large), displaySizes.thumbnail));
  const [preview, thumbnail] = await Promise.all([
    fromRaster(large).jpeg({ quality: 85 }).toBuffer(),
    fromRaster(small).jpeg({ quality: 80 }).toBuffer(),
  ]);
  return { colour: averageColour(small), images: { thumbnail, preview } };
}

/** One display image of a picture that has no stored ones. */
export async function displayImageOf(pyramid: Pyramid, longSide: number): Promise<Buffer> {
  const image = await pyramid.composeWhole(longSide / Math.max(pyramid.width, pyramid.height));
  return image.jpeg({ quality: 85 }).toBuffer();
}

/** A display image within a smaller long side. */
export const resizeJpeg = (jpeg: Buffer, longSide: number): Promise<Buffer> =>
  fitWithin(sharp(jpeg), longSide).jpeg({ quality: 85 }).toBuffer();

/** The pixels of a display image, within a smaller long side. */
export const rasterWithin = (jpeg: Buffer, longSide: number): Promise<Raster> =>
  toRaster(fitWithin(sharp(jpeg), longSide));

/** Decodes a master once. A truncated or corrupt file is a Refusal. */
export const makeDisplayImages = (master: Master): Promise<DisplayImages> =>
  decodeMaster(master, (image) => displayImagesOf(fitWithin(image, displaySizes.preview)));
