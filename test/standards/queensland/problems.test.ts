import { expect, test } from "vitest";
import { wordProblem } from "../../../src/problems/problem.ts";
import { findingsFor } from "../../../src/standards/style-rules.ts";

const findingsForTitle = (title) =>
  findingsFor("queensland", { kind: "item", document: { title }, linked: () => undefined });

test("a finding carries its offending passages as data, from which its message can be worded again", () => {
  const [finding] = findingsForTitle("Boats in the harbor, in color");
  expect(finding.message).toBe('Use Australian spelling: "harbor", "color"');
  expect(finding.problem).toMatchObject({
    code: "style-spelling",
    params: { examples: [{ params: { text: "harbor" } }, { params: { text: "color" } }] },
  });
  expect(wordProblem({ ...finding.problem, message: "" }, "workbench")).toBe(finding.message);
});

test("a finding about spacing alone quotes no passage", () => {
  const [finding] = findingsForTitle("Boats  at anchor");
  expect(finding.problem.code).toBe("style-spacing");
  expect(finding.message).toMatch(/comma or full stop$/);
});
