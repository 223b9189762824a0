// Every element of the item and its main photograph, in the sections that stand below the card.
import type { Role } from "../../../../src/model/accounts/roles.ts";
import type { Element } from "../../../../src/model/elements/declare.ts";
import type { FormDepth } from "../../../../src/model/profiles/form.ts";
import type { Profile } from "../../../../src/model/profiles/profile.ts";
import { searchTokens } from "../../../../src/model/search/fold.ts";
import { type CardField, type CardPart, cardParts } from "../../../../src/standards/card/card.ts";
import { prefixTest } from "../../../form/fields/starters.ts";
import { type FormField, formFieldsFor } from "../../../form/layout.ts";
import { t, term } from "../../../language/words.ts";

export type PartField = FormField & { part: CardPart };

export const LOCAL_SECTION = t("Your institute's own fields");
const OTHER_STANDARDS = t("Fields of other standards");
const CONTENT = t("Titles, dates and content");
const ORIGINAL = t("The negative or print");
const CARE = t("Condition, storage and history");
const RIGHTS = t("Rights and restrictions");
const RELATED = t("Related material and notes");
const IMPORTED = t("Imported leftovers");

/** The elements of each section, whichever of the two records has them. */
// Not translated: the values are names of elements.
const topics = {
  [CONTENT]: "title otherTitles description otherDescriptions dates places names subjects classification languages",
  [ORIGINAL]:
    "code creators made status statusNote source sourceNote process technique colour polarity transparency base " +
    "dimensions standardFormat shape equipment afterTreatments mounting framing inscriptions signed signature binding notches",
  [CARE]: "examinations treatments permanentLocation temporaryLocations shelvedIn acquisitions history otherCodes",
  [RIGHTS]: "copyright restrictions advisory",
  [RELATED]: "related relatedElsewhere references comments",
  [IMPORTED]: "unmapped",
};

function topicOf({ part, name, slice }: PartField): string {
  if (slice) return slice.key ? LOCAL_SECTION : IMPORTED;
  if (part === "item" && (name === "code" || name === "creators")) return CONTENT;
  return Object.entries(topics).find(([, names]) => names.split(" ").includes(name))?.[0] ?? OTHER_STANDARDS;
}

/** Both records have some elements, such as Comments. The photograph's then say whose they are. */
function withDistinctLabels(fields: PartField[]): PartField[] {
  const itemLabels = new Set(fields.filter(({ part }) => part === "item").map(({ element }) => element.label));
  return fields.map((field) => {
    const { part, element } = field;
    if (part === "item" || !itemLabels.has(element.label)) return field;
    return { ...field, element: { ...element, label: t("{label} of the original", { label: term(element.label) }) } };
  });
}

export function partFieldsOf(profile: Profile, role: Role, depth?: FormDepth): PartField[] {
  const fields = cardParts.flatMap((part) =>
    formFieldsFor({ kind: part, profile, role, depth }).map((field) => ({ ...field, part })),
  );
  return withDistinctLabels(fields.filter(({ element }) => !element.automatic));
}

/** The card has the whole of a simple element, but of a group only its names or its text. */
export const cardFieldFor = ({ part, name, element }: PartField, layout: readonly CardField[]) =>
  element.type === "group" ? undefined : layout.find(({ paths }) => paths[0] === `${part}.${name}`);

/** A profile's own sections come first, then the usual topics. */
export function sectionsOf(fields: PartField[], profile: Profile): [string, PartField[]][] {
  const titleOf = (field: PartField) => {
    const isLaidOut = profile.forms[field.part] !== undefined && field.isPrimary && !field.slice;
    return (isLaidOut && field.section && term(field.section)) || topicOf(field);
  };
  const usual = [...Object.keys(topics).filter((title) => title !== IMPORTED), OTHER_STANDARDS, IMPORTED];
  const own = fields.map(titleOf).filter((title) => !usual.includes(title));
  return [...new Set([...own, ...usual])]
    .map((title): [string, PartField[]] => [title, fields.filter((field) => titleOf(field) === title)])
    .filter(([, within]) => within.length > 0);
}

const labelsWithin = (element: Element, above = ""): string[] => {
  const label = `${above} ${term(element.label)}`;
  const parts = element.type === "group" ? Object.values(element.of) : [];
  return [label, ...parts.flatMap((part) => labelsWithin(part, label))];
};

/** Only the parts of a large group that the words name, so that a search for "hinge" does not show a whole housing. */
function narrowed(element: Element, matches: (label: string) => boolean, above = ""): Element {
  const label = `${above} ${term(element.label)}`;
  if (element.type !== "group" || matches(label) || element.repeats) return element;
  const parts = Object.entries(element.of).filter(([, part]) => labelsWithin(part, label).some(matches));
  return { ...element, of: Object.fromEntries(parts.map(([name, part]) => [name, narrowed(part, matches, label)])) };
}

/** Enough of a word for "written" to find "writing". Shorter words, such as "on", say nothing. */
const STEM_LENGTH = 4;

/** The fields whose label or help has some of the words, those with the most first. */
function findByHelp(fields: PartField[], text: string): PartField[] {
  const words = searchTokens(text).filter((word) => word.length >= STEM_LENGTH);
  const tests = words.map((word) => prefixTest(word.slice(0, STEM_LENGTH)));
  const score = ({ element }: PartField) =>
    tests.filter((test) => test(`${term(element.label)} ${term(element.help)}`)).length;
  return fields.filter((field) => score(field) > 0).sort((a, b) => score(b) - score(a));
}

/** The fields whose label, or the label of one of whose parts, has words that begin as typed. Own labels come first. */
export function findFields(fields: PartField[], text: string): PartField[] {
  const matches = prefixTest(text);
  const byLabel = fields.filter(({ element }) => matches(term(element.label)));
  const byPart = fields.filter(({ element }) => labelsWithin(element).some(matches));
  if (byPart.length === 0) return findByHelp(fields, text);
  return [...new Set([...byLabel, ...byPart])].map((field) => ({
    ...field,
    element: narrowed(field.element, matches),
  }));
}

/** The elements that a field's details show: its qualifiers, or for the process the facts that identify it. */
export function detailPathsOf(field: CardField): readonly string[] {
  if (field.name === "process")
    return ["technique", "colour", "polarity", "transparency", "base"].map((name) => `photograph.${name}`);
  const hasQualifiers = ["photographer", "date", "place", "people", "size", "rights", "item.works"].includes(
    field.name,
  );
  return hasQualifiers ? field.paths : [];
}
