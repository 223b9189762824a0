// Columns of rights and credits.
import { each, mostly, rule, seldom } from "./rule.ts";

export const rightsRules = [
  rule("rightsHolder", "copyright holder", { also: ["rights"] }),
  rule("credit", "credit line", {
    also: ["rights", "acquisition", "use"],
    needs: seldom("answer"),
    confirmedBy: mostly("words"),
  }),
  rule("rights", "rights", {
    also: [
      "status",
      "link",
      "type",
      "normalised",
      "other",
      "description",
      "identifier",
      "digital",
      "file",
      "credit",
      "use",
    ],
    needs: seldom("answer", "degrees"),
    confirmedBy: mostly("rights"),
  }),
  ...each(["note", "restriction"], ["rights"], "rights", { onlyIf: mostly("licence") }),
  // As a rights statement, a cell that closes its row would no longer do so.
  rule("use", "rights", {
    also: ["note", "restriction", "rights", "condition"],
    onlyIf: (values) => values.all("openRights"),
  }),
  rule(["owner", "rights"], "copyright holder"),
];
