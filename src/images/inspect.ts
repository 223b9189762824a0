import { type CaptureInfo, readCaptureInfo } from "./capture.ts";
import { type EmbeddedDescription, readEmbeddedDescription } from "./embedded-description.ts";
import { EmbeddedTags } from "./embedded-tags.ts";
import { hasPreview } from "./file-type.ts";
import { identifyFile, readHeader } from "./master.ts";
import { readMetadataBytes } from "./metadata-bytes.ts";
import { type PixelInfo, readPixelInfo } from "./pixels.ts";
import { withFile } from "./read-range.ts";

export interface ImageInspection {
  mediaType: string;
  /** From the content: "tiff", "jpeg", "png", "webp", "gif", "psd", "jpeg 2000", "pdf", "raw" … or "unknown". */
  format: string;
  /** Absent for a file that is kept without a preview. */
  pixels?: PixelInfo;
  capture: CaptureInfo;
  described: EmbeddedDescription;
}

/** Says what a file is and what its metadata hold, without decoding pixels or reading a large file whole. */
export async function inspectImage(path: string): Promise<ImageInspection> {
  const { type, tiffTags } = await identifyFile(path);
  const header = hasPreview(type) ? await readHeader(path, type) : undefined;
  const bytes = tiffTags ?? (await withFile(path, (read, size) => readMetadataBytes(type.format, read, size)));
  const tags = await EmbeddedTags.read(bytes, header?.xmp);
  return {
    ...type,
    ...(header && { pixels: readPixelInfo(header, tags) }),
    capture: readCaptureInfo(tags),
    described: readEmbeddedDescription(tags),
  };
}
