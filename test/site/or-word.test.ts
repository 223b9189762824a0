import { expect, test } from "vitest";
import { withOrOperators } from "../../src/site/search/or-word.ts";

test.each([
  ["quay or pier", "quay OR pier"],
  ["Dom oder Brücke oder Turm", "Dom OR Brücke OR Turm"],
  ["pont ou quai", "pont OR quai"],
  ['"to be or not" stage', '"to be or not" stage'],
  ["harbor order or", "harbor order or"],
  ["map of Leiden", "map of Leiden"],
])("%s is offered as %s", (typed, offered) => {
  expect(withOrOperators(typed, "en")).toBe(offered);
});

test("the Dutch word counts on Dutch pages", () => {
  expect(withOrOperators("brug of kade", "nl")).toBe("brug OR kade");
});
