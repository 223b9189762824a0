import type { Problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import { type CaptureInfo, readCaptureInfo } from "./capture.ts";
import { type EmbeddedDescription, readEmbeddedDescription } from "./embedded-description.ts";
import { EmbeddedTags } from "./embedded-tags.ts";
import { isEverydayFormat } from "./file-type.ts";
import { type IdentifiedFile, identifyFile } from "./identify.ts";
import { type OpenMaster, withMaster } from "./master.ts";
import { readMetadata } from "./metadata-bytes.ts";
import { type PixelInfo, readPixelInfo } from "./pixels.ts";
import { withFile } from "./read-range.ts";
import { readSidecar } from "./sidecar.ts";

export interface ImageInspection {
  mediaType: string;
  /** From the content: "tiff", "jpeg", "png", "webp", "gif", "psd", "jpeg 2000", "pdf", "raw" … or "unknown". */
  format: string;
  /** Absent for a file that is kept without a preview. */
  pixels?: PixelInfo;
  /** Why there are no pixels. */
  noPreview?: Problem;
  capture: CaptureInfo;
  described: EmbeddedDescription;
}

/** These decoders turn the pixels upright themselves, so only the Exif tag still says how they are stored. */
const DECODED_UPRIGHT = ["heif", "avif"];

async function describe(path: string, { type, tiffTags }: IdentifiedFile, master?: OpenMaster) {
  const { bytes, xmp } = tiffTags
    ? { bytes: tiffTags, xmp: undefined }
    : await withFile(path, (read, size) => readMetadata(type.format, read, size));
  const tags = await EmbeddedTags.read(
    bytes,
    master?.conversion ? xmp : (master?.header.xmp ?? xmp),
    await readSidecar(path),
  );
  const orientation = DECODED_UPRIGHT.includes(type.format)
    ? tags.number("exif", "Orientation")
    : master?.header.orientation;
  return {
    ...type,
    ...(master && { pixels: readPixelInfo(master, tags) }),
    capture: readCaptureInfo(tags),
    described: readEmbeddedDescription(tags, orientation),
  };
}

/**
 * Runs `use` with what a page of a file is and holds, and with its picture. A damaged file of an everyday format is a
 * Refusal. Other formats have variants that we cannot decode, so there `use` is run again, without a picture.
 */
export async function withInspectedPage<T>(
  path: string,
  page: number,
  use: (inspection: ImageInspection, master?: OpenMaster) => Promise<T>,
): Promise<T> {
  const file = await identifyFile(path, page);
  try {
    return await withMaster(path, page, async (master) => use(await describe(path, file, master), master));
  } catch (error) {
    if (!(error instanceof Refusal) || (isEverydayFormat(file.type) && page === 1)) throw error;
    return use({ ...(await describe(path, file)), noPreview: error.problem });
  }
}

/** Says what a file is and what its metadata hold. Of the formats that sharp reads, no pixels are decoded. */
export const inspectImage = (path: string): Promise<ImageInspection> =>
  withInspectedPage(path, 1, async (inspection) => inspection);
