import type { Document } from "../elements/by-kind.ts";
import { subjectSchemes } from "../lists/schemes.ts";
import { codeOf, type TypedDocument, titleOf } from "./summary.ts";

const NEEDS_TIDYING = /[^ -~]|^ | $| {2}/;

/** Case and spacing do not tell two codes or names apart; accents and punctuation do. */
export const normaliseForMatching = (text: string) =>
  (NEEDS_TIDYING.test(text) ? text.normalize("NFC").trim().replace(/\s+/g, " ") : text).toLowerCase();

export const codeLookupKey = (code: string) => `code:${normaliseForMatching(code)}`;

/** The code, in its matching form, that a lookup key was made from. */
export const codeFromLookupKey = (lookup: string) =>
  lookup.startsWith("code:") ? lookup.slice("code:".length) : undefined;

/** `type` is "actor", or the type of a concept. */
export const nameLookupKey = (type: string, name: string) => `${type}:${normaliseForMatching(name)}`;

/** "Silver" the colour is not "silver" the material. Other concepts are found by their words alone. */
function conceptNamespaceOf({ type = "subject", scheme = "" }: Document<"concept">): string {
  const isScopedByScheme = type === "term" || subjectSchemes.some((known) => known === scheme.toUpperCase());
  return isScopedByScheme ? `${type}/${normaliseForMatching(scheme)}` : type;
}

/** The value by which a record is found again from its code or name. */
export function lookupKeyOf(record: TypedDocument): string | null {
  const code = codeOf(record);
  const name = titleOf(record);
  if (record.kind === "actor") return name ? nameLookupKey("actor", name) : null;
  if (record.kind === "concept")
    return name && !record.document.structure ? nameLookupKey(conceptNamespaceOf(record.document), name) : null;
  // Many works share a title, such as "Town hall".
  if (record.kind === "work")
    return name ? nameLookupKey("work", [name, record.document.location, code].filter(Boolean).join("; ")) : null;
  return code ? codeLookupKey(code) : null;
}

export const uriLookupKey = (uri: string) => `uri:${uri}`;

/** The preferred and the other names of an actor, concept or work. Hidden labels are only for search, and are left out. */
export function authorityNamesOf(record: TypedDocument): { preferred: string[]; other: string[] } {
  const flatten = (...lists: ((string | undefined)[] | undefined)[]) =>
    lists.flat().filter((name) => name !== undefined);
  const preferred = flatten([titleOf(record)]);
  if (record.kind === "work") return { preferred, other: flatten(record.document.otherTitles) };
  if (record.kind === "actor") {
    const { parallelNames, standardNames, otherNames, privateNames } = record.document;
    return { preferred, other: flatten(parallelNames, standardNames, otherNames, privateNames) };
  }
  if (record.kind !== "concept") return { preferred, other: [] };
  const { labels = [], formerNames = [] } = record.document;
  const labelled = (wanted: string) =>
    labels.map(({ label, kind }) => ((kind ?? "alternative") === wanted ? label : undefined));
  return {
    preferred: flatten(preferred, labelled("preferred")),
    other: flatten(
      labelled("alternative"),
      formerNames.map(({ name }) => name),
    ),
  };
}

/** Every value by which an actor or concept is found again, where `lookupKeyOf` gives only the first. */
export function alternativeLookupKeysOf(record: TypedDocument): string[] {
  if (record.kind !== "actor" && record.kind !== "concept") return [];
  const { preferred, other } = authorityNamesOf(record);
  if (record.kind === "actor") return other.map((name) => nameLookupKey("actor", name));
  const { uri, structure } = record.document;
  const labels = structure ? [] : [...preferred, ...other].map((label) => nameLookupKey("concept", label));
  return [...new Set(labels), ...(uri ? [uriLookupKey(uri)] : [])];
}

/** The record that an item, name, term or work was merged into. */
export const mergedIntoOf = ({ document }: TypedDocument) =>
  "mergedInto" in document ? document.mergedInto : undefined;

/** The record that took the place of a merged name, term or work. */
export const successorIdOf = (record: TypedDocument) => (record.kind === "item" ? undefined : mergedIntoOf(record));
