import { expect, test } from "vitest";
import { withDefault, withElementFlag, withElementMoved, withLabelText } from "../../src/model/profiles/editing.ts";
import { defaultsFor } from "../../src/model/profiles/form.ts";
import { mergeProfiles } from "../../src/model/profiles/profile.ts";
import { validateProfile } from "../../src/model/profiles/validate.ts";
import { builtInProfiles } from "../../src/standards/profiles.ts";

const base = builtInProfiles.queensland;
const own = validateProfile({ name: "ours", extends: "queensland" });
const whole = (profile) => mergeProfiles(base, validateProfile(profile));

test("a flag that the standard sets is switched off and on again, and the element's other flag stays", () => {
  const hidden = withElementFlag(base, own, "hidden", "item.title", true);
  const optional = withElementFlag(base, hidden, "required", "item.title", false);
  expect([whole(optional).required, whole(optional).hidden.includes("item.title")]).toEqual([[], true]);
  expect(withElementFlag(base, optional, "required", "item.title", true)).toEqual(hidden);
  expect(whole(withElementFlag(base, own, "rules", "subject", false)).rules).not.toContain("subject");
});

test("a new label keeps the standard's help, and a blank one gives the standard's label back", () => {
  const renamed = withLabelText(base, own, "item.code", "label", "Number");
  expect(whole(renamed).labels["item.code"]).toEqual({ ...base.labels["item.code"], label: "Number" });
  expect(withLabelText(base, renamed, "item.code", "label", " ")).toEqual(own);
});

test("a default of the standard can be taken away", () => {
  expect(defaultsFor(whole(own), "photograph")).toEqual({ physicalFormat: "copy print : b&w" });
  expect(defaultsFor(whole(withDefault(base, own, "photograph.physicalFormat")), "photograph")).toEqual({});
});

test("an element moves within its section and into the next, but not off the form", () => {
  const layout = { sections: [["a", "b"], ["c"]].map((elements) => ({ title: "Section", elements })) };
  const moved = (name, by) =>
    withElementMoved(layout, name, by)
      .sections.map(({ elements }) => elements.join(""))
      .join("|");
  expect([moved("a", 1), moved("b", 1), moved("c", -1), moved("a", -1)]).toEqual(["ba|c", "a|bc", "abc|", "ab|c"]);
});
