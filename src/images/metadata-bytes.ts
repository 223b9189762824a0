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
export async function readMetadataBytes(format: string, read: ReadRange, size: number): Promise<Buffer> {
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
