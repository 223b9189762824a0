import { type Capture, capture } from "./capture.ts";
import { type Described, described } from "./described.ts";
import { EmbeddedTags } from "./embedded-tags.ts";
import { hasPreview } from "./file-type.ts";
import { identify, readHeader } from "./master.ts";
import { metadataBytes } from "./metadata-bytes.ts";
import { type Pixels, pixels } from "./pixels.ts";
import { withFile } from "./read-range.ts";

export interface Inspection {
  mediaType: string;
  /** From the content: "tiff", "jpeg", "png", "webp", "gif", "psd", "jpeg 2000", "pdf", "raw" … or "unknown". */
  format: string;
  /** Absent for a file that is kept without a preview. */
  pixels?: Pixels;
  capture: Capture;
  described: Described;
}

/** Says what a file is and what its metadata hold, without decoding pixels or reading a large file whole. */
export async function inspect(path: string): Promise<Inspection> {
  const { type, tiffTags } = await identify(path);
  const header = hasPreview(type) ? await readHeader(path, type) : undefined;
  const bytes = tiffTags ?? (await withFile(path, (read, size) => metadataBytes(type.format, read, size)));
  const tags = await EmbeddedTags.read(bytes, header?.xmp);
  return {
    ...type,
    ...(header && { pixels: pixels(header, tags) }),
    capture: capture(tags),
    described: described(tags),
  };
}
