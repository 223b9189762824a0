import { readFile } from "node:fs/promises";
import sharp from "sharp";

const START_OF_SCAN = 0xda;
const SEQUENTIAL_FRAMES = [0xc0, 0xc1];
const isMetadata = (marker: number) => marker >= 0xe0;

/** The tables and the picture data alone: no metadata, and no stray bytes between segments. */
function stripMetadata(jpeg: Buffer): Buffer {
  const parts = [jpeg.subarray(0, 2)];
  let sequential = false;
  for (let at = jpeg.indexOf(0xff, 2); at !== -1 && at + 4 <= jpeg.length; at = jpeg.indexOf(0xff, at)) {
    const marker = jpeg.readUInt8(at + 1);
    if (marker < 0xc0 || marker === 0xff) {
      at++;
      continue;
    }
    const end = at + 2 + jpeg.readUInt16BE(at + 2);
    if (marker === START_OF_SCAN) {
      // Some phones leave the three bytes that only a progressive scan needs at zero.
      const selection = sequential ? Buffer.from([0, 63, 0]) : jpeg.subarray(end - 3, end);
      return Buffer.concat([...parts, jpeg.subarray(at, end - 3), selection, jpeg.subarray(end)]);
    }
    sequential ||= SEQUENTIAL_FRAMES.includes(marker);
    if (!isMetadata(marker)) parts.push(jpeg.subarray(at, end));
    at = end;
  }
  return jpeg;
}

const onlyPaddedAtEnd = /^(VipsJpeg: Corrupt JPEG data: \d+ extraneous bytes before marker 0xd9\n?)+$/;

/**
 * Whether a JPEG that drew a warning still has all its picture data. The decoder warns alike of harmless quirks
 * and of lost data, which it paints grey, and libvips mixes the messages of files decoded at the same time. So
 * the quirks are taken out, and what remains must decode without a warning.
 */
export async function hasIntactImageData(path: string): Promise<boolean> {
  return sharp(stripMetadata(await readFile(path)), { failOn: "warning", limitInputPixels: false })
    .resize(256, 256, { fit: "fill" })
    .raw()
    .toBuffer()
    .then(
      () => true,
      (error: unknown) => error instanceof Error && onlyPaddedAtEnd.test(error.message),
    );
}
