// The one place that says which elements a form has, in what order and under what labels.
import type { Role } from "../../src/model/accounts/roles.ts";
import { elementsOf } from "../../src/model/elements/by-kind.ts";
import type { Element, Elements } from "../../src/model/elements/declare.ts";
import { isAuthorityKind, type Kind } from "../../src/model/elements/kinds.ts";
import { isBuiltInProfile } from "../../src/model/profiles/effective-profile.ts";
import { adaptsForm, type FormDepth, formFor, isMainField } from "../../src/model/profiles/form.ts";
import { type Profile, profiledKinds } from "../../src/model/profiles/profile.ts";
import { builtInProfiles } from "../../src/standards/profiles.ts";
import { t } from "../language/words.ts";
import type { FieldElement } from "./fields/control.ts";
import { localField, undeclaredLocalField, type ValueSlice } from "./local.ts";

export interface FormField {
  name: string;
  /** The element as the profile presents it, which may override its label, help, list and parts. */
  element: FieldElement;
  /** Always shown. Other fields are under "More fields" unless they have a value. */
  isPrimary: boolean;
  /** The section's title. A group may appear in several sections, with different parts in each. */
  section?: string;
  /** Set when the field edits only some entries of its element, as a local element's field does. */
  slice?: ValueSlice;
}

interface LayoutOptions {
  kind: Kind;
  /** A resolved profile, or the name of a built-in one. */
  profile: Profile | string;
  role: Role;
  /** Without a depth, each element appears once with all its parts, as a table's columns need. */
  depth?: FormDepth;
}

export const isProfiledKind = (kind: Kind) => profiledKinds.some((each) => each === kind);

/** A name, term or work has one form with all its fields, unless the profile lays that out. */
export const followsProfile = (kind: Kind, profile: Profile) =>
  isProfiledKind(kind) || (isAuthorityKind(kind) && adaptsForm(profile, kind));

function declaredFields(kind: Kind, { labels }: Profile): FormField[] {
  const elements: Elements = elementsOf[kind];
  return Object.entries(elements).map(([name, element], index) => ({
    name,
    element: {
      ...element,
      label: labels[`${kind}.${name}`]?.label ?? element.label,
      help: labels[`${kind}.${name}`]?.help ?? element.help,
    },
    isPrimary: isMainField(kind, element, index) || (kind === "institute" && name === "site"),
  }));
}

/** A collection's language decides how its items are searched, so every form of it asks for one. */
function languageField(kind: Kind, profile: Profile, shown: FormField[]): FormField[] {
  const isLanguage = ({ name }: FormField) => name === "descriptionLanguage";
  const isHidden = profile.hidden.includes("collection.descriptionLanguage");
  if (kind !== "collection" || isHidden || shown.some(isLanguage)) return [];
  const help =
    profile.labels["collection.descriptionLanguage"]?.help ??
    t("Such as English or deu. Search then finds other forms of a word. If empty, it is guessed.");
  const fields = declaredFields(kind, profile).filter(isLanguage);
  return fields.map((field) => ({ ...field, element: { ...field.element, help } }));
}

function profileFields(kind: Kind, profile: Profile, depth: FormDepth): FormField[] {
  const { sections, local } = formFor(profile, kind, depth);
  const fields = sections.flatMap(({ title, elements, further }) =>
    Object.entries(elements).map(([name, element]) => ({ name, element, isPrimary: !further, section: title })),
  );
  const localFields = local.map((each) => ({
    ...localField(each),
    isPrimary: true,
    section: t("Your institute's own fields"),
  }));
  const profileChoice = declaredFields(kind, profile).filter(({ name }) => name === "profile");
  const primaryFields = [...fields.filter(({ isPrimary, name }) => isPrimary && name !== "profile"), ...localFields];
  const settings = [...profileChoice, ...languageField(kind, profile, primaryFields)];
  const standardSection = settings.map((each) => ({ ...each, isPrimary: true, section: t("Standard") }));
  // The choice of profile decides all the other forms, so it comes early: straight after the section with the title.
  const titleSection = primaryFields.find(({ name }) => name === "title")?.section;
  const afterTitle = primaryFields.findLastIndex(({ section }) => section === titleSection) + 1;
  const firstFields = [...primaryFields.slice(0, afterTitle), ...standardSection, ...primaryFields.slice(afterTitle)];
  if (depth === "simple") return firstFields;
  const otherFields = [
    ...declaredFields(kind, profile).filter(({ name, element }) => element.automatic && name !== "logoImage"),
    ...(isProfiledKind(kind) ? [undeclaredLocalField(local)] : []),
  ];
  return [
    ...firstFields,
    ...fields.filter(({ isPrimary, name }) => !isPrimary && !settings.some((each) => each.name === name)),
    ...otherFields.map((each) => ({ ...each, isPrimary: false, section: t("Other standards") })),
  ];
}

export function formFieldsFor({ kind, role, depth, ...options }: LayoutOptions): FormField[] {
  const profile =
    typeof options.profile === "string"
      ? builtInProfiles[isBuiltInProfile(options.profile) ? options.profile : "sepiades"]
      : options.profile;
  const declared = declaredFields(kind, profile);
  const isContributor = role === "contributor";
  const allowedDepth = depth && isContributor ? "simple" : depth;
  const fields = allowedDepth && followsProfile(kind, profile) ? profileFields(kind, profile, allowedDepth) : declared;
  if (!isContributor) return fields;

  // A contributor gets the primary fields that are public or required, and then the comments.
  const elements: Elements = elementsOf[kind];
  const isForStaff = (element: Element | undefined) => element?.staffOnly || element?.core === "relationships";
  const contributorFields = fields.filter(
    ({ name, element, isPrimary }) =>
      name !== "comments" && isPrimary && (element.required || !isForStaff(elements[name])),
  );
  const comments = declared.filter(({ name }) => name === "comments" && !profile.hidden.includes(`${kind}.comments`));
  return [
    ...contributorFields,
    ...comments.map((each) => ({ ...each, isPrimary: true, section: contributorFields.at(-1)?.section })),
  ];
}
