import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { demoCollections } from "../../src/demo/collections.ts";
import { drawPicture, type PictureRecipe } from "../../src/demo/drawing/draw.ts";

const groupings = demoCollections.flatMap((collection) => collection.groupings);
const plates = groupings.flatMap((grouping) => grouping.plates);
const harbour: PictureRecipe = { scene: "harbour", seed: 10, shape: "panorama", finish: "silver" };

const thumbnail = async (recipe) =>
  sharp(await drawPicture(recipe))
    .resize(32)
    .greyscale()
    .raw()
    .toBuffer();

async function meanColour(recipe) {
  const { channels } = await sharp(await drawPicture(recipe)).stats();
  return { red: channels[0].mean, blue: channels[2].mean };
}

describe("drawing a picture", () => {
  it("gives the same bytes for the same recipe, and another picture for another seed", async () => {
    const [first, other, again] = await Promise.all([harbour, { ...harbour, seed: 11 }, harbour].map(drawPicture));
    expect(again.equals(first)).toBe(true);
    expect(other.equals(first)).toBe(false);
  });

  it("draws a negative as the same scene with its tones reversed", async () => {
    const print = await thumbnail(harbour);
    const negative = await thumbnail({ ...harbour, finish: "negative" });
    const misfits = [...print].map((level, i) => Math.abs(255 - level - negative[i]));
    expect(Math.max(...misfits)).toBeLessThan(35);
  });

  it("makes cyanotypes blue and albumen prints brown", async () => {
    const cyanotype = await meanColour({ ...harbour, finish: "cyanotype" });
    const albumen = await meanColour({ ...harbour, finish: "albumen" });
    expect(cyanotype.blue).toBeGreaterThan(cyanotype.red + 20);
    expect(albumen.red).toBeGreaterThan(albumen.blue + 20);
  });

  const oneOfEachScene = [...new Map(plates.map((plate) => [plate.picture.scene, plate]))];
  it.each(oneOfEachScene)("draws %s with a range of tones, in its plate's proportions", async (_, plate) => {
    const image = sharp(await drawPicture(plate.picture));
    const { format, width, height } = await image.metadata();
    expect(format).toBe("jpeg");
    expect(width / height).toBeCloseTo(plate.size[1] / plate.size[0], 1);
    expect((await image.stats()).channels[1].stdev).toBeGreaterThan(25);
  });
});

describe("the demo's records", () => {
  it("say that they are invented", () => {
    for (const { description, creator } of demoCollections) {
      expect(description).toMatch(/invented.*drawn by the program/);
      expect(creator).toContain("(invented)");
    }
  });

  it("share no code and no picture", () => {
    const codes = [...demoCollections, ...groupings, ...plates].map(({ code }) => code);
    expect(new Set(codes).size).toBe(codes.length);
    expect(new Set(plates.map(({ picture }) => `${picture.scene} ${picture.seed}`)).size).toBe(36);
  });

  it("name the process that their picture imitates", () => {
    for (const { process, picture } of plates) {
      expect(process.toLowerCase()).toContain(picture.finish.replace("platinum", "platinotype"));
    }
  });
});
