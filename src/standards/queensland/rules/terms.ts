// Sections 8 and 19: locations and subjects, and the paired headings of 4.12.3.

import type { Document } from "../../../model/elements/by-kind.ts";
import { problem } from "../../../problems/problem.ts";
import { type Fix, hasOnlyName, type RequiredAuthority, type RuleInput, type StyleRule } from "../../finding.ts";
import { dateRules } from "./dates.ts";
import { checkText, relinkFix, type TextField, textFieldsAt, warningAt } from "./fields.ts";
import { aptRules, jolRules, namedHeadingRules, singleValueRule } from "./headings.ts";
import { placeRules, streetsAtCorner, topLevelPlaceRules } from "./place-names.ts";
import { maskQuotations } from "./quotations.ts";
import type { TextRule } from "./text-rule.ts";

type LabelledConcept = Document<"concept"> & { label: string };

const termsAt = (input: RuleInput, path: string) =>
  textFieldsAt(input, path).flatMap((field) => {
    const concept = input.linked(field.text);
    const label = concept?.kind === "concept" ? concept.document.label : undefined;
    return concept?.kind === "concept" && label ? [{ field, term: { ...concept.document, label } }] : [];
  });

const requiredConcept = (document: LabelledConcept): RequiredAuthority => ({ record: { kind: "concept", document } });

/** A term with a URI gets no fix, because its wording belongs to its thesaurus. */
const checkTerm = (input: RuleInput, field: TextField, term: LabelledConcept, rules: readonly TextRule[]) =>
  checkText(field, term.label, rules, (label) =>
    term.uri ? null : relinkFix(input, field, label, { kind: "concept", document: { ...term, label } }),
  );

const splitCornerFix = (streets: string[], corner: string, term: LabelledConcept): Fix => ({
  text: streets.join(" | "),
  needs: streets.map((label) => requiredConcept({ ...term, label })),
  apply(document, ids) {
    if (!("places" in document)) return document;
    const entries: NonNullable<Document<"item">["places"]> = document.places ?? [];
    const newIds = ids.filter((id) => !entries.some(({ place }) => place === id));
    return {
      ...document,
      places: entries.flatMap((entry) =>
        entry.place === corner ? newIds.map((place) => ({ ...entry, place })) : [entry],
      ),
    };
  },
});

export const locations: StyleRule = (input) =>
  termsAt(input, "item.places.place").flatMap(({ field, term }) => {
    const streets = streetsAtCorner(term.label);
    const findings = checkTerm(input, field, term, [
      singleValueRule("3.4"),
      ...(term.broader || streets ? placeRules : topLevelPlaceRules),
    ]);
    if (!streets) return findings;
    const fix =
      streets.length > 0 && hasOnlyName({ kind: "concept", document: term })
        ? splitCornerFix(streets, field.text, term)
        : null;
    return [warningAt(field, "8.16", problem("style-street-corner", { place: term.label }), fix), ...findings];
  });

const rulesByScheme = new Map([
  ["APT", aptRules],
  ["JOL", [...jolRules, ...dateRules]],
]);

export const headings: StyleRule = (input) =>
  termsAt(input, "item.subjects").flatMap(({ field, term }) => {
    const scheme = term.scheme?.toUpperCase() ?? "";
    const findings = checkTerm(input, field, term, [
      singleValueRule("19.4"),
      ...(rulesByScheme.get(scheme) ?? namedHeadingRules),
    ]);
    if (scheme !== "LCNA") return findings;
    const fix = term.uri
      ? null
      : relinkFix(input, field, term.label, { kind: "concept", document: { ...term, scheme: "LCSH" } });
    return [warningAt(field, "19.16", problem("style-lcna-heading", { heading: term.label }), fix), ...findings];
  });

const INDIGENOUS = { label: "Indigenous peoples--Australia", scheme: "LCSH" };
const peoples = [
  { label: "Aboriginal peoples (Australians)", scheme: "APT", named: /\bAborigin(?:al|e)s?\b/i },
  { label: "Torres Strait Islanders", scheme: "APT", named: /\bTorres Strait Islanders?\b/i },
] as const;

const normaliseHeading = (label: string) =>
  label
    .toLowerCase()
    .replace(/\s*(?:--|[-–—])\s*/g, "-")
    .replace(/\.$/, "");

/** A mention in the title or description gives a warning. A fix needs an existing subject that names the people. */
export const pairedHeadings: StyleRule = (input) => {
  if (input.kind !== "item") return [];
  const labels = termsAt(input, "item.subjects").map(({ term }) => term.label);
  const hasHeading = ({ label }: { label: string }) =>
    labels.some((each) => normaliseHeading(each) === normaliseHeading(label));
  const text = [input.document.title, input.document.description].map((each = "") => maskQuotations(each));
  const shown = peoples.filter(({ named }) => [...labels, ...text].some((each) => named.test(each)));
  const field = { path: "item.subjects" };
  if (shown.length === 0)
    return hasHeading(INDIGENOUS)
      ? [
          warningAt(
            field,
            "4.12.3",
            problem("style-missing-apt-heading", { first: peoples[0].label, second: peoples[1].label }),
          ),
        ]
      : [];
  return [...shown, INDIGENOUS]
    .filter((heading) => !hasHeading(heading))
    .map(({ label, scheme }) => {
      const fix: Fix = {
        text: label,
        needs: [requiredConcept({ label, scheme, type: "subject" })],
        apply: (document, ids) => ({
          ...document,
          subjects: [...new Set([...(("subjects" in document && document.subjects) || []), ...ids])],
        }),
      };
      return warningAt(
        field,
        "4.12.3",
        problem("style-missing-paired-heading", { scheme, heading: label }),
        scheme === "LCSH" && shown.some(hasHeading) ? fix : null,
      );
    });
};
