import type { Sharp } from "sharp";
import { type Adjustments, adjustedSize } from "../model/adjustments/geometry.ts";
import { adjustedPixels, measureToneCurves } from "./adjust.ts";
import { levelAt, type PixelBox, type PixelSize, reducedSize } from "./levels.ts";
import { decodeMaster, type Master } from "./master.ts";
import type { Pyramid } from "./pyramid.ts";
import { fromRaster, toRaster } from "./raster.ts";
import { type Credit, xmpPacket } from "./xmp.ts";

/** The longest side that the JPEG encoder takes. */
const MAX_JPEG_SIDE = 65_500;
/** XMP must fit one JPEG segment of 64 kB, whose length has 16 bits. */
const MAX_XMP_BYTES = 60_000;
const APP0 = 0xffe0;
const APP1 = 0xffe1;
const MAX_COMPOSED_PIXELS = 80_000_000;

/** Halves the length allowed to each text until the packet fits. */
function xmpPacketWithinLimit(credit: Credit, maxTextLength = MAX_XMP_BYTES): string {
  const xmp = xmpPacket(credit, maxTextLength);
  return Buffer.byteLength(xmp) <= MAX_XMP_BYTES || maxTextLength < 2
    ? xmp
    : xmpPacketWithinLimit(credit, maxTextLength >> 1);
}

/** Puts the credit, as XMP, into a JPEG that has no metadata. */
export function withCredit(jpeg: Buffer, credit: Credit): Buffer {
  const content = Buffer.from(`http://ns.adobe.com/xap/1.0/\0${xmpPacketWithinLimit(credit)}`);
  const header = Buffer.alloc(4);
  header.writeUInt16BE(APP1, 0);
  header.writeUInt16BE(content.length + 2, 2);
  // A JFIF segment must stay the first.
  const at = jpeg.readUInt16BE(2) === APP0 ? 4 + jpeg.readUInt16BE(4) : 2;
  return Buffer.concat([jpeg.subarray(0, at), header, content, jpeg.subarray(at)]);
}

/** Optimised coding would hold the whole picture in memory. */
const encode = (image: Sharp) => image.jpeg({ quality: 90, optimiseCoding: false }).toBuffer();

/** A master as an upright sRGB JPEG within `longSide`, without metadata. */
export function downloadFromMaster(master: Master, longSide = MAX_JPEG_SIDE): Promise<Buffer> {
  const side = Math.min(longSide, MAX_JPEG_SIDE);
  return decodeMaster(master, (image) => encode(image.resize(side, side, { fit: "inside", withoutEnlargement: true })));
}

/** A picture that is put together in memory has its size capped. */
function composedScale({ width, height }: PixelSize, longSide: number): number {
  const side = Math.min(longSide, MAX_JPEG_SIDE);
  return Math.min(1, side / Math.max(width, height), Math.sqrt(MAX_COMPOSED_PIXELS / (width * height)));
}

/** As `downloadFromMaster`, with adjustments. `tiles` are the scan's own, and give the tones that its previews have. */
export async function adjustedDownload(master: Master, tiles: Pyramid, adjustments: Adjustments, longSide: number) {
  const { width, height } = tiles;
  const fullSize = adjustedSize({ width, height, adjustments });
  const scale = composedScale(fullSize, longSide);
  const pixels = (box: PixelBox, factor: number) => {
    const level = levelAt(tiles, factor);
    return decodeMaster(master, (image) =>
      toRaster(image.resize(level.width, level.height, { fit: "fill" }).extract(box)),
    );
  };
  const curves = await measureToneCurves(tiles, adjustments);
  const whole = { left: 0, top: 0, ...reducedSize(fullSize, scale) };
  return encode(fromRaster(await adjustedPixels({ width, height, pixels }, { adjustments, curves }, whole, 1 / scale)));
}

/** The fallback for a master in cold storage. Tiles are already compressed. */
export const downloadFromTiles = async (pyramid: Pyramid, longSide: number): Promise<Buffer> =>
  encode(await pyramid.composeWhole(composedScale(pyramid, longSide)));
