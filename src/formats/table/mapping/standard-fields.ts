// The elements that a standard's numbers and names stand for, drawn from the elements' tags and labels.
import type { Standard } from "../../../model/elements/declare.ts";
import type { Kind } from "../../../model/elements/kinds.ts";
import { describeElements, type ElementDescription } from "../../../model/elements/reference.ts";
import { subjectSchemes } from "../../../model/lists/schemes.ts";
import { builtInProfiles } from "../../../standards/profiles.ts";
import { headerKey, headerTokens } from "./header-tokens.ts";
import { otherPrintedNames, sepiadesBoundNames, sepiadesNamesOf } from "./printed-names.ts";
import { type TargetName, targetNamed } from "./targets.ts";

export interface StandardField {
  /** The name of a target. */
  to: string;
  element: ElementDescription;
  /** The element's number or name in the standard. Empty where the field is known only by our label. */
  tag: string;
  /** Whether the standard itself spells it so. A label, or half a name, yields to the usual words. */
  official: boolean;
}

type FieldAlias = StandardField & { name: string };

/** What an item's row describes, the likelier first. */
export const ROW_KINDS: readonly Kind[] = ["item", "photograph", "digital-file", "acquisition"];
const OTHER_KINDS: readonly Kind[] = ["grouping", "collection", "institute"];

/** These read more than a path does: life dates, roles, a licence's address. */
const namedTargetsByPath: Record<string, TargetName> = {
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
  "institute.name": "institute",
};

/** Tags that stand on a whole group or link, or whose element hangs on another column. */
const targetsByTag: Record<string, string> = {
  "Image: relation to Actor": "name by role",
  "Image: role": "role of the name",
  "Actor: name": "name",
  "Collection: acquisition": "acquisition.history",
  "Institution: relation to Daguerreotype": "photograph.ownership.owner",
  "Institution: address": "institute.visitingAddress.street",
};

const keyOf = (name: string) =>
  headerKey(headerTokens(name).map((word) => (word === "number" ? "no" : word.replace("colour", "color"))));

/** "14 Relation (Is Part Of)" is also "Is Part Of", and "Object: style type" also "style type". */
function namesInTag(tag: string): [name: string, official: boolean][] {
  const name = tag.replace(/^[\d.]+ /, "");
  const [, table, field] = /^([^:]+): (.+)$/.exec(name) ?? [];
  const refinement = table ? undefined : /\((.+)\)$/.exec(name)?.[1];
  const names = [name, tag, ...(otherPrintedNames[tag] ?? [])].map((each): [string, boolean] => [each, true]);
  if (field) names.push([field, table === "Image" || table === "Object"]);
  if (refinement && headerTokens(refinement).length > 1) names.push([refinement, true]);
  return names;
}

function boundOf({ type, tags }: ElementDescription, tag: string): "earliest" | "latest" | undefined {
  if (type !== "date") return undefined;
  // SEPIADES numbers a date, and then the two ends of a span.
  const position = tags.sepiades?.indexOf(tag);
  if (position === 1 || /earliest date$|begin$|_start(?:_|$)/i.test(tag)) return "earliest";
  return position === 2 || /latest date$|end$|_end_/i.test(tag) ? "latest" : undefined;
}

function targetFor(element: ElementDescription, tag: string): string {
  if (element.automatic) return "keep";
  const bound = boundOf(element, tag);
  return targetsByTag[tag] ?? (bound ? `${element.path}.${bound}` : (namedTargetsByPath[element.path] ?? element.path));
}

function printedNamesOf(element: ElementDescription, standard: Standard, tag: string): [string, boolean][] {
  if (standard !== "sepiades") return namesInTag(tag);
  const bound = boundOf(element, tag);
  return (bound ? [sepiadesBoundNames[bound]] : sepiadesNamesOf(element.path)).map((name) => [name, true]);
}

function printedNamings(element: ElementDescription, standard: Standard): FieldAlias[] {
  return (element.tags[standard] ?? []).flatMap((tag) => {
    const to = targetFor(element, tag);
    return printedNamesOf(element, standard, tag).map(([name, official]) => ({ name, official, to, tag, element }));
  });
}

