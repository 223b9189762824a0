import { readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect } from "vitest";
import { deriveFromMaster } from "../../src/images/derivatives.ts";
import { displayImageOf } from "../../src/images/display.ts";
import { openPyramid } from "../../src/images/pyramid.ts";
import { file, scratch } from "../support/scratch.ts";

export const [red, green, blue, yellow] = [
  [200, 40, 40],
  [40, 160, 60],
  [40, 60, 200],
  [230, 210, 60],
];

export const solid = ([r, g, b, alpha], width = 64, height = 48) =>
  sharp({ create: { width, height, channels: alpha === undefined ? 3 : 4, background: { r, g, b, alpha } } });

export function painted(width, height, colourAt) {
  const data = Buffer.alloc(width * height * 3);
  for (let n = 0; n < width * height; n++) data.set(colourAt(n % width, Math.floor(n / width)), n * 3);
  return sharp(data, { raw: { width, height, channels: 3 } });
}

/** Red and green above, blue and yellow below. */
export const quarters = (width, height) =>
  painted(width, height, (x, y) => [red, green, blue, yellow][(y < height / 2 ? 0 : 2) + (x < width / 2 ? 0 : 1)]);

/** Soft random shapes, the same for the same seed. */
export function scene(seed, width = 400, height = 300, grain = 16) {
  let state = seed * 7919;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return state % 256;
  };
  return painted(grain, grain, () => [next(), next(), next()]).resize(width, height, { fit: "fill" });
}

export const saved = async (image, name = "scan") => file(name, await image.toBuffer());

export async function derived(path) {
  const container = join(scratch(), "tiles");
  const derivatives = await deriveFromMaster(path, container);
  const bytes = readFileSync(container);
  const reads = [];
  const pyramid = await openPyramid(async (offset, length) => {
    reads.push(length);
    return bytes.subarray(offset, offset + length);
  });
  const readsOfIndex = reads.length;
  const images = {
    thumbnail: await displayImageOf(pyramid, "thumbnail"),
    preview: await displayImageOf(pyramid, "preview"),
  };
  reads.length = readsOfIndex;
  return { ...derivatives, images, bytes, reads, pyramid };
}

/** Compares the middles of a picture's four quarters, in reading order, with the given colours. */
export async function expectQuarters(bytes, colours, tolerance = 6) {
  const { data, info } = await sharp(bytes, { ignoreIcc: true }).raw().toBuffer({ resolveWithObject: true });
  colours.forEach((colour, n) => {
    const x = Math.floor(info.width * (n % 2 ? 0.75 : 0.25));
    const y = Math.floor(info.height * (n > 1 ? 0.75 : 0.25));
    const found = [...data.subarray((y * info.width + x) * info.channels).subarray(0, 3)];
    const error = Math.max(...found.map((value, channel) => Math.abs(value - colour[channel])));
    expect(error, `quarter ${n} is ${found}, not ${colour}`).toBeLessThanOrEqual(tolerance);
  });
}

export async function sizeOf(bytes) {
  const { width, height } = await sharp(bytes).metadata();
  return [width, height];
}
