import { availableParallelism } from "node:os";
import sharp, { type Metadata, type Sharp } from "sharp";
import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import { convertToSrgb } from "./colour.ts";
import { cameraRaw, detectFileType, type FileType, hasPreview, SIGNATURE_LENGTH } from "./file-type.ts";
import { hasIntactImageData } from "./jpeg-integrity.ts";
import { withFile } from "./read-range.ts";
import { readTiffDirectory } from "./tiff-directory.ts";

const PIXEL_LIMIT = 2_000_000_000;

// libvips caches by file name, so a path that is used again for other content would give the earlier picture.
sharp.cache(false);
// On glibc sharp gives each picture one thread, which leaves a core idle while a single master comes in.
sharp.concurrency(Math.min(availableParallelism(), 2));

/** The type of a file by its content, and for a TIFF container its tags. */
export function identifyFile(path: string): Promise<{ type: FileType; tiffTags?: Buffer }> {
  return withFile(path, async (read, size) => {
    if (size === 0) throw new Refusal(problem("image-file-empty"));
    const head = await read(0, SIGNATURE_LENGTH);
    const type = detectFileType(head);
    const hasTiffByteOrderMark = /^(II|MM)/.test(head.toString("latin1"));
    if (!hasTiffByteOrderMark || type.format === "unknown") return { type };
    const { condensed, isCameraRaw } = await readTiffDirectory(read);
    return { type: isCameraRaw ? cameraRaw : type, tiffTags: condensed };
  });
}

const SYSTEM_ERROR = /no space left|out of memory|quota exceeded|permission denied|too many open files|read-only/i;

/** The decoder's own words stay in `cause`: libvips has one error buffer, so they may be about another file. */
function toDecodeError(cause: unknown): Error {
  if (cause instanceof Error && SYSTEM_ERROR.test(cause.message)) return cause;
  return new Refusal(problem("image-undecodable"), { cause });
}

/**
 * `readHeader` applies our own pixel limit. Scanners write a TIFF as one strip, which the decoder refuses unless
 * `unlimited`.
 */
const decoderOptions = (format: string) => ({ limitInputPixels: false, unlimited: format === "tiff" });

/** Reads no pixels. */
export async function readHeader(path: string, { format }: FileType): Promise<Metadata> {
  const header = await sharp(path, { ...decoderOptions(format), failOn: "error" })
    .metadata()
    .catch((error: unknown) => {
      throw toDecodeError(error);
    });
  const { width, height } = header;
  if (width * height > PIXEL_LIMIT)
    throw new Refusal(problem("image-too-many-pixels", { width, height, limit: PIXEL_LIMIT }));
  return header;
}

async function uprightSrgb(path: string, header: Metadata, failOn: "warning" | "error"): Promise<Sharp> {
  // Rotating an image that is read sequentially copies it into memory. With random access, libvips uses the disk for a
  // large one.
  const sequentialRead = (header.orientation ?? 1) <= 2;
  const open = () => sharp(path, { ...decoderOptions(header.format), failOn, sequentialRead });
  return (await convertToSrgb(open, header)).autoOrient();
}

/** Runs `use` on the first page of a master: upright, 8-bit sRGB, transparency on white. Damage is a Refusal. */
export async function decodeMaster<T>(path: string, use: (image: Sharp, header: Metadata) => Promise<T>): Promise<T> {
  const { type } = await identifyFile(path);
  if (!hasPreview(type)) throw new Refusal(problem("image-format-without-preview", { format: type.format }));
  const header = await readHeader(path, type);
  const attempt = async (failOn: "warning" | "error") => use(await uprightSrgb(path, header, failOn), header);
  try {
    if (type.format !== "jpeg") return await attempt("error");
    // For a JPEG, lost picture data is only a warning, and so are harmless quirks.
    return await attempt("warning").catch(async (error: unknown) => {
      if (!(await hasIntactImageData(path))) throw error;
      return attempt("error");
    });
  } catch (error) {
    throw toDecodeError(error);
  }
}
