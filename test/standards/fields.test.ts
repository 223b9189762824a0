import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { describeElements, tagsInOtherStandards } from "../../src/model/elements/reference.ts";
import { elementsOnFullPath } from "../../src/model/profiles/paths.ts";
import { describeNeeding, shared } from "../support/needs.ts";

const elements = describeElements();
const tagsOf = (standard) => elements.flatMap(({ tags }) => tags[standard] ?? []);
const textOf = (name) => readFileSync(shared("standards", `${name}.txt`), "utf8");
const between = (text, from, to) => text.slice(text.indexOf(from) + from.length, text.indexOf(to, text.indexOf(from)));

test("each element that a standard reuses exists", () => {
  const paths = new Set(elements.map(({ path }) => path));
  expect(
    Object.values(tagsInOtherStandards)
      .flatMap(Object.keys)
      .filter((path) => !paths.has(path)),
  ).toEqual([]);
});

test.each([
  ["photograph.examinations.category", "3 CONSERVATION TREATMENT NEEDED NOW", "3 treatment needed now"],
  ["photograph.base", "Polyester (PET)", "polyester"],
  ["photograph.process", "ferrotype (tintype)", "ferrotype"],
  ["photograph.housing.type", "Housing 6a", "6a hinged case"],
  ["item.names.function", "Depicted person", "depicted"],
  ["item.authorisation", "CC BY-NC 4.0", "BY-NC"],
])("%s knows the wording %s", (path, wording, value) => {
  expect(elementsOnFullPath(path).at(-1).list.match(wording)).toBe(value);
});

describeNeeding(["shared"], "against the standards' own texts", () => {
  // Headings, database keys, the other side of a relation, and rows that the text has garbled.
  const noField =
    /^(field|id|name \(from|relation to (coll|entity)|r resem|thickhess|description to|name from|note|remarks about|for some|isdiah|•)/i;

  test.each([
    ["Institution", "objects", "\nInstitution/Collector\n", "\nnotes:"],
    ["Collection", "objects", "\nCollection\n", "\nDaguerreotype object description\n"],
    ["Object", "objects", "\nDaguerreotype object description\n", "\nremarks about using"],
    ["Frame", "objects", "Backing)\n\nFrame\n", "\nCase\n"],
    ["Case", "objects", "\nCase\n", "\nCovering Glass\n"],
    ["Covering Glass", "objects", "\nCovering Glass\n", "\nMat\n"],
    ["Mat", "objects", "\nMat\n", "\nFinishing paper\n"],
    ["Finishing paper", "objects", "\nFinishing paper\n", "\nBinding\n"],
    ["Binding", "objects", "\nBinding\n", "\nBacking\n"],
    ["Backing", "objects", "\nBacking\n", "\nPlate\n"],
    ["Plate", "objects", "\nPlate\n", "\nPlatemark (no"],
    ["Platemark", "objects", "are mandatory)\n", "\nActor description"],
    ["Actor", "objects", "ISAAR and Sepiades\n", "\nDolotions"],
    ["Image", "content", "for image description\n", "\nrelation to entity"],
  ])("Daguerreobase: every field of the table %s is declared", (table, file, from, to) => {
    const rows = between(textOf(`daguerreobase-${file}`), from, to)
      .split("\n")
      .filter((line) => line.includes("\t"));
    const fields = rows
      .map((line) => line.split("\t")[0].replace(" (mandatory)", ""))
      .filter((field) => field && (field.startsWith("ident") || !noField.test(field)));
    const declared = tagsOf("daguerreobase");
    expect(fields.length).toBeGreaterThan(2);
    expect(fields.filter((field) => !declared.includes(`${table}: ${field}`))).toEqual([]);
  });

  test("CDWA: every subcategory is declared", () => {
    const headings = [
      ...textOf("cdwa-related-visual-documentation").matchAll(
        /\n\n\nRelated\s+Visual Documentation(.*?)\nDEFINITION/gs,
      ),
    ];
    const names = headings.map(([, heading]) => {
      const parts = heading.replace(/\s+/g, " ").split(" - ");
      return parts.slice(/^(Earliest|Latest) Date$/.test(parts.at(-1)) ? -2 : -1).join(" - ");
    });
    expect(names).toHaveLength(42);
    expect(names.filter((name) => !tagsOf("cdwa").includes(name))).toEqual([]);
  });

  test("Picture Queensland: every element of the table of obligations is declared", () => {
    const cells = between(textOf("picture-queensland"), "Required, if available\tOptional", "3.4 When").split(/[\t\n]/);
    const names = cells.filter(Boolean).map((cell) => cell.replace(" or (Image no.)", ""));
    const declared = tagsOf("queensland").map((tag) => tag.replace(/^[\d.]+ /, ""));
    expect(names).toHaveLength(23);
    expect(names.filter((name) => !declared.includes(name))).toEqual([]);
  });
});
