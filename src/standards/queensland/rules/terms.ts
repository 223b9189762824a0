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

const termsAt = (subject: RuleInput, path: string) =>
  textFieldsAt(subject, path).flatMap((field) => {
    const concept = subject.linked(field.text);
    const label = concept?.kind === "concept" ? concept.document.label : undefined;
    return concept?.kind === "concept" && label ? [{ field, term: { ...concept.document, label } }] : [];
  });

const requireConcept = (document: LabelledConcept): RequiredAuthority => ({ record: { kind: "concept", document } });

/** A term with a URI is worded by its thesaurus. */
const checkTerm = (subject: RuleInput, field: TextField, term: LabelledConcept, rules: readonly TextRule[]) =>
  checkText(field, term.label, rules, (label) =>
    term.uri ? null : relinkFix(subject, field, label, { kind: "concept", document: { ...term, label } }),
  );

const splitCornerFix = (streets: string[], corner: string, term: LabelledConcept): Fix => ({
  text: streets.join(" | "),
  needs: streets.map((label) => requireConcept({ ...term, label })),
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

export const locations: StyleRule = (subject) =>
  termsAt(subject, "item.places.place").flatMap(({ field, term }) => {
    const streets = streetsAtCorner(term.label);
    const findings = checkTerm(subject, field, term, [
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

export const headings: StyleRule = (subject) =>
  termsAt(subject, "item.subjects").flatMap(({ field, term }) => {
    const scheme = term.scheme?.toUpperCase() ?? "";
    const findings = checkTerm(subject, field, term, [
      singleValueRule("19.4"),
      ...(rulesByScheme.get(scheme) ?? namedHeadingRules),
    ]);
    if (scheme !== "LCNA") return findings;
    const fix = term.uri
      ? null
      : relinkFix(subject, field, term.label, { kind: "concept", document: { ...term, scheme: "LCSH" } });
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

/** Headings are added only where a subject already says whom the image shows; a word in the text is a reason to look. */
export const pairedHeadings: StyleRule = (subject) => {
  if (subject.kind !== "item") return [];
  const labels = termsAt(subject, "item.subjects").map(({ term }) => term.label);
  const has = ({ label }: { label: string }) =>
    labels.some((each) => normaliseHeading(each) === normaliseHeading(label));
  const text = [subject.document.title, subject.document.description].map((each = "") => maskQuotations(each));
  const shown = peoples.filter(({ named }) => [...labels, ...text].some((each) => named.test(each)));
  const field = { path: "item.subjects" };
  if (shown.length === 0)
    return has(INDIGENOUS)
      ? [
          warningAt(
            field,
            "4.12.3",
            problem("style-missing-apt-heading", { first: peoples[0].label, second: peoples[1].label }),
          ),
        ]
      : [];
  return [...shown, INDIGENOUS]
    .filter((heading) => !has(heading))
    .map(({ label, scheme }) => {
      const fix: Fix = {
        text: label,
        needs: [requireConcept({ label, scheme, type: "subject" })],
        apply: (document, ids) => ({
          ...document,
          subjects: [...new Set([...(("subjects" in document && document.subjects) || []), ...ids])],
        }),
      };
      return warningAt(
        field,
        "4.12.3",
        problem("style-missing-paired-heading", { scheme, heading: label }),
        scheme === "LCSH" && shown.some(has) ? fix : null,
      );
    });
};
