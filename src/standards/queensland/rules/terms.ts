// Sections 8 and 19: locations and subjects, and the paired headings of 4.12.3.
import type { Document } from "../../../model/elements/by-kind.ts";
import { type Fix, isBare, type Need, type Rule, type Subject } from "../../finding.ts";
import { dateRules } from "./dates.ts";
import { type Field, fieldsAt, judged, relinked, warning } from "./fields.ts";
import { aptRules, jolRules, namedHeadingRules, oneValue } from "./headings.ts";
import { ownWords } from "./own-words.ts";
import { lonePlaceRules, placeRules, streetsAtCorner } from "./place-names.ts";
import type { WordingRule } from "./wording.ts";

type Term = Document<"concept"> & { label: string };

const termsAt = (subject: Subject, path: string) =>
  fieldsAt(subject, path).flatMap((field) => {
    const concept = subject.linked(field.text);
    const label = concept?.kind === "concept" ? concept.document.label : undefined;
    return concept?.kind === "concept" && label ? [{ field, term: { ...concept.document, label } }] : [];
  });

const needing = (document: Term): Need => ({ record: { kind: "concept", document } });

/** A term with a URI is worded by its thesaurus. */
const judgedTerm = (subject: Subject, field: Field, term: Term, rules: readonly WordingRule[]) =>
  judged(field, term.label, rules, (label) =>
    term.uri ? null : relinked(subject, field, label, { kind: "concept", document: { ...term, label } }),
  );

const splitInto = (streets: string[], corner: string, term: Term): Fix => ({
  text: streets.join(" | "),
  needs: streets.map((label) => needing({ ...term, label })),
  apply(document, ids) {
    if (!("places" in document)) return document;
    const entries: NonNullable<Document<"item">["places"]> = document.places ?? [];
    const fresh = ids.filter((id) => !entries.some(({ place }) => place === id));
    return {
      ...document,
      places: entries.flatMap((entry) =>
        entry.place === corner ? fresh.map((place) => ({ ...entry, place })) : [entry],
      ),
    };
  },
});

export const locations: Rule = (subject) =>
  termsAt(subject, "item.places.place").flatMap(({ field, term }) => {
    const streets = streetsAtCorner(term.label);
    const findings = judgedTerm(subject, field, term, [
      oneValue("3.4"),
      ...(term.broader || streets ? placeRules : lonePlaceRules),
    ]);
    if (!streets) return findings;
    const fix =
      streets.length > 0 && isBare({ kind: "concept", document: term }) ? splitInto(streets, field.text, term) : null;
    return [warning(field, "8.16", `Enter each street of a corner by itself: "${term.label}"`, fix), ...findings];
  });

const rulesByScheme = new Map([
  ["APT", aptRules],
  ["JOL", [...jolRules, ...dateRules]],
]);

export const headings: Rule = (subject) =>
  termsAt(subject, "item.subjects").flatMap(({ field, term }) => {
    const scheme = term.scheme?.toUpperCase() ?? "";
    const findings = judgedTerm(subject, field, term, [
      oneValue("19.4"),
      ...(rulesByScheme.get(scheme) ?? namedHeadingRules),
    ]);
    if (scheme !== "LCNA") return findings;
    const fix = term.uri
      ? null
      : relinked(subject, field, term.label, { kind: "concept", document: { ...term, scheme: "LCSH" } });
    return [
      warning(field, "19.16", `LCNA is no longer used: enter "${term.label}" as an LCSH heading`, fix),
      ...findings,
    ];
  });

const INDIGENOUS = { label: "Indigenous peoples--Australia", scheme: "LCSH" };
const peoples = [
  { label: "Aboriginal peoples (Australians)", scheme: "APT", named: /\bAborigin(?:al|e)s?\b/i },
  { label: "Torres Strait Islanders", scheme: "APT", named: /\bTorres Strait Islanders?\b/i },
];

const plain = (label: string) =>
  label
    .toLowerCase()
    .replace(/\s*(?:--|[-–—])\s*/g, "-")
    .replace(/\.$/, "");

/** Headings are added only where a subject already says whom the image shows; a word in the text is a reason to look. */
export const pairedHeadings: Rule = (subject) => {
  if (subject.kind !== "item") return [];
  const labels = termsAt(subject, "item.subjects").map(({ term }) => term.label);
  const has = ({ label }: { label: string }) => labels.some((each) => plain(each) === plain(label));
  const text = [subject.document.title, subject.document.description].map((each = "") => ownWords(each));
  const shown = peoples.filter(({ named }) => [...labels, ...text].some((each) => named.test(each)));
  const field = { path: "item.subjects" };
  if (shown.length === 0)
    return has(INDIGENOUS)
      ? [warning(field, "4.12.3", `Add the APT heading ${peoples.map(({ label }) => `"${label}"`).join(" or ")}`)]
      : [];
  return [...shown, INDIGENOUS]
    .filter((heading) => !has(heading))
    .map(({ label, scheme }) => {
      const fix: Fix = {
        text: label,
        needs: [needing({ label, scheme, type: "subject" })],
        apply: (document, ids) => ({
          ...document,
          subjects: [...new Set([...(("subjects" in document && document.subjects) || []), ...ids])],
        }),
      };
      return warning(
        field,
        "4.12.3",
        `Add the ${scheme} heading "${label}"`,
        scheme === "LCSH" && shown.some(has) ? fix : null,
      );
    });
};
