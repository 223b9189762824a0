// Applies rules about wording to the elements of a record.

import { rewriteDocument } from "../../../model/elements/walk.ts";
import { valuesAt } from "../../../model/profiles/paths.ts";
import type { Problem } from "../../../problems/problem.ts";
import { type Finding, type Fix, findingFields, type RequiredAuthority, type RuleInput } from "../../finding.ts";
import type { TextRule } from "./text-rule.ts";

export interface TextField {
  path: string;
  index?: number;
  /** A text, or for a link an id. */
  text: string;
}

/** The values at a path, with the number of the entry that each is in. None in a record of another kind. */
export function textFieldsAt({ kind, document }: RuleInput, path: string): TextField[] {
  const [owner, top = "", ...rest] = path.split(".");
  if (owner !== kind) return [];
  const repeats = Array.isArray(Reflect.get(document, top));
  return valuesAt(document, [top]).flatMap((entry, index) =>
    valuesAt(entry, rest).flatMap((text) =>
      typeof text === "string" ? [{ path, text, ...(repeats && { index }) }] : [],
    ),
  );
}

export const warningAt = (
  { path, index }: Omit<TextField, "text">,
  rule: string,
  problem: Problem,
  fix: Fix | null = null,
): Finding => ({
  rule,
  severity: "warning",
  ...findingFields(problem),
  path,
  ...(index !== undefined && { index }),
  fix,
});

export const checkText = (
  field: Omit<TextField, "text">,
  text: string,
  rules: readonly TextRule[],
  fixOf: (fixed: string) => Fix | null,
): Finding[] =>
  rules.flatMap((rule) => {
    const violation = rule(text);
    if (!violation) return [];
    const fix = violation.fixed ? fixOf(violation.fixed) : null;
    return [warningAt(field, violation.rule, violation.problem, fix)];
  });

const replaceFieldValue = ({ kind }: RuleInput, field: TextField, document: RuleInput["document"], by: string) =>
  rewriteDocument(kind, document, (value, _element, path) =>
    path === field.path && value === field.text ? by : value,
  );

export const checkField = (input: RuleInput, field: TextField, rules: readonly TextRule[]) =>
  checkText(field, field.text, rules, (text) => ({
    text,
    apply: (document) => replaceFieldValue(input, field, document, text),
  }));

/** A fix that links to the corrected form of a name or term. */
export const relinkFix = (
  input: RuleInput,
  field: TextField,
  text: string,
  record: RequiredAuthority["record"],
): Fix => ({
  text,
  needs: [{ record, corrects: field.text }],
  apply(document, [id = field.text]) {
    const changed = replaceFieldValue(input, field, document, id);
    return "subjects" in changed ? { ...changed, subjects: [...new Set(changed.subjects)] } : changed;
  },
});
