// Writes decoded rows to disk as they come, so that no converter has to hand a whole picture to sharp.
import { open } from "node:fs/promises";
import type { PixelSize } from "../levels.ts";

const layouts = {
  grey: { photometric: 1, channels: 1 },
  rgb: { photometric: 2, channels: 3 },
  cmyk: { photometric: 5, channels: 4 },
  lab: { photometric: 8, channels: 3 },
};

export type ColourModel = keyof typeof layouts;

export const channelsOf = (model: ColourModel) => layouts[model].channels;

export interface TiffLayout extends PixelSize {
  model: ColourModel;
  profile?: Buffer;
}

const UNTYPED_BYTES = 7;
const LONG_8 = 16;
const SHORT = 3;
const LONG = 4;
const HEADER_LENGTH = 16;
const ENTRY_LENGTH = 20;
const DIRECTORY_SPACE = 256;

/** A BigTIFF's header and only directory, followed by the profile. The pixels come after these, as one strip. */
function headOf({ width, height, model, profile = Buffer.alloc(0) }: TiffLayout): Buffer {
  const { photometric, channels } = layouts[model];
  const entries = [
    { tag: 256, type: LONG, value: width },
    { tag: 257, type: LONG, value: height },
    { tag: 258, type: SHORT, value: 8 },
    { tag: 262, type: SHORT, value: photometric },
    { tag: 273, type: LONG_8, value: DIRECTORY_SPACE + profile.length },
    { tag: 277, type: SHORT, value: channels },
    { tag: 279, type: LONG_8, value: width * height * channels },
    ...(profile.length > 0 ? [{ tag: 34675, type: UNTYPED_BYTES, value: DIRECTORY_SPACE }] : []),
  ];
  const head = Buffer.alloc(DIRECTORY_SPACE);
  head.write("49492b0008000000", "hex");
  head.writeUInt32LE(HEADER_LENGTH, 8);
  head.writeUInt32LE(entries.length, HEADER_LENGTH);
  entries.forEach(({ tag, type, value }, index) => {
    const at = HEADER_LENGTH + 8 + index * ENTRY_LENGTH;
    head.writeUInt16LE(tag, at);
    head.writeUInt16LE(type, at + 2);
    head.writeUInt32LE(type === UNTYPED_BYTES ? profile.length : 1, at + 4);
    head.writeBigUInt64LE(BigInt(value), at + 12);
  });
  return Buffer.concat([head, profile]);
}

/** `bands` are whole rows of interleaved 8-bit samples, from the top. */
export async function writeTiff(
  path: string,
  layout: TiffLayout,
  bands: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): Promise<void> {
  const file = await open(path, "w");
  try {
    await file.writeFile(headOf(layout));
    for await (const band of bands) await file.writeFile(band);
  } finally {
    await file.close();
  }
}

/** Lays RGBA pixels on white, and keeps their first `channels` channels. */
export function onWhite(rgba: Uint8Array | Uint8ClampedArray, channels: number): Uint8Array {
  const flat = new Uint8Array((rgba.length / 4) * channels);
  for (let from = 0, to = 0; from < rgba.length; from += 4) {
    const opacity = (rgba[from + 3] ?? 0) / 255;
    for (let channel = 0; channel < channels; channel++)
      flat[to++] = 255 - (255 - (rgba[from + channel] ?? 0)) * opacity;
  }
  return flat;
}
