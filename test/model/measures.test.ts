import fc from "fast-check";
import { expect, test } from "vitest";
import { readMeasures, readNumber } from "../../src/model/measures/read.ts";
import { toMillimetres } from "../../src/model/measures/size.ts";

const cm = (height, width, rest = {}) => ({ height, width, unit: "cm", ...rest });
const inches = (height, width, rest = {}) => ({ height, width, unit: "in", ...rest });

test.each([
  [
    "Bildmaß: 26 x 22,7 cm; Blattmaß: 30,3 x 26,5 cm; Objektmaß: 53 x 36,1 cm Passepartout-Karton",
    [
      cm(26, 22.7, { part: "image area" }),
      cm(30.3, 26.5, { part: "print size" }),
      cm(53, 36.1, { part: { other: "Objektmaß" }, note: "Passepartout-Karton" }),
    ],
  ],
  ["25 x 18 1/2 in. (63.5 x 47.0 cm)", [inches(25, 18.5, { note: "63.5 x 47.0 cm" })]],
  [
    `45.6cm x 30.6cm (17 15/16" x 12 1/16"), Image`,
    [cm(45.6, 30.6, { part: "image area", note: `17 15/16" x 12 1/16"` })],
  ],
  ["Mat: 71.1 × 55.9 × 0.6cm", [cm(71.1, 55.9, { depth: 0.6, part: "secondary support" })]],
  [`3¼"x4-1/4"`, [inches(3.25, 4.25)]],
  ["8 by 10 inches", [inches(8, 10)]],
  ["9x12cm", [cm(9, 12)]],
  ["9cmx12cm", [cm(9, 12)]],
  ["B 18 x H 13 cm", [cm(13, 18)]],
  ["Breite: 18 cm; Höhe: 13 cm", [cm(13, 18)]],
  ["H. 13 ; L. 18 cm", [cm(13, 18)]],
  ["18 cm wide x 13 cm high", [cm(13, 18)]],
  ["10 in W x 8 in H", [inches(8, 10)]],
  ["18 x 13 cm (B x H)", [cm(13, 18)]],
  ["H x W: 13 x 18 cm", [cm(13, 18)]],
  ["hoogte 130 mm × breedte 18 cm", [cm(13, 18)]],
  ["Maße (cm): 13 x 18", [cm(13, 18)]],
  ["12x16, 5 cm", [cm(12, 16.5)]],
  ["11 x 16, 8 cm", [cm(11, 16.8)]],
  ["19,1 x 24,5 cm (Pappe)", [cm(19.1, 24.5, { part: "secondary support" })]],
  ["feuille ca. 13 x 18 cm", [cm(13, 18, { part: "print size", note: "ca." })]],
  [
    "image 13 x 18 cm, on mount 20 x 25 cm",
    [cm(13, 18, { part: "image area" }), cm(20, 25, { part: "secondary support" })],
  ],
  ["13 x 18 cm (imagen), 20 x 25 cm (marco)", [cm(13, 18, { part: "image area" }), cm(20, 25, { part: "frame" })]],
  ["13 x 18 cm, 20 x 25 cm", [cm(13, 18), cm(20, 25)]],
  ["13 x 18 cm ohne Rahmen", [cm(13, 18, { note: "ohne Rahmen" })]],
  ["1 photograph : b&w ; 13 x 18 cm.", [cm(13, 18)], ["1 photograph : b&w"]],
  ["13 x 18 in Mappe", [{ height: 13, width: 18, note: "in Mappe" }]],
  ["Höhe 1,2 m", [{ height: 1.2, unit: "m" }]],
])("%s", (text, measures, unread = []) => expect(readMeasures(text)).toEqual({ measures, unread }));

test.each([
  "35 mm",
  "20-25 x 30 cm",
  "3000 x 2000 px",
  "1,200 x 900 mm",
  "1.200 x 900 mm",
  "1 200 x 900 mm",
  "6 x 4 ft",
  "1 x 2 x 3 x 4 cm",
  "quarter plate",
])("%s is returned as unread", (text) => expect(readMeasures(text)).toEqual({ measures: [], unread: [text] }));

test("a unit comes from the text, else from the option, and is never guessed", () => {
  expect(readMeasures("8 x 10").measures).toEqual([{ height: 8, width: 10 }]);
  expect(readMeasures("8 x 10; 9 x 12 cm", { unit: "in" }).measures).toEqual([inches(8, 10), cm(9, 12)]);
});

test("numbers", () => {
  expect(["22,7", "22.7", "18 1/2", "18½", "¾", "7.125", "7.250", "1.234,5"].map(readNumber)).toEqual([
    22.7, 22.7, 18.5, 18.5, 0.75, 7.125, 7.25, 1234.5,
  ]);
  expect(["", "1/0", "13/18", "1e3", "-4", "1,200"].map(readNumber)).toEqual(Array(6).fill(undefined));
  expect([toMillimetres(22.7, "cm"), toMillimetres(3, "in")]).toEqual([227, 76.2]);
});

test("a size reads back however it is spelt", () => {
  const length = fc.integer({ min: 1, max: 9999 }).map((tenths) => tenths / 10);
  const spelling = [
    fc.constantFrom(".", ","),
    fc.constantFrom("x", " x ", " × ", " X "),
    fc.constantFrom("mm", "cm", "in"),
  ];
  const property = fc.property(length, length, ...spelling, (height, width, point, times, unit) => {
    const text = `${height}${times}${width} ${unit}`.replaceAll(".", point);
    expect(readMeasures(text)).toEqual({ measures: [{ height, width, unit }], unread: [] });
  });
  fc.assert(property, { seed: 1839, numRuns: 500 });
});

test("any text gives positive lengths, and keeps the words it does not know", () => {
  const scraps = fc.array(
    fc.constantFrom(..."1|20|0|,|.|/|½| x |x| | |cm|in|H|B|:|;|(|)|image|mount| zebra ".split("|")),
    { maxLength: 16 },
  );
  const property = fc.property(
    fc.oneof(
      scraps.map((all) => all.join("")),
      fc.string({ unit: "binary" }),
    ),
    (text) => {
      const reading = readMeasures(text);
      for (const { height = 1, width = 1, depth = 1 } of reading.measures)
        expect(Math.min(height, width, depth)).toBeGreaterThan(0);
      expect(JSON.stringify(reading).split("zebra").length).toBe(text.split("zebra").length);
    },
  );
  fc.assert(property, { seed: 1839, numRuns: 5000 });
});

test.each(["to 71x99 mm", "bis ca. 71 x 99 mm", "- 71 x 99 mm", "or 70x98 or 71x99 mm"])(
  "the unit at the end of a range holds for its start: %s",
  (rest) =>
    expect(readMeasures(`70x95 ${rest}`, { unit: "cm" }).measures).toEqual([
      { height: 70, width: 95, unit: "mm", note: rest },
    ]),
);
