import fc from "fast-check";
import sharp from "sharp";
import { beforeAll, describe, expect, test } from "vitest";
import { imageInfo } from "../../src/images/iiif/info.ts";
import { renderImage } from "../../src/images/iiif/render.ts";
import { parseImageRequest, withinResponseLimits } from "../../src/images/iiif/request.ts";
import { limitedSize } from "../../src/images/levels.ts";
import { blue, derived, expectQuarters, green, quarters, red, saved, scene, sizeOf, yellow } from "./pictures.ts";

function parameters(path) {
  const [region, size, rotation = "0", name = "default.jpg"] = path.split("/");
  const [quality, format] = name.split(".");
  return { region, size, rotation, quality, format };
}

describe("geometry", () => {
  const parse = (path, image = { width: 300, height: 200 }) => parseImageRequest(parameters(path), image);

  test.each([
    ["full/max", [0, 0, 300, 200], [300, 200]],
    ["square/100,", [50, 0, 200, 200], [100, 100]],
    ["125,15,200,200/max", [125, 15, 175, 185], [175, 185]],
    ["pct:10,7.5,50,50/,50", [30, 15, 150, 100], [75, 50]],
    ["full/pct:50", [0, 0, 300, 200], [150, 100]],
    ["full/225,100", [0, 0, 300, 200], [225, 100]],
    ["full/!225,100", [0, 0, 300, 200], [150, 100]],
    ["full/!900,900", [0, 0, 300, 200], [300, 200]],
    ["full/^150,", [0, 0, 300, 200], [150, 100]],
  ])("%s", (path, region, size) => {
    const request = parse(path);
    expect([Object.values(request.region), Object.values(request.size)]).toEqual([region, size]);
  });

  const wrongRegions = ["300,0,5,5", "0,0,0,5", "-1,0,5,5", "1.5,0,5,5", "pct:100,0,5,5", "all"];
  const wrongSizes = ["full", "301,", ",201", "300,201", "pct:100.1", "pct:0", "0,", ",", "!0,9", "!9,", "1e2,"];
  const wrongRest = ["361", "-90", "x", "0/grey.jpg", "0/default.tif"];
  test.each([
    ...wrongRegions.map((region) => [`${region}/max`, 400]),
    ...wrongSizes.map((size) => [`full/${size}`, 400]),
    ...wrongRest.map((rest) => [`full/max/${rest}`, 400]),
    ...["^301,", "^pct:120", "^!900,900", "^max", "max/22.5"].map((rest) => [`full/${rest}`, 501]),
  ])("%s is answered with %i", (path, status) => {
    expect(() => parse(path)).toThrow(expect.objectContaining({ status }));
  });

  test("max and every listed size keep to the declared limits, and larger sizes are refused", () => {
    const side = fc.integer({ min: 1, max: 100_000 });
    const holds = fc.property(fc.record({ width: side, height: side }), (image) => {
      expect(withinResponseLimits(parse("full/max", image).size)).toBe(true);
      for (const size of imageInfo("x", image).sizes)
        expect(parse(`full/${size.width},${size.height}`, image).size).toEqual(size);
    });
    fc.assert(holds, { seed: 1, numRuns: 500 });
    expect(() => parse("full/9000,", { width: 9000, height: 9000 })).toThrow(/beyond the limits/);
  });
});

describe("pixels", () => {
  let picture;
  let detailed;
  let master;
  beforeAll(async () => {
    picture = await derived(await saved(quarters(1301, 1025).png()));
    master = await saved(scene(3, 1301, 1025, 40).png());
    detailed = await derived(master);
  });
  const render = async (path, pyramid = picture.pyramid) => (await renderImage(pyramid, parameters(path))).bytes;

  test.each([undefined, 700, 100])("every advertised tile is one read of stored bytes (limit %s)", async (limit) => {
    const pyramid = picture.pyramid.limitedTo(limit);
    const { width, height, tiles } = imageInfo("x", limitedSize(picture, limit));
    for (const factor of tiles[0].scaleFactors) {
      const reach = tiles[0].width * factor;
      for (let n = 0, columns = Math.ceil(width / reach); n < columns * Math.ceil(height / reach); n++) {
        const [x, y] = [(n % columns) * reach, Math.floor(n / columns) * reach];
        const region = [Math.min(reach, width - x), Math.min(reach, height - y)];
        const size = region.map((side) => Math.ceil(side / factor));
        picture.reads.length = 0;
        const bytes = await render(`${x},${y},${region}/${size}`, pyramid);
        expect([picture.reads, picture.bytes.includes(bytes)]).toEqual([[bytes.length], true]);
        expect(await sizeOf(bytes)).toEqual(size);
      }
    }
  });

  test("under a limit no region has more detail than the whole", async () => {
    const limited = picture.pyramid.limitedTo(700);
    expect(await sizeOf(await render("full/max", limited))).toEqual([651, 513]);
    const quarter = await render("pct:0,0,40,40/max", limited);
    expect(await sizeOf(quarter)).toEqual([260, 205]);
    await expectQuarters(quarter, [red, red, red, red]);
    await expect(render("pct:0,0,40,40/261,", limited)).rejects.toMatchObject({ status: 400 });
  });

  test.each([
    ["0", [200, 100], [red, green, blue, yellow]],
    ["90", [100, 200], [blue, red, yellow, green]],
    ["180", [200, 100], [yellow, blue, green, red]],
    ["270", [100, 200], [green, yellow, red, blue]],
    ["!0", [200, 100], [green, red, yellow, blue]],
    ["!90", [100, 200], [yellow, green, blue, red]],
  ])("rotation %s follows size and mirroring", async (rotation, size, colours) => {
    const bytes = await render(`full/200,100/${rotation}/color.png`);
    expect(await sizeOf(bytes)).toEqual(size);
    await expectQuarters(bytes, colours);
  });

  test("gray and bitonal have no colour", async () => {
    const tones = async (quality) =>
      new Set(
        await sharp(await render(`full/40,/0/${quality}.png`))
          .raw()
          .toBuffer(),
      );
    expect(await tones("bitonal")).toEqual(new Set([0, 255]));
    expect((await sharp(await render("full/40,/0/gray.jpg")).metadata()).channels).toBe(1);
  });

  test("a region across tiles matches the master", async () => {
    const composed = await sharp(await render("401,303,800,722/max/0/default.png", detailed.pyramid))
      .raw()
      .toBuffer();
    const expected = await sharp(master).extract({ left: 401, top: 303, width: 800, height: 722 }).raw().toBuffer();
    const error = composed.reduce((sum, value, n) => sum + Math.abs(value - expected[n]), 0) / expected.length;
    expect(error).toBeLessThan(2.5);
  });

  test("a small size is made from the smallest sufficient level", async () => {
    picture.reads.length = 0;
    await render("full/300,");
    expect(picture.reads).toHaveLength(1);
  });
});
