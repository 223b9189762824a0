// How well altered copies of a folder's pictures are traced to their originals.
// Usage: npx tsx scripts/measure-similarity.ts FOLDER
import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import sharp, { type Sharp } from "sharp";
import { makeDisplayImages } from "../src/images/display.ts";
import type { PixelSize } from "../src/images/levels.ts";
import { fromRaster, toRaster } from "../src/images/raster.ts";
import { fingerprintOf } from "../src/images/similarity/fingerprint.ts";
import { PictureIndex } from "./picture-index.ts";

type Alteration = (image: Sharp, size: PixelSize) => Sharp;

let seed = 1;
function random(): number {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
}

/** Takes a different share, up to `most`, from each of the four sides. */
const crop =
  (most: number): Alteration =>
  (image, { width, height }) => {
    const cut = (side: number) => Math.round(side * most * random());
    const [left, top] = [cut(width), cut(height)];
    return image.extract({ left, top, width: width - left - cut(width), height: height - top - cut(height) });
  };

const alterations: Record<string, Alteration> = {
  negative: (image) => image.greyscale().negate(),
  mirrored: (image) => image.flop(),
  "rescaled to 300 px": (image) => image.resize(300, 300, { fit: "inside" }),
  "JPEG quality 15": (image) => image.jpeg({ quality: 15 }),
  "toned and darkened": (image) => image.gamma(1, 1.8).tint("#704214").linear(0.8, -10),
  "cropped up to 5% a side": crop(0.05),
  "cropped up to 10% a side": crop(0.1),
  "mirrored negative, cropped up to 5%, 500 px": (image, size) =>
    crop(0.05)(image, size).resize(500).flop().greyscale().negate(),
};

const fingerprint = async (path: string) => fingerprintOf((await makeDisplayImages(path)).images.thumbnail);
const share = (part: number, whole: number) => `${part} of ${whole} (${((100 * part) / whole).toFixed(2)}%)`;

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error("Usage: tsx scripts/measure-similarity.ts FOLDER");
  process.exit(2);
}
const names = (await readdir(folder)).sort();
const index = new PictureIndex<string>();
const alike: string[] = [];
for (const name of names) {
  const print = await fingerprint(join(folder, name));
  alike.push(...index.find(print).matches.map(({ id, score }) => `${id} and ${name} (${score.toFixed(2)})`));
  index.add(name, print);
}

const found = new Map<string, number>();
const wrong = new Map<string, Set<string>>();
let compared = 0;
const scratch = await mkdtemp(join(tmpdir(), "fototeca-similarity-"));
try {
  for (const name of names) {
    const original = await toRaster(sharp(join(folder, name), { autoOrient: true }));
    for (const [label, alter] of Object.entries(alterations)) {
      const copy = join(scratch, "copy.jpg");
      await alter(fromRaster(original), original).toFile(copy);
      const result = index.find(await fingerprint(copy));
      compared += result.compared;
      for (const { id } of result.matches) {
        if (id === name) found.set(label, (found.get(label) ?? 0) + 1);
        else wrong.set(name, (wrong.get(name) ?? new Set<string>()).add(id));
      }
    }
  }
} finally {
  await rm(scratch, { recursive: true });
}

const labels = Object.keys(alterations);
const copies = names.length * labels.length;
const total = [...found.values()].reduce((sum, count) => sum + count, 0);
for (const label of labels) console.log(`${label}: ${share(found.get(label) ?? 0, names.length)}`);
console.log(`Found in all: ${share(total, copies)}`);
console.log(`Pairs compared: ${share(compared, copies * names.length)}`);
console.log(`Pictures with a copy proposed for another original: ${share(wrong.size, names.length)}`);
for (const [name, others] of wrong) console.log(`  ${name}: ${[...others].join(", ")}`);
console.log(`Originals proposed for each other: ${alike.join("; ") || "none"}`);
