import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { coreElements } from "../../src/model/elements/core.ts";
import { describeElements } from "../../src/model/elements/reference.ts";
import { processes } from "../../src/model/lists/processes.ts";
import { validateDocument } from "../../src/model/records/validate.ts";
import { describeNeeding, shared } from "../support/needs.ts";

describeNeeding(["shared"], "against the SEPIADES table", () => {
  test("the declarations carry its 279 numbers and no others", () => {
    const rows = readFileSync(shared("standards/sepiades-elements.tsv"), "utf8").trim().split("\n").slice(1);
    const declared = new Set(describeElements().flatMap((element) => element.tags.sepiades ?? []));
    expect(rows).toHaveLength(279);
    expect([...declared].sort()).toEqual(rows.map((row) => row.split("\t")[0]).sort());
  });
});

test("each of the 21 core elements is declared", () => {
  expect(coreElements).toHaveLength(21);
  expect(new Set(describeElements().flatMap((element) => element.core ?? []))).toEqual(new Set(coreElements));
});

test("every element has a label and a sentence of help", () => {
  expect(describeElements().filter(({ label, help }) => !label || !/[.?]$/.test(help))).toEqual([]);
});

test("a physical image is a photograph or a digital file, never both", () => {
  expect(() => validateDocument("photograph", { bytes: 12 })).toThrow("has no element named bytes");
  expect(() => validateDocument("digital-file", { process: "albumen print" })).toThrow("has no element named process");
});

test("an open list takes 'other, namely' and a closed one does not", () => {
  expect(validateDocument("photograph", { base: { other: "leather" } })).toEqual({ base: { other: "leather" } });
  expect(() => validateDocument("photograph", { base: "leather" })).toThrow("Base: must be a value of its list");
  expect(() => validateDocument("photograph", { polarity: { other: "both" } })).toThrow("Polarity");
});

test("a refusal names the entry and the element", () => {
  const document = { examinations: [{ date: "2002-12-29" }, { date: "2023-02-29" }] };
  expect(() => validateDocument("photograph", document)).toThrow(
    "Condition examinations 2, Examined on: must be a real day",
  );
  expect(() => validateDocument("institute", { website: "javascript:alert(1)" })).toThrow(
    "Website: must begin with http",
  );
});

test("blank values are left out", () => {
  expect(validateDocument("item", { title: " ", places: [{ note: "" }], copyright: {}, comments: null })).toEqual({});
});

test("a list knows its values in other languages and spellings", () => {
  expect(["ALBUMINABZUG", "papier albumine", "Albumen  Print"].map(processes.match)).toEqual(
    Array(3).fill("albumen print"),
  );
  expect(processes.match("oil on canvas")).toBeUndefined();
});
