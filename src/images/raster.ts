import sharp, { type Sharp } from "sharp";
import { frameOf, type Rectangle } from "../model/adjustments/geometry.ts";

/** Decoded 8-bit pixels. */
export interface Raster {
  data: Buffer;
  width: number;
  height: number;
  channels: 1 | 2 | 3 | 4;
}

export async function toRaster(image: Sharp): Promise<Raster> {
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height, channels: info.channels };
}

export const fromRaster = ({ data, width, height, channels }: Raster): Sharp =>
  sharp(data, { raw: { width, height, channels }, limitInputPixels: false });

/** The pixels within a rectangle that is given in fractions. */
export function cropRaster(raster: Raster, crop: Rectangle): Raster {
  const { data, channels } = raster;
  const { centre, width, height } = frameOf({ ...raster, adjustments: { crop } });
  const [left, top] = [centre.x - width / 2, centre.y - height / 2];
  const rows = Array.from({ length: height }, (_, row) => {
    const start = ((top + row) * raster.width + left) * channels;
    return data.subarray(start, start + width * channels);
  });
  return { data: Buffer.concat(rows), width, height, channels };
}
