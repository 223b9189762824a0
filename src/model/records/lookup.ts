import type { Document } from "../elements/by-kind.ts";
import { subjectSchemes } from "../lists/schemes.ts";
import { codeOf, type Described, titleOf } from "./naming.ts";

const NEEDS_TIDYING = /[^ -~]|^ | $| {2}/;

/** Case and spacing do not tell two codes or names apart; accents and punctuation do. */
export const matchingForm = (text: string) =>
  (NEEDS_TIDYING.test(text) ? text.normalize("NFC").trim().replace(/\s+/g, " ") : text).toLowerCase();

export const codeLookup = (code: string) => `code:${matchingForm(code)}`;

/** The code, in its matching form, that a lookup was made from. */
export const codeIn = (lookup: string) => (lookup.startsWith("code:") ? lookup.slice("code:".length) : undefined);

/** `type` is "actor", or the type of a concept. */
export const nameLookup = (type: string, name: string) => `${type}:${matchingForm(name)}`;

/** "Silver" the colour is not "silver" the material. Other concepts are found by their words alone. */
function familyOf({ type = "subject", scheme = "" }: Document<"concept">): string {
  const apart = type === "term" || subjectSchemes.some((known) => known === scheme.toUpperCase());
  return apart ? `${type}/${matchingForm(scheme)}` : type;
}

/** The value by which a record is found again from its code or name. */
export function lookupOf(record: Described): string | null {
  const [code, name] = [codeOf(record), titleOf(record)];
  if (record.kind === "actor") return name ? nameLookup("actor", name) : null;
  if (record.kind === "concept")
    return name && !record.document.structure ? nameLookup(familyOf(record.document), name) : null;
  // Many works share a title, such as "Town hall".
  if (record.kind === "work")
    return name ? nameLookup("work", [name, record.document.location, code].filter(Boolean).join("; ")) : null;
  return code ? codeLookup(code) : null;
}

export const uriLookup = (uri: string) => `uri:${uri}`;

/** What a name, term or work is called in the first place, and what else. A hidden label is only for search. */
export function namesOf(record: Described): { preferred: string[]; other: string[] } {
  const given = (...lists: ((string | undefined)[] | undefined)[]) => lists.flat().filter((name) => name !== undefined);
  const preferred = given([titleOf(record)]);
  if (record.kind === "work") return { preferred, other: given(record.document.otherTitles) };
  if (record.kind === "actor") {
    const { parallelNames, standardNames, otherNames, privateNames } = record.document;
    return { preferred, other: given(parallelNames, standardNames, otherNames, privateNames) };
  }
  if (record.kind !== "concept") return { preferred, other: [] };
  const { labels = [], formerNames = [] } = record.document;
  const labelled = (wanted: string) =>
    labels.map(({ label, kind }) => ((kind ?? "alternative") === wanted ? label : undefined));
  return {
    preferred: given(preferred, labelled("preferred")),
    other: given(
      labelled("alternative"),
      formerNames.map(({ name }) => name),
    ),
  };
}

/** Every value by which an actor or concept is found again, where `lookupOf` gives only the first. */
export function exactNamesOf(record: Described): string[] {
  if (record.kind !== "actor" && record.kind !== "concept") return [];
  const { preferred, other } = namesOf(record);
  if (record.kind === "actor") return other.map((name) => nameLookup("actor", name));
  const { uri, structure } = record.document;
  const labels = structure ? [] : [...preferred, ...other].map((label) => nameLookup("concept", label));
  return [...new Set(labels), ...(uri ? [uriLookup(uri)] : [])];
}

/** The record that an item, name, term or work was merged into. */
export const mergedIntoOf = ({ document }: Described) => ("mergedInto" in document ? document.mergedInto : undefined);

/** The record that took the place of a merged name, term or work. */
export const successorIdOf = (record: Described) => (record.kind === "item" ? undefined : mergedIntoOf(record));
