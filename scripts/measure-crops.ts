// How well colour bars and grey scales are found in the Mylius scans of the Historisches Museum Frankfurt.
// Usage: npx tsx scripts/measure-crops.ts FOLDER
import { hash } from "node:crypto";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { makeDisplayImages, rasterWithin } from "../src/images/display.ts";
import { EXAMINED_SIDE, findSurroundings } from "../src/images/surroundings/find.ts";
import { type Side, sides } from "../src/images/surroundings/lines.ts";
import { looksPositive } from "../src/images/surroundings/polarity.ts";

/** The sides that have a colour bar or a grey scale, model-labelled from contact sheets. Other scans have none. */
const labels: Record<string, Side[]> = {
  "C02737_001.jpg": ["top", "bottom"],
  "C02755_001.jpg": ["top", "bottom"],
  "C03269_001.jpg": ["top", "bottom"],
  "C04363_001.jpg": ["top", "bottom"],
  "C04365_001.jpg": ["top", "bottom"],
  "C07975_001.jpg": ["bottom"],
  "C07985_001.jpg": ["top", "bottom"],
  "C07998_001.jpg": ["bottom"],
  "C09731_001.jpg": ["bottom"],
  "C19953_001.jpg": ["right", "left"],
  "C22558_001.jpg": ["bottom"],
  "C22599_001.jpg": ["top", "bottom"],
  "C22603_001.jpg": ["top", "bottom"],
  "C27047_001.jpg": ["top", "bottom"],
  "C29313_001.jpg": ["top"],
  "Ph00021_001.jpg": ["top"],
  "Ph00071_001.jpg": ["top", "bottom"],
  "Ph01295_001.jpg": ["right", "left"],
};

async function score(folder: string, names: string[]) {
  const counts = { scans: names.length, withTargets: 0, allCroppedOff: 0, croppedElsewhere: 0, lookPositive: 0 };
  for (const name of names) {
    const { images } = await makeDisplayImages(join(folder, name));
    const pixels = await rasterWithin(images.preview, EXAMINED_SIDE);
    const { left = 0, top = 0, width = 1, height = 1 } = findSurroundings(pixels)?.crop ?? {};
    const margins = { top, left, right: 1 - left - width, bottom: 1 - top - height };
    const cropped = sides.filter((side) => margins[side] > 1e-6);
    const expected = labels[name] ?? [];
    const isComplete = expected.every((side) => cropped.includes(side));
    const isCroppedElsewhere = cropped.some((side) => !expected.includes(side));
    if (expected.length > 0) counts.withTargets++;
    if (expected.length > 0 && isComplete) counts.allCroppedOff++;
    if (isCroppedElsewhere) counts.croppedElsewhere++;
    if (looksPositive(pixels)) counts.lookPositive++;
    if (!isComplete || isCroppedElsewhere) console.error(`${name}: cropped [${cropped}], labelled [${expected}]`);
  }
  return counts;
}

const [folder] = process.argv.slice(2);
if (!folder) throw new Error("Name the folder of scans.");
// The held-out third is chosen by a checksum of the names, so that nobody picks it.
const names = (await readdir(folder)).sort((a, b) => (hash("sha256", a) < hash("sha256", b) ? -1 : 1));
const third = Math.ceil(names.length / 3);
console.table({
  "held out": await score(folder, names.slice(0, third)),
  tuning: await score(folder, names.slice(third)),
});
