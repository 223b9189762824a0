import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import { cameraRaw, detectFileType, type FileType, SIGNATURE_LENGTH } from "./file-type.ts";
import { type ReadRange, withFile } from "./read-range.ts";
import { readTiffDirectory, readTiffPages, type TiffPage } from "./tiff-directory.ts";

export interface IdentifiedFile {
  type: FileType;
  /** The tags of a TIFF container, as a TIFF without pixels. */
  tiffTags?: Buffer;
  /** The pages of a TIFF. */
  tiffPages?: TiffPage[];
}

const HEAD_LENGTH = 4096;

/** A CR3 keeps a TIFF's tags in a box, and a RAF has them in the JPEG at its start. */
async function wrappedRawTags(read: ReadRange): Promise<Buffer | undefined> {
  const head = await read(0, HEAD_LENGTH);
  const [start] = ["CMT1", "Exif\0\0"]
    .filter((mark) => head.includes(mark))
    .map((mark) => head.indexOf(mark) + mark.length);
  if (start === undefined) return undefined;
  return (await readTiffDirectory((offset, length) => read(start + offset, length))).condensed;
}

/** The type of a file by its content. `page` counts from 1, and says whose tags are wanted. */
export function identifyFile(path: string, page = 1): Promise<IdentifiedFile> {
  return withFile(path, async (read, size) => {
    if (size === 0) throw new Refusal(problem("image-file-empty"));
    const head = await read(0, SIGNATURE_LENGTH);
    const type = detectFileType(head);
    const hasTiffByteOrderMark = /^(II|MM)/.test(head.toString("latin1"));
    if (!hasTiffByteOrderMark && type === cameraRaw) return { type, tiffTags: await wrappedRawTags(read) };
    if (!hasTiffByteOrderMark || type.format === "unknown") return { type };
    const { condensed, isCameraRaw } = await readTiffDirectory(read);
    if (isCameraRaw || type === cameraRaw) return { type: cameraRaw, tiffTags: condensed };
    const tiffPages = await readTiffPages(read);
    const wanted = tiffPages[page - 1];
    const tiffTags = wanted?.directory ? (await readTiffDirectory(read, wanted.offset)).condensed : condensed;
    return { type, tiffTags, tiffPages };
  });
}
