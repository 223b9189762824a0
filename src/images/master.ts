import sharp, { type Metadata, type Sharp } from "sharp";
import { Refusal } from "../model/refusal.ts";
import { cameraRaw, type FileType, fileType, hasPreview, SIGNATURE_LENGTH } from "./file-type.ts";
import { withFile } from "./read-range.ts";
import { readTiffDirectory } from "./tiff-directory.ts";

export const PIXEL_LIMIT = 2_000_000_000;

// libvips caches by file name, so a path that is used again for other content would give the earlier picture.
sharp.cache(false);

/** The type of a file by its content, and for a TIFF container its tags. */
export function identify(path: string): Promise<{ type: FileType; tiffTags?: Buffer }> {
  return withFile(path, async (read, size) => {
    if (size === 0) throw new Refusal("the file is empty");
    const head = await read(0, SIGNATURE_LENGTH);
    const type = fileType(head);
    if (!/^(II|MM)/.test(head.toString("latin1")) || type.format === "unknown") return { type };
    const { condensed, isCameraRaw } = await readTiffDirectory(read);
    return { type: isCameraRaw ? cameraRaw : type, tiffTags: condensed };
  });
}

const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

function damaged(error: unknown, path: string): Refusal {
  const [cause = ""] = messageOf(error).replaceAll(path, "the file").trim().split("\n");
  return new Refusal(`the image is damaged or incomplete and cannot be read (${cause})`);
}

/** Reads no pixels. */
export async function readHeader(path: string): Promise<Metadata> {
  const header = await sharp(path, { limitInputPixels: false, failOn: "error" })
    .metadata()
    .catch((error: unknown) => {
      throw damaged(error, path);
    });
  if (header.width * header.height > PIXEL_LIMIT) {
    const [width, height, limit] = [header.width, header.height, PIXEL_LIMIT].map((n) => n.toLocaleString("en"));
    throw new Refusal(`the image has ${width} × ${height} pixels, more than the limit of ${limit} pixels`);
  }
  return header;
}

function uprightSrgb(path: string, header: Metadata, failOn: "warning" | "error"): Sharp {
  const image = sharp(path, { limitInputPixels: PIXEL_LIMIT, failOn, autoOrient: true }).flatten({
    background: "#ffffff",
  });
  // sharp brings tagged 16-bit RGB into Display P3, and leaves it there unless it is asked for sRGB.
  return header.icc && header.space === "rgb16" ? image.withIccProfile("srgb", { attach: false }) : image;
}

/** The JPEG decoder only warns of these, and paints the lost part grey. */
const lostJpegData = /premature end|bad huffman code|bad arithmetic code|instead of RST/i;
const machineFault = /no space left|out of memory|quota exceeded|permission denied|too many open files|read-only/i;

/** Runs `use` on the first page of a master: upright, 8-bit sRGB, transparency on white. Damage is a Refusal. */
export async function decodeMaster<T>(path: string, use: (image: Sharp, header: Metadata) => Promise<T>): Promise<T> {
  const { type } = await identify(path);
  if (!hasPreview(type)) throw new Refusal(`no preview can be made of a file in this format (${type.format})`);
  const header = await readHeader(path);
  const attempt = (failOn: "warning" | "error") => use(uprightSrgb(path, header, failOn), header);
  try {
    if (type.format !== "jpeg") return await attempt("error");
    return await attempt("warning").catch((error: unknown) => {
      if (lostJpegData.test(messageOf(error))) throw error;
      return attempt("error");
    });
  } catch (error) {
    throw error instanceof Refusal || machineFault.test(messageOf(error)) ? error : damaged(error, path);
  }
}
