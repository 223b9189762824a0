import { expect, test } from "vitest";
import { describeAdjustments, normaliseAdjustments, uncoversCroppedPart } from "../../src/model/adjustments/changes.ts";
import {
  adjustedSize,
  cornersOf,
  isPointCroppedAway,
  pointToAdjusted,
  pointToOriginal,
  rectangleToAdjusted,
  rectangleToOriginal,
  WHOLE,
} from "../../src/model/adjustments/geometry.ts";
import { applyToneCurves, toneCurvesOf } from "../../src/model/adjustments/tones.ts";

const scan = (adjustments) => ({ width: 1200, height: 800, adjustments });
const near = (values) => Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value)]));
const rightHalf = { left: 0.5, top: 0, width: 0.5, height: 1 };

test.each([
  [{}, { x: 0.75, y: 0.1 }, [1200, 800]],
  [{ turn: "right" }, { x: 0.9, y: 0.75 }, [800, 1200]],
  [{ turn: "left" }, { x: 0.1, y: 0.25 }, [800, 1200]],
  [{ mirror: true, turn: "right" }, { x: 0.9, y: 0.25 }, [800, 1200]],
  [{ crop: rightHalf, turn: "upside down" }, { x: 0.5, y: 0.9 }, [600, 800]],
])("a point near the top right under %j", (adjustments, expected, [width, height]) => {
  expect(pointToAdjusted({ x: 0.75, y: 0.1 }, scan(adjustments))).toEqual(near(expected));
  expect(pointToOriginal(expected, scan(adjustments))).toEqual(near({ x: 0.75, y: 0.1 }));
  expect(adjustedSize(scan(adjustments))).toEqual({ width, height });
});

test("straightening turns clockwise, and leaves no corner outside the scan", () => {
  expect(pointToAdjusted({ x: 0.7, y: 0.5 }, scan({ straighten: 10 })).y).toBeGreaterThan(0.55);
  for (const adjustments of [{ straighten: 45 }, { straighten: -3, crop: rightHalf }]) {
    const corners = cornersOf(WHOLE).map((corner) => pointToOriginal(corner, scan(adjustments)));
    expect(corners.filter((corner) => isPointCroppedAway(corner, scan({})))).toEqual([]);
  }
});

test("a rectangle maps there and back, is cut at the crop's edge, and is gone beyond it", () => {
  const adjusted = scan({ crop: rightHalf, straighten: 2, mirror: true, turn: "left" });
  const box = { left: 0.7, top: 0.3, width: 0.1, height: 0.2 };
  expect(rectangleToOriginal(rectangleToAdjusted(box, adjusted), adjusted)).toEqual(near(box));
  expect(rectangleToAdjusted({ ...box, left: 0.2 }, adjusted)).toBeUndefined();
  expect(rectangleToAdjusted({ ...box, left: 0.48 }, scan({ crop: rightHalf }))).toEqual(
    near({ ...box, left: 0, width: 0.16 }),
  );
});

test("what has no effect is not stored, and the rest has words", () => {
  expect(
    normaliseAdjustments({ crop: WHOLE, straighten: 0, mirror: false, brightness: 1, offerWhole: true }),
  ).toBeUndefined();
  expect(describeAdjustments({ crop: rightHalf, turn: "left" })).toBe("cropped to 50% by 100% at 50%, 0%, turned left");
});

test.each([
  [{ crop: rightHalf, turn: "left", negative: "colour" }, false],
  [{ crop: { left: 0.6, top: 0.1, width: 0.3, height: 0.8 }, straighten: 1 }, false],
  [{ crop: { ...rightHalf, left: 0.49 } }, true],
  [{ crop: rightHalf, offerWhole: true }, true],
  [undefined, true],
])("whether %j uncovers what a crop hid", (adjustments, expected) => {
  const file = (each) => ({ kind: "digital-file", document: scan(each) });
  expect(uncoversCroppedPart(file({ crop: rightHalf }), file(adjustments))).toBe(expected);
});

/** A grey wedge on film, from thin to dense, seen through a base of this colour. */
function positiveOfWedge(base, adjustments, densest = 1.2) {
  const data = Uint8Array.from(
    { length: 100 * 3 },
    (_, at) => base[at % 3] * Math.exp((-densest * Math.floor(at / 3)) / 100),
  );
  const pixels = { data, width: 100, height: 1, channels: 3 };
  applyToneCurves(pixels, toneCurvesOf(pixels, adjustments));
  return (step) => [...data.subarray(step * 3, step * 3 + 3)];
}

test.each([
  ["colour", [230, 140, 90]],
  ["black and white", [150, 145, 120]],
])("a %s negative of a grey wedge runs from black to white with no cast", (negative, base) => {
  const at = positiveOfWedge(base, { negative });
  expect([at(0), at(99)]).toEqual([
    [0, 0, 0],
    [255, 255, 255],
  ]);
  for (const step of [25, 50, 75]) expect(Math.max(...at(step)) - Math.min(...at(step))).toBeLessThan(10);
  expect(Math.abs(at(50)[1] - 124)).toBeLessThan(15);
  expect(positiveOfWedge(base, { negative, brightness: 0.5 })(50)[1]).toBeGreaterThan(at(50)[1] + 20);
});

test("a nearly blank negative is not stretched to full contrast", () => {
  expect(positiveOfWedge([200, 200, 200], { negative: "black and white" }, 0.02)(99)[0]).toBeLessThan(60);
});
