// Applies rules about wording to the elements of a record.
import { rewrite } from "../../../model/elements/walk.ts";
import { valuesAt } from "../../../model/profiles/paths.ts";
import type { Finding, Fix, Need, Subject } from "../../finding.ts";
import type { WordingRule } from "./wording.ts";

export interface Field {
  path: string;
  index?: number;
  /** A text, or for a link an id. */
  text: string;
}

/** The values at a path, with the number of the entry that each is in. None in a record of another kind. */
export function fieldsAt({ kind, document }: Subject, path: string): Field[] {
  const [owner, top = "", ...rest] = path.split(".");
  if (owner !== kind) return [];
  const repeats = Array.isArray(Reflect.get(document, top));
  return valuesAt(document, [top]).flatMap((entry, index) =>
    valuesAt(entry, rest).flatMap((text) =>
      typeof text === "string" ? [{ path, text, ...(repeats && { index }) }] : [],
    ),
  );
}

export const warning = (
  { path, index }: Omit<Field, "text">,
  rule: string,
  message: string,
  fix: Fix | null = null,
): Finding => ({
  rule,
  severity: "warning",
  message,
  path,
  ...(index !== undefined && { index }),
  fix,
});

export const judged = (
  field: Omit<Field, "text">,
  text: string,
  rules: readonly WordingRule[],
  fixOf: (fixed: string) => Fix | null,
): Finding[] =>
  rules.flatMap((rule) => {
    const fault = rule(text);
    return fault ? [warning(field, fault.rule, fault.message, fault.fixed ? fixOf(fault.fixed) : null)] : [];
  });

const replaced = ({ kind }: Subject, field: Field, document: Subject["document"], by: string) =>
  rewrite(kind, document, (value, _element, path) => (path === field.path && value === field.text ? by : value));

export const judgedText = (subject: Subject, field: Field, rules: readonly WordingRule[]) =>
  judged(field, field.text, rules, (text) => ({ text, apply: (document) => replaced(subject, field, document, text) }));

/** A fix that links to the corrected form of a name or term. */
export const relinked = (subject: Subject, field: Field, text: string, record: Need["record"]): Fix => ({
  text,
  needs: [{ record, corrects: field.text }],
  apply(document, [id = field.text]) {
    const changed = replaced(subject, field, document, id);
    return "subjects" in changed ? { ...changed, subjects: [...new Set(changed.subjects)] } : changed;
  },
});
