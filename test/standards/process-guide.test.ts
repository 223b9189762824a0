import { expect, test } from "vitest";
import { choiceText } from "../../src/model/lists/value-list.ts";
import { isUnusual, likelyProcesses, usualBases } from "../../src/standards/sepiades/process-guide.ts";
import { formatsOfSize } from "../../src/standards/sepiades/standard-formats.ts";

const print = { colour: "monochromatic", polarity: "positive", transparency: "reflective" };
const negative = { colour: "monochromatic", polarity: "negative", transparency: "transparent" };
const slide = { colour: "polychromatic", polarity: "positive", transparency: "transparent" };
const year = (when) => ({ from: when, to: when });

test.each([
  [{ ...print, base: "copper" }, "daguerreotype"],
  [{ ...print, base: "iron" }, "ferrotype"],
  [{ ...print, base: "metal", ...year(1890) }, "ferrotype"],
  [{ ...print, base: "glass" }, "ambrotype"],
  [{ ...print, base: { other: "oilcloth" } }, "pannotype"],
  [{ ...print, base: "paper", ...year(1845) }, "salted paper print"],
  [{ ...print, base: "paper", height: 104, width: 62 }, "albumen print"],
  [{ ...print, base: "baryta coated paper", ...year(1955) }, "silver gelatin print"],
  [{ ...negative, base: "paper" }, "calotype"],
  [{ ...negative, base: "glass", ...year(1905) }, "gelatin dry plate negative"],
  [{ ...slide, base: "glass", ...year(1912) }, "Autochrome plate"],
  [{ ...slide, base: "plastic", height: 24, width: 36, ...year(1970) }, "chromogenic transparency"],
])("%j is most likely %s", (clues, process) => {
  const [first] = likelyProcesses(clues);
  expect([choiceText(first.process), first.doubts]).toEqual([process, []]);
});

test("answers off the flowchart are called unusual, and still get the nearest processes with their doubts", () => {
  const tinted = { ...print, colour: "polychromatic", base: "copper", ...year(1850) };
  expect([usualBases(tinted), isUnusual(tinted)]).toEqual([["paper", "plastic"], true]);
  expect(likelyProcesses(tinted)[0]).toMatchObject({
    process: "daguerreotype",
    doubts: [{ code: "process-usually-differs", message: "usually monochromatic" }],
  });
  expect([usualBases(slide), isUnusual({ ...slide, base: "polyester" })]).toEqual([["glass", "plastic"], false]);
});

test("a size names its formats either way up, the closest first", () => {
  const named = (...size) => formatsOfSize(...size).map(({ name, part }) => `${name} ${part}`);
  expect(named(105, 63)).toEqual(["carte de visite mount"]);
  expect(named(58, 92)).toEqual(["carte de visite print"]);
  expect(named(165.1, 107.95)).toEqual(["cabinet mount", "album mount"]);
  expect(named(105, 63, "print")).toEqual([]);
  expect(named(240, 300)).toEqual([]);
});
