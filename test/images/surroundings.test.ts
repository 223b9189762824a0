import sharp from "sharp";
import { expect, test } from "vitest";
import { toRaster } from "../../src/images/raster.ts";
import { findSurroundings } from "../../src/images/surroundings/find.ts";
import { painted, scene } from "./pictures.ts";
import { colourBar, drawnScan, greyScale, rect, ruler } from "./scenes.ts";

const CARD = "#e6d5b8";

async function found(bytes, options) {
  const raster = await toRaster(sharp(await bytes));
  const result = findSurroundings(raster, options);
  if (!result) return undefined;
  const { left, top, width, height } = result.crop;
  const edges = [
    left * raster.width,
    top * raster.height,
    (left + width) * raster.width,
    (top + height) * raster.height,
  ];
  return { ...result, edges };
}

/** Left, top, right and bottom, each within five pixels. */
const about = (...edges) => edges.map((edge) => expect.closeTo(edge, -1));

test("targets that lie on a mount go, on whichever side, and the mount stays", async () => {
  const scan = await drawnScan(CARD, colourBar(90, 0) + greyScale(80, 430), [60, 70, 480, 310]);
  expect(await found(scan)).toMatchObject({
    found: ["colour bar", "grey scale"],
    edges: about(0, 26, 600, 428),
    mayBeMount: false,
  });
  const onGreyMount = drawnScan("#777", colourBar(90, 0), [60, 70, 480, 310]);
  expect((await found(onGreyMount)).edges).toEqual(about(0, 26, 600, 450));
  expect((await found(sharp(scan).rotate(90).toBuffer())).edges).toEqual(about(22, 0, 424, 600));
});

test.each(["#0c0c0c", "#808080", "#fff"])("a bed of %s goes with its bar and ruler, up to the mount", async (bed) => {
  const shapes = ruler(90, 12) + rect(100, 70, 400, 290, CARD) + colourBar(90, 395, 35);
  expect(await found(drawnScan(bed, shapes, [140, 100, 320, 200]))).toMatchObject({
    found: ["ruler", "colour bar", "scanner bed"],
    edges: about(100, 70, 500, 360),
    mayBeMount: false,
  });
});

test("a print in the corner of a flatbed is cut out, with a second one beside it", async () => {
  const scan = drawnScan("#f2f2f2", rect(240, 4, 150, 240, "#654"), [4, 4, 200, 240]);
  expect(await found(scan)).toMatchObject({ edges: about(2, 2, 391, 245), mayBeMount: false });
});

test("a border that may be a mount is left alone, or marked as doubtful", async () => {
  const print = [80, 60, 440, 300];
  for (const mount of [CARD, "#f0f0ee", "#3a2415", "#5a6a58"]) {
    expect(await found(drawnScan(mount, "", print)), mount).toBeUndefined();
  }
  for (const border of ["#111", "#888", "#fff"]) {
    expect(await found(drawnScan(border, "", print)), border).toMatchObject({ mayBeMount: true });
    expect(await found(drawnScan(border, "", print), { keepsBorders: true }), border).toBeUndefined();
  }
});

test("colours, skies and fences within a picture are not targets", async () => {
  const sky = painted(600, 450, (x, y) =>
    Array(3).fill(y < 60 ? 20 + x / 3 + y : 90 + ((7 * x * x + 13 * y * y + x * y) % 47)),
  );
  const fence = painted(600, 450, (x, y) => Array(3).fill(y > 380 && x % 12 < 4 ? 20 : 140 + (y % 60)));
  for (const picture of [scene(1, 600, 450), scene(2, 600, 450, 6), scene(5, 600, 450, 3).greyscale(), sky, fence]) {
    expect(await found(picture.jpeg().toBuffer())).toBeUndefined();
  }
});
