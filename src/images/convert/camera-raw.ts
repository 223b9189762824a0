// Shows a raw file by the largest picture that the camera or converter put into it. Every maker points to its
// previews in its own way, so they are found by their signature.
import { readFile } from "node:fs/promises";
import sharp, { type Sharp } from "sharp";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { EmbeddedTags } from "../embedded-tags.ts";
import { identifyFile } from "../identify.ts";
import type { Converter } from "./conversion.ts";

interface Preview {
  pixels: number;
  open(): Sharp;
}

const JPEG_START = Buffer.from([0xff, 0xd8, 0xff]);
/** Baseline, extended and progressive. Sensor data are in lossless JPEG, which has another marker. */
const PICTURE_FRAMES = [0xc0, 0xc1, 0xc2];
const START_OF_SCAN = 0xda;
/** More JPEGs of one size than this are the tiles of one picture. */
const MAX_OF_ONE_SIZE = 3;
const RGB = 2;

/** The pixels of the JPEG that starts here; 0 if none does. */
function pixelsOfJpeg(bytes: Buffer, start: number): number {
  for (let at = start + 2; at + 9 <= bytes.length && bytes[at] === 0xff; at += 2 + bytes.readUInt16BE(at + 2)) {
    const marker = bytes.readUInt8(at + 1);
    if (PICTURE_FRAMES.includes(marker)) return bytes.readUInt16BE(at + 5) * bytes.readUInt16BE(at + 7);
    if (marker < 0xc0 || marker === START_OF_SCAN) break;
  }
  return 0;
}

function embeddedJpegs(bytes: Buffer): Preview[] {
  const found: Preview[] = [];
  for (let at = bytes.indexOf(JPEG_START); at !== -1; at = bytes.indexOf(JPEG_START, at + 2)) {
    const jpeg = bytes.subarray(at);
    const pixels = pixelsOfJpeg(bytes, at);
    if (pixels > 0) found.push({ pixels, open: () => sharp(jpeg, { failOn: "error" }) });
  }
  return found.filter(({ pixels }) => found.filter((other) => other.pixels === pixels).length <= MAX_OF_ONE_SIZE);
}

/** Scanners, digital backs and some DNGs have a plain TIFF picture as their first page. */
function firstTiffPage(source: string, tags: EmbeddedTags): Preview[] {
  const number = (name: string) => tags.number("exif", name) ?? 0;
  if (number("PhotometricInterpretation") !== RGB) return [];
  return [{ pixels: number("ImageWidth") * number("ImageLength"), open: () => sharp(source, { failOn: "error" }) }];
}

async function writePreview(image: Sharp, target: string, statedOrientation: number | undefined) {
  const orientation = statedOrientation ?? (await image.metadata()).orientation ?? 1;
  await image.withMetadata({ orientation }).tiff({ compression: "none" }).toFile(target);
}

export const convert: Converter = async (source, target) => {
  const bytes = await readFile(source);
  const tags = await EmbeddedTags.read((await identifyFile(source)).tiffTags ?? Buffer.alloc(0));
  const orientation = tags.number("exif", "Orientation") || undefined;
  const previews = [...embeddedJpegs(bytes), ...firstTiffPage(source, tags)].sort((a, b) => b.pixels - a.pixels);
  for (const preview of previews) {
    const isWritten = await writePreview(preview.open(), target, orientation).then(
      () => true,
      () => false,
    );
    if (isWritten) return {};
  }
  throw new Refusal(problem("raw-without-preview"));
};
