// Columns that close a row, and those that are for staff.
import { areInstitutions, each, NUMBERS, rule } from "./rule.ts";

export const accessRules = [
  rule("publish", "publish", { needs: (values) => values.share("publication") >= 0.5 }),
  rule("restriction", "restriction"),
  rule("embargo", "embargo until"),
];

export const staffRules = [
  rule("storage", "item.managedBy", {
    also: ["location", "place"],
    onlyIf: areInstitutions,
  }),
  ...each(["place", "location"], ["condition"], "item.managedBy", { onlyIf: areInstitutions }),
  rule("note", "comments", { also: ["internal", "staff", "other"] }),
  rule("storage", "permanent location", { also: ["location", "place", "town", "number", "code"] }),
  rule("donor", "donor"),
  ...each(NUMBERS, ["acquisition"], "acquisition code"),
  rule(["acquisition", "date"], "acquisition date"),
  ...each(["method", "type"], ["acquisition"], "acquisition method"),
];
