// What a header's terms mean together. The rule that explains most of them wins, and among equals the earlier.

import { codeRules } from "./rules/codes.ts";
import { contentRules } from "./rules/content.ts";
import { dateRules } from "./rules/dates.ts";
import { fileRules } from "./rules/files.ts";
import { nameRules } from "./rules/names.ts";
import { physicalRules } from "./rules/physical.ts";
import { rightsRules } from "./rules/rights.ts";
import { type Rule, rule, seldom } from "./rules/rule.ts";
import { accessRules, staffRules } from "./rules/staff.ts";
import { structureRules } from "./rules/structure.ts";
import { textRules } from "./rules/texts.ts";

export const rules: readonly Rule[] = [
  ...[...accessRules, ...fileRules, ...codeRules, ...staffRules, ...textRules, ...dateRules],
  ...[...nameRules, ...contentRules, ...physicalRules, ...rightsRules, ...structureRules],
  // Last, since the Dutch for a file is the German for a collection.
  rule("file", "file", { also: ["digital", "identifier"], needs: seldom("address", "answer", "sentence") }),
];
