import sharp from "sharp";
import { beforeAll, expect, test } from "vitest";
import { PictureIndex } from "../../scripts/picture-index.ts";
import { fingerprintOf } from "../../src/images/similarity/fingerprint.ts";
import { red, scene, solid } from "./pictures.ts";

const fingerprint = async (image) => fingerprintOf(await image.jpeg().toBuffer());
const index = new PictureIndex();
beforeAll(async () => {
  for (let seed = 1; seed <= 60; seed++) index.add(seed, await fingerprint(scene(seed)));
  index.add("blank", await fingerprint(solid(red)));
});

test.each([
  ["a negative", (image) => image.negate(), { inverted: true, mirrored: false }],
  ["a mirrored negative", (image) => image.negate().flop(), { inverted: true, mirrored: true }],
  ["a smaller, toned copy", (image) => image.resize(150).tint("#704214").linear(0.6, 30), { inverted: false }],
  ["a crop", (image) => image.extract({ left: 16, top: 4, width: 378, height: 284 }), { mirrored: false }],
])("%s is traced to its picture without comparing the rest", async (_, alter, likeness) => {
  const { matches, compared } = index.find(await fingerprint(alter(sharp(await scene(7).png().toBuffer()))));
  expect(matches).toMatchObject([{ id: 7, ...likeness }]);
  expect(compared).toBeLessThan(5);
});

test("a new picture and a blank one resemble nothing", async () => {
  expect(index.find(await fingerprint(scene(99))).matches).toEqual([]);
  expect(index.find(await fingerprint(solid(red)))).toEqual({ matches: [], compared: 0 });
});
