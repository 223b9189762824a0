// A standard's own field names as headers, drawn from the elements' tags and labels.
import type { Standard } from "../../../model/elements/declare.ts";
import { isKind } from "../../../model/elements/kinds.ts";
import { describeElements, type ElementDescription, elementsAlong } from "../../../model/elements/reference.ts";
import { subjectSchemes } from "../../../model/lists/schemes.ts";
import { builtInProfiles } from "../../../standards/profiles.ts";
import { squeezed, wordsOf } from "./header-words.ts";
import { type TargetName, targetNamed } from "./targets.ts";

export interface Field {
  /** The name of a target. */
  to: string;
  element: ElementDescription;
  /** Whether the standard itself spells it so. A label, or half a name, yields to the usual words. */
  official: boolean;
}

type Naming = Field & { name: string };

/** These read more than a path does: life dates, roles, a licence's address. */
const usualTargets: Record<string, TargetName> = {
  "item.title": "title",
  "item.otherTitles.title": "other title",
  "item.description": "description",
  "item.dates.date": "date",
  "item.places.place": "place",
  "item.names.actor": "name",
  "item.subjects": "subject",
  "item.classification": "classification",
  "item.creators.actor": "creator",
  "item.copyright.statement": "rights",
  "item.copyright.holders.actor": "copyright holder",
  "photograph.code": "reference code",
  "photograph.creators.actor": "creator",
  "photograph.process": "photographic type",
  "photograph.inscriptions": "inscriptions",
};

const keyOf = (name: string) =>
  squeezed(wordsOf(name).map((word) => (word === "number" ? "no" : word.replace("colour", "color"))));
const isOneWord = (name: string) => wordsOf(name).length === 1;
const depthOf = ({ element }: Field) => element.path.split(".").length;

/** "14 Relation (Is Part Of)" is also "Is Part Of", and "Object: style type" also "style type". */
function namesInTag(tag: string): [name: string, official: boolean][] {
  const name = tag.replace(/^[\d.]+ /, "");
  const [, table, field] = /^([^:]+): (.+)$/.exec(name) ?? [];
  const refinement = table ? undefined : /\((.+)\)$/.exec(name)?.[1];
  const names: [string, boolean][] = [[name, true]];
  if (field) names.push([field, table === "Image" || table === "Object"]);
  if (refinement && !isOneWord(refinement)) names.push([refinement, true]);
  return names;
}

function targetFor({ path, type, automatic }: ElementDescription, tag = ""): string {
  if (automatic) return "keep";
  if (type === "date" && /earliest date$|begin$|_start_/i.test(tag)) return `${path}.earliest`;
  if (type === "date" && /latest date$|end$|_end_/i.test(tag)) return `${path}.latest`;
  return usualTargets[path] ?? path;
}

function namingsOf(element: ElementDescription, standard: Standard): Naming[] {
  const { path, label, tags } = element;
  const own = tags[standard] ?? [];
  const named = (name: string, official: boolean, to = targetFor(element)) => ({ name, official, to, element });
  const namings = own.flatMap((tag) => namesInTag(tag).map((each) => named(...each, targetFor(element, tag))));
  if (own.length > 0 || tags.sepiades) namings.push(named(label, false));

  // The profile's word for an element tells apart those of one name: "Coverage (Location)", "Coverage (Period)".
  const { labels } = builtInProfiles[standard];
  const word = (labels[path] ?? labels[path.replace(/\.\w+$/, "")])?.label;
  for (const { name } of own.length > 0 ? namings.slice(0, 1) : []) {
    if (word) namings.push(named(`${name} (${word})`, true), named(word, false));
    if (path === "item.subjects" && standard === "queensland")
      namings.push(...subjectSchemes.map((scheme) => named(`${name} (${scheme})`, true, `${path}[${scheme}]`)));
  }
  return namings;
}

function isProse({ path }: ElementDescription): boolean {
  const [kind = "", name = ""] = path.split(".");
  const [declared] = (isKind(kind) && elementsAlong(kind, name)) || [];
  return declared?.type === "text" && declared.long === true;
}

/** One word says little: "Value" may be a price, "Provenance" a donor's story and "Origin" a lender. */
function isTelling({ name, official, element }: Naming): boolean {
  if (!isOneWord(name) || element.staffOnly) return true;
  if (element.path.split(".").length > 2 || isProse(element)) return false;
  return official || element.type === "flag" || (element.type === "choice" && !element.open);
}

/** Of the elements that have one name: a staff-only one, else the standard's plainest. A label must be unique. */
function meant(rivals: Naming[]): Naming | undefined {
  // "Related Image" is a record or words. Words can always be read.
  const official = rivals.filter((each) => each.official && (rivals.length === 1 || !targetNamed(each.to)?.ties));
  const found = official.length > 0 ? official : rivals;
  const withinKind = (each: Field) => each.element.path.replace(/^(item|photograph|digital-file)\./, "");
  if (new Set(found.map(withinKind)).size === 1) return found[0];
  const closed = official.find(({ element }) => element.staffOnly);
  const [plainest, next] = official
    .filter((each, at) => official.findIndex((other) => withinKind(other) === withinKind(each)) === at)
    .sort((a, b) => depthOf(a) - depthOf(b));
  return closed ?? (plainest && next && depthOf(plainest) < depthOf(next) ? plainest : undefined);
}

const known = new Map<Standard, Map<string, Field>>();

function fieldsOf(standard: Standard): Map<string, Field> {
  const byKey = new Map<string, Naming[]>();
  for (const element of describeElements(["item", "photograph", "digital-file", "acquisition"])) {
    for (const naming of namingsOf(element, standard)) {
      if (naming.to === "keep" ? !naming.official : !targetNamed(naming.to)) continue;
      byKey.set(keyOf(naming.name), [...(byKey.get(keyOf(naming.name)) ?? []), naming]);
    }
  }
  const fields = new Map<string, Field>();
  for (const [key, rivals] of byKey) {
    const field = meant(rivals);
    if (field && isTelling(field)) fields.set(key, field);
  }
  return fields;
}

/** What a header means in the standard. A repeated header has its count behind it. */
export function fieldNamed(header: string, standard: Standard): Field | undefined {
  const fields = known.get(standard) ?? fieldsOf(standard);
  known.set(standard, fields);
  return fields.get(keyOf(header.replace(/ \(\d+\)$/, "")));
}