/** Our labels and the profile's, which tell apart the elements of one name: "Coverage (Location)", "Coverage (Period)". */
function labelNamings(element: ElementDescription, standard: Standard): FieldAlias[] {
  const { path, label, tags } = element;
  const [tag] = tags[standard] ?? [];
  const named = (name: string, official: boolean, to = targetFor(element, "")) => ({
    name,
    official,
    to,
    element,
    tag: "",
  });
  const aliases = tag || tags.sepiades ? [named(label, false)] : [];
  if (!tag) return aliases;
  const name = tag.replace(/^[\d.]+ /, "");
  const { labels } = builtInProfiles[standard];
  const word = (labels[path] ?? labels[path.replace(/\.\w+$/, "")])?.label;
  if (word) aliases.push(named(`${name} (${word})`, true), named(word, false));
  if (path === "item.subjects" && standard === "queensland")
    aliases.push(...subjectSchemes.map((scheme) => named(`${name} (${scheme})`, true, `${path}[${scheme}]`)));
  return aliases;
}

const reachedThrough = (link: string, element: ElementDescription) => ({
  ...element,
  path: element.path.replace(/^[^.]+/, link),
});

const parentNumber = (number: string) => number.slice(0, number.lastIndexOf("."));

/** SEPIADES numbers a name's type and a term's scheme beside each use. Here they are parts of the linked record. */
function numberedBeside(link: ElementDescription, linked: readonly ElementDescription[]): ElementDescription[] {
  const parents = (link.type === "link" && link.tags.sepiades?.map(parentNumber)) || [];
  return linked.flatMap((element) => {
    const sepiades = element.tags.sepiades?.filter((number) => parents.includes(parentNumber(number))) ?? [];
    const { staffOnly } = link;
    return sepiades.length > 0 ? [{ ...reachedThrough(link.path, element), staffOnly, tags: { sepiades } }] : [];
  });
}

/** The elements beyond an item's own that the standard names, each under the path by which a row reaches it. */
function furtherElements(standard: Standard): ElementDescription[] {
  const through = (link: string, kind: Kind) => describeElements([kind]).map((each) => reachedThrough(link, each));
  if (standard === "cdwa") return through("item.works.work", "work");
  if (standard === "daguerreobase") return through("item.names.actor", "actor");
  if (standard === "queensland") {
    const parts = describeElements(["item"]).filter(({ path }) => path.startsWith("item.advisory."));
    const tags = describeElements(["item"]).find(({ path }) => path === "item.advisory")?.tags ?? {};
    return parts.map((part) => ({ ...part, tags }));
  }
  const linked = describeElements(["actor", "concept"]).filter(({ tags }) => tags.sepiades);
  return describeElements([...ROW_KINDS, ...OTHER_KINDS]).flatMap((link) => numberedBeside(link, linked));
}

const namedElements = (standard: Standard) => [
  ...describeElements([...ROW_KINDS, ...OTHER_KINDS]),
  ...furtherElements(standard),
];

function indexOf(standard: Standard): Map<string, StandardField[]> {
  const aliases = [
    ...namedElements(standard).flatMap((element) => printedNamings(element, standard)),
    ...describeElements(ROW_KINDS).flatMap((element) => labelNamings(element, standard)),
  ];
  const byKey = new Map<string, StandardField[]>();
  for (const { name, ...field } of aliases) {
    if (field.to === "keep" ? !field.official : !targetNamed(field.to)) continue;
    const fieldsByStandard = byKey.get(keyOf(name)) ?? [];
    if (!fieldsByStandard.some((each) => each.to === field.to && each.element.path === field.element.path))
      byKey.set(keyOf(name), [...fieldsByStandard, field]);
  }
  return byKey;
}

const indexes = new Map<Standard, Map<string, StandardField[]>>();

/** Every element that the name may stand for in the standard. */
export function fieldsNamed(name: string, standard: Standard): StandardField[] {
  const index = indexes.get(standard) ?? indexOf(standard);
  indexes.set(standard, index);
  return index.get(keyOf(name)) ?? [];
}

let numbered: Map<string, StandardField> | undefined;

function numberIndex(): Map<string, StandardField> {
  const index = new Map<string, StandardField>();
  for (const element of namedElements("sepiades")) {
    for (const tag of element.tags.sepiades ?? [])
      if (!index.has(tag)) index.set(tag, { to: targetFor(element, tag), element, tag, official: true });
  }
  return index;
}

/** The element of a header that begins with a SEPIADES number: "E.3.1.2", or "e.3.1.2. Description/caption". */
export function fieldNumbered(header: string): StandardField | undefined {
  const number = /^[A-E](?:\.\d+)+/i.exec(header)?.[0];
  if (!number) return undefined;
  numbered ??= numberIndex();
  return numbered.get(number.toUpperCase());
}
