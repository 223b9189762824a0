// The one place that says which elements a form has, in what order and under what labels.
import type { Role } from "../../src/model/accounts/roles.ts";
import { elementsOf } from "../../src/model/elements/by-kind.ts";
import type { Element, Elements } from "../../src/model/elements/declare.ts";
import type { Kind } from "../../src/model/elements/kinds.ts";
import { isBuiltInProfile } from "../../src/model/profiles/effective-profile.ts";
import { type FormDepth, formFor } from "../../src/model/profiles/form.ts";
import { type Profile, profiledKinds } from "../../src/model/profiles/profile.ts";
import { builtInProfiles } from "../../src/standards/profiles.ts";
import type { FieldElement } from "./fields/control.ts";
import { localField, undeclaredLocalField, type ValueSlice } from "./local.ts";

export interface FormField {
  name: string;
  /** As the form shows it: its label, help, list and parts need not be the declared ones. */
  element: FieldElement;
  /** Shown at once. The rest are a click away, unless they have a value. */
  isPrimary: boolean;
  /** A group may stand in several sections, each with other parts of it. */
  section?: string;
  /** Where the field holds only some entries of its element. */
  slice?: ValueSlice;
}

interface LayoutOptions {
  kind: Kind;
  /** A resolved profile, or the name of a built-in one. */
  profile: Profile | string;
  role: Role;
  /** Without one, every element comes once and whole, as the columns of a table need them. */
  depth?: FormDepth;
}

export const isProfiledKind = (kind: Kind) => profiledKinds.some((each) => each === kind);

/** Kinds with few core elements show this many of their first ones too. */
const primaryFieldCounts: Partial<Record<Kind, number>> = {
  institute: 11,
  acquisition: 8,
  actor: 4,
  concept: 3,
  work: 4,
  profile: 4,
};

function declaredFields(kind: Kind, { labels }: Profile): FormField[] {
  const elements: Elements = elementsOf[kind];
  return Object.entries(elements).map(([name, element], index) => ({
    name,
    element: {
      ...element,
      label: labels[`${kind}.${name}`]?.label ?? element.label,
      help: labels[`${kind}.${name}`]?.help ?? element.help,
    },
    isPrimary:
      element.core !== undefined ||
      index < (primaryFieldCounts[kind] ?? 0) ||
      (kind === "institute" && name === "site"),
  }));
}

function profileFields(kind: Kind, profile: Profile, depth: FormDepth): FormField[] {
  const { sections, local } = formFor(profile, kind, depth);
  const fields = sections.flatMap(({ title, elements, further }) =>
    Object.entries(elements).map(([name, element]) => ({ name, element, isPrimary: !further, section: title })),
  );
  const own = local.map((each) => ({ ...localField(each), isPrimary: true, section: "Local elements" }));
  // The choice of profile decides all the other forms, so it comes first.
  const choice = declaredFields(kind, profile).filter(({ name }) => name === "profile");
  const chosen = [...fields.filter(({ isPrimary, name }) => isPrimary && name !== "profile"), ...own];
  const standard = choice.map((each) => ({ ...each, isPrimary: true, section: "Standard" }));
  if (depth === "simple") return [...standard, ...chosen];
  const last = [
    ...declaredFields(kind, profile).filter(({ element }) => element.automatic),
    undeclaredLocalField(local),
  ];
  return [
    ...standard,
    ...chosen,
    ...fields.filter(({ isPrimary, name }) => !isPrimary && name !== "profile"),
    ...last.map((each) => ({ ...each, isPrimary: false, section: "Other standards" })),
  ];
}

export function formFieldsFor({ kind, role, depth, ...given }: LayoutOptions): FormField[] {
  const profile =
    typeof given.profile === "string"
      ? builtInProfiles[isBuiltInProfile(given.profile) ? given.profile : "sepiades"]
      : given.profile;
  const whole = declaredFields(kind, profile);
  const isContributor = role === "contributor";
  const all = depth && isProfiledKind(kind) ? profileFields(kind, profile, isContributor ? "simple" : depth) : whole;
  if (!isContributor) return all;
  const elements: Elements = elementsOf[kind];
  const isForStaff = (element: Element | undefined) => element?.staffOnly || element?.core === "relationships";
  const contributorFields = all.filter(
    ({ name, element, isPrimary }) =>
      name !== "comments" && isPrimary && (element.required || !isForStaff(elements[name])),
  );
  const comments = whole.filter(({ name }) => name === "comments" && !profile.hidden.includes(`${kind}.comments`));
  return [
    ...contributorFields,
    ...comments.map((each) => ({ ...each, isPrimary: true, section: contributorFields.at(-1)?.section })),
  ];
}
