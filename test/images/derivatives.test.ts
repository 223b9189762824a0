import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { deriveFromMaster } from "../../src/images/derivatives.ts";
import { makeDisplayImages } from "../../src/images/display.ts";
import { inspectImage } from "../../src/images/inspect.ts";
import { readJpegQuality } from "../../src/images/jpeg-quality.ts";
import { openPyramid } from "../../src/images/pyramid.ts";
import { Refusal } from "../../src/problems/refusal.ts";
import { describeNeeding, shared } from "../support/needs.ts";
import { file, scratch } from "../support/scratch.ts";
import { adobeRgbProfile, linearGreyProfile, sixteenBit, tiff } from "./handmade.ts";
import {
  blue,
  derived,
  expectQuarters,
  green,
  quarters,
  red,
  saved,
  scene,
  sizeOf,
  solid,
  yellow,
} from "./pictures.ts";

/** The thumbnail by both routes, and the top tile. */
async function views(path) {
  const { images, pyramid } = await derived(path);
  const whole = { left: 0, top: 0, width: pyramid.width, height: pyramid.height };
  return [(await makeDisplayImages(path)).images.thumbnail, images.thumbnail, await pyramid.storedTile(whole, whole)];
}

const upright = {
  1: [red, green, blue, yellow],
  2: [green, red, yellow, blue],
  3: [yellow, blue, green, red],
  4: [blue, yellow, red, green],
  5: [red, blue, green, yellow],
  6: [blue, red, yellow, green],
  7: [yellow, green, blue, red],
  8: [green, yellow, red, blue],
};

describe.each(["jpeg", "tiff"])("a turned %s", (format) => {
  test.each([1, 2, 3, 4, 5, 6, 7, 8])("orientation %i gives upright thumbnails and tiles", async (orientation) => {
    const path = await saved(quarters(120, 80).withMetadata({ orientation }).toFormat(format));
    const before = readFileSync(path);
    const [width, height] = orientation > 4 ? [80, 120] : [120, 80];
    expect((await inspectImage(path)).pixels).toMatchObject({ width, height });
    for (const view of await views(path)) {
      expect(await sizeOf(view)).toEqual([width, height]);
      await expectQuarters(view, upright[orientation]);
    }
    expect(readFileSync(path).equals(before)).toBe(true);
  });
});

function flat(bits, samples, tags = {}) {
  const values = Array(64).fill(samples).flat();
  const pixels = bits === 8 ? Buffer.from(values) : sixteenBit(values);
  return tiff({ width: 8, height: 8, bits, channels: samples.length, pixels, tags });
}
const adobe = { 34675: adobeRgbProfile };
const linearGrey = { 34675: linearGreyProfile };

test.each([
  ["8-bit grey", flat(8, [100]), "grayscale", [100, 100, 100]],
  ["16-bit grey", flat(16, [25_700]), "grayscale", [100, 100, 100]],
  ["8-bit grey with a profile", flat(8, [55], linearGrey), "grayscale", [128, 128, 128]],
  ["16-bit grey with a profile", flat(16, [14_135], linearGrey), "grayscale", [128, 128, 128]],
  ["12-bit samples in 16 bits", flat(16, [2048]), "grayscale", [128, 128, 128]],
  ["16-bit RGB", flat(16, [51_400, 10_280, 10_280]), "RGB 16 bit", red],
  ["8-bit Adobe RGB", flat(8, [172, 44, 44], adobe), "RGB 8 bit", red],
  ["16-bit Adobe RGB", flat(16, [44_204, 11_308, 11_308], adobe), "RGB 16 bit", red],
  ["8-bit Lab", flat(8, [113, 61, 41], { 262: 8 }), "Lab 8 bit", red],
])("a TIFF in %s gives sRGB derivatives", async (_, bytes, wording, colour) => {
  const path = file("scan.tif", bytes);
  expect((await inspectImage(path)).pixels.colour).toBe(wording);
  for (const view of await views(path)) await expectQuarters(view, [colour], 3);
});

test("a CMYK TIFF gives sRGB derivatives", async () => {
  const brick = [160, 100, 80];
  const path = await saved(solid(brick).withIccProfile("cmyk").tiff({ compression: "lzw" }));
  expect((await inspectImage(path)).pixels.colour).toBe("CMYK 8 bit");
  // The way into press colours and back is not exact.
  for (const view of await views(path)) await expectQuarters(view, [brick], 16);
});

test("transparency is shown on white", async () => {
  for (const view of await views(await saved(solid([0, 0, 0, 0]).png()))) await expectQuarters(view, [[255, 255, 255]]);
});

