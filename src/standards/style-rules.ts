// Style rules. They are pure, so that the form's hints and `fototeca check` are the same code.
import type { Standard } from "../model/elements/declare.ts";
import type { Finding, RuleInput, StyleRule } from "./finding.ts";
import { queenslandRules } from "./queensland/rules/rules.ts";

export const styleRulesByStandard: Record<Standard, readonly StyleRule[]> = {
  sepiades: [],
  daguerreobase: [],
  cdwa: [],
  queensland: queenslandRules,
};

/** Each fix is made for the document as it is: after applying one, ask again. */
export const findingsFor = (standard: Standard, input: RuleInput): Finding[] =>
  styleRulesByStandard[standard].flatMap((rule) => rule(input));
