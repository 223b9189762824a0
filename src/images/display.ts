import sharp, { type Sharp } from "sharp";
import { type DisplaySize, displaySizes } from "../model/picture-sizes.ts";
import { decodeMaster, type Master } from "./master.ts";
import type { Pyramid } from "./pyramid.ts";
import { fromRaster, type Raster, toRaster } from "./raster.ts";

interface DisplayImages {
  /** The average colour, "#rrggbb". */
  colour: string;
  /** JPEG, upright, sRGB, without metadata. */
  images: Record<DisplaySize, Buffer>;
}

const JPEG_QUALITY = { thumbnail: 80, preview: 85 };
/** A greater effort takes twice the time, and saves three bytes in a hundred. */
const WEBP_OPTIONS = { quality: 78, effort: 2 };

const fitWithin = (image: Sharp, side: number) => image.resize(side, side, { fit: "inside", withoutEnlargement: true });

export function averageColour({ data, channels }: Raster): string {
  const mean = (channel: number) => {
    let sum = 0;
    for (let at = channel; at < data.length; at += channels) sum += data[at] ?? 0;
    return Math.round((sum * channels) / data.length);
  };
  return `#${Buffer.from([0, 1, 2].map(mean)).toString("hex")}`;
}

/** Display images from pixels that are already upright, sRGB and of the preview's size. */
async function thumbnailAndPreviewOf(image: Sharp): Promise<DisplayImages> {
  const large = await toRaster(image);
  const small = await toRaster(fitWithin(fromRaster(large), displaySizes.thumbnail));
  const [preview, thumbnail] = await Promise.all([
    fromRaster(large).jpeg({ quality: JPEG_QUALITY.preview }).toBuffer(),
    fromRaster(small).jpeg({ quality: JPEG_QUALITY.thumbnail }).toBuffer(),
  ]);
  return { colour: averageColour(small), images: { thumbnail, preview } };
}

/** A JPEG by its name, or a WebP by its long side. */
export type DisplayVariant = DisplaySize | number;

export const longSideOf = (variant: DisplayVariant) => (typeof variant === "number" ? variant : displaySizes[variant]);

export async function displayImageOf(pyramid: Pyramid, variant: DisplayVariant): Promise<Buffer> {
  const image = await pyramid.composeWhole(longSideOf(variant) / Math.max(pyramid.width, pyramid.height));
  if (typeof variant === "number") return image.webp(WEBP_OPTIONS).toBuffer();
  return image.jpeg({ quality: JPEG_QUALITY[variant] }).toBuffer();
}

/** A display image within a smaller long side. */
export const resizeJpeg = (jpeg: Buffer, longSide: number): Promise<Buffer> =>
  fitWithin(sharp(jpeg), longSide).jpeg({ quality: JPEG_QUALITY.preview }).toBuffer();

/** The pixels of a display image, within a smaller long side. */
export const rasterWithin = (jpeg: Buffer, longSide: number): Promise<Raster> =>
  toRaster(fitWithin(sharp(jpeg), longSide));

/** Decodes a master once. A truncated or corrupt file is a Refusal. */
export const makeDisplayImages = (master: Master): Promise<DisplayImages> =>
  decodeMaster(master, (image) => thumbnailAndPreviewOf(fitWithin(image, displaySizes.preview)));