test("display images keep their shape and carry no metadata", async () => {
  const path = await saved(
    solid(blue, 2000, 1000)
      .withExif({ IFD0: { Artist: "x" } })
      .withIccProfile("p3")
      .jpeg(),
  );
  for (const { images } of [await makeDisplayImages(path), await derived(path)]) {
    expect(await sizeOf(images.thumbnail)).toEqual([640, 320]);
    const { width, height, exif, icc, xmp } = await sharp(images.preview).metadata();
    expect([width, height, exif, icc, xmp]).toEqual([1600, 800, undefined, undefined, undefined]);
  }
});

test.each([
  [1, 1],
  [5000, 1],
  [1, 700],
])("a picture of %i × %i pixels is derived", async (width, height) => {
  const path = await saved(solid(red, width, height).png());
  expect(await derived(path)).toMatchObject({ width, height });
  expect((await makeDisplayImages(path)).colour).toBe("#c82828");
});

test("fifty files all named scan.tif, at once, each keep their own colour", async () => {
  const tones = Array.from({ length: 50 }, (_, n) => n * 5);
  const paths = tones.map((tone) => file("scan.tif", flat(8, [tone])));
  const results = await Promise.all(paths.map(derived));
  expect(results.map(({ colour }) => Math.round(Number.parseInt(colour.slice(1, 3), 16) / 5) * 5)).toEqual(tones);
});

test("truncated and corrupt files are refused, leave nothing behind, and the rest go on", async () => {
  const sound = await Promise.all(["jpeg", "png", "webp"].map((to) => scene(1, 900, 700).toFormat(to).toBuffer()));
  const [jpeg] = sound;
  const holed = Buffer.concat([jpeg.subarray(0, jpeg.length / 3), jpeg.subarray(jpeg.length / 2)]);
  const shortTiff = tiff({ width: 900, height: 700, pixels: Buffer.alloc(9000), tags: { 279: 630_000 } });
  const bad = [...sound.map((bytes) => bytes.subarray(0, bytes.length * 0.7)), holed, shortTiff];
  const folder = scratch();
  for (const make of [makeDisplayImages, (path, n) => deriveFromMaster(path, join(folder, String(n)))]) {
    const outcomes = await Promise.allSettled([jpeg, ...bad].map((bytes, n) => make(file("scan.jpg", bytes), n)));
    expect(outcomes.map(({ reason }) => reason instanceof Refusal)).toEqual([false, ...bad.map(() => true)]);
  }
  expect(readdirSync(folder)).toEqual(["0"]);
});

test("stray bytes between a JPEG's segments and a private TIFF tag are no damage", async () => {
  const jpeg = await solid(red).jpeg().toBuffer();
  const at = jpeg.indexOf(Buffer.from([0xff, 0xda]));
  const stray = Buffer.concat([jpeg.subarray(0, at), Buffer.from("abc"), jpeg.subarray(at)]);
  const progressive = await solid(red).jpeg({ progressive: true }).toBuffer();
  const padded = Buffer.concat([progressive.subarray(0, -2), Buffer.alloc(40), progressive.subarray(-2)]);
  for (const bytes of [stray, padded, flat(8, red, { 65001: 7 })]) {
    for (const view of await views(file("scan", bytes))) await expectQuarters(view, [red]);
  }
});

test("a damaged container is refused, not served", async () => {
  const { bytes } = await derived(await saved(solid(red).png()));
  const open = (stored) => openPyramid(async (offset, length) => stored.subarray(offset, offset + length));
  await expect(open(bytes.subarray(1))).rejects.toThrow(/damaged/);
  const whole = { left: 0, top: 0, width: 64, height: 48 };
  await expect((await open(bytes.subarray(0, 200))).storedTile(whole, whole)).rejects.toThrow(/damaged/);
});

describeNeeding(["shared"], "real files", () => {
  test("every sample is derived at the size that inspection gives", async () => {
    const names = readdirSync(shared("data/images"));
    expect(names.length).toBeGreaterThan(20);
    for (const name of names) {
      const { width, height } = (await inspectImage(shared("data/images", name))).pixels;
      expect(await derived(shared("data/images", name)), name).toMatchObject({ width, height });
    }
  });
});

test.each([
  [40, 75],
  [78, 78],
  [98, 85],
])("a JPEG of quality %i gets tiles of quality %i", async (own, expected) => {
  const { pyramid } = await derived(await saved(quarters(300, 200).withIccProfile("srgb").jpeg({ quality: own })));
  const whole = { left: 0, top: 0, width: 300, height: 200 };
  const tile = await pyramid.storedTile(whole, whole);
  const read = async (offset, length) => tile.subarray(offset, offset + length);
  expect(await readJpegQuality(read, tile.length)).toBe(expected);
});
