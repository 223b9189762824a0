import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { elementReference, referencePage } from "../../scripts/element-reference.ts";

test("docs/reference/elements.md is current (if not: npx tsx scripts/element-reference.ts)", () => {
  expect(readFileSync(referencePage, "utf8").split("\n")).toEqual(elementReference().split("\n"));
});
