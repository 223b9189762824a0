import { readPsdSections, resourceIds } from "./convert/psd-sections.ts";
import type { ReadRange } from "./read-range.ts";

const MAX_BYTES = 8 << 20;

interface ChunkLayout {
  start: number;
  /** A chunk's name and whole length, from its first eight bytes. */
  chunk(head: Buffer): { name: string; length: number };
}

const layouts: Record<string, ChunkLayout> = {
  png: { start: 8, chunk: (head) => ({ name: head.toString("latin1", 4), length: 12 + head.readUInt32BE(0) }) },
  webp: {
    start: 12,
    chunk: (head) => ({ name: head.toString("latin1", 0, 4), length: 8 + 2 * Math.ceil(head.readUInt32LE(4) / 2) }),
  },
};
const pixelChunks = ["IDAT", "fdAT", "VP8 ", "VP8L", "ALPH", "ANMF"];

/** The part of a file that holds its metadata: its head, or in PNG and WebP the chunks on both sides of the pixels. */
async function readMetadataBytes(format: string, read: ReadRange, size: number): Promise<Buffer> {
  const layout = layouts[format];
  if (!layout || size <= MAX_BYTES) return read(0, MAX_BYTES);
  const parts = [await read(0, layout.start)];
  let remaining = MAX_BYTES;
  for (let at = layout.start; at + 8 <= size; ) {
    const { name, length } = layout.chunk(await read(at, 8));
    if (!/^[\w ]{4}$/.test(name)) break;
    if (!pixelChunks.includes(name) && length <= remaining) {
      parts.push(await read(at, length));
      remaining -= length;
    }
    at += length;
  }
  return Buffer.concat(parts);
}

function findXmpPacket(bytes: Buffer): Buffer | undefined {
  const closingTag = "</x:xmpmeta>";
  const start = bytes.indexOf("<x:xmpmeta");
  const end = start === -1 ? -1 : bytes.indexOf(closingTag, start);
  return end === -1 ? undefined : bytes.subarray(start, end + closingTag.length);
}

/** `bytes` are for ExifReader. `xmp` is given for the formats that it does not know. */
export async function readMetadata(
  format: string,
  read: ReadRange,
  size: number,
): Promise<{ bytes: Buffer; xmp?: Buffer }> {
  if (format === "psd") {
    const resources = (await readPsdSections(read).catch(() => undefined))?.resources;
    return { bytes: resources?.get(resourceIds.exif) ?? Buffer.alloc(0), xmp: resources?.get(resourceIds.xmp) };
  }
  const bytes = await readMetadataBytes(format, read, size);
  if (format !== "jpeg 2000") return { bytes };
  return { bytes, xmp: findXmpPacket(bytes) ?? findXmpPacket(await read(Math.max(0, size - MAX_BYTES), MAX_BYTES)) };
}
