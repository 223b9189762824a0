// The one place that says which elements a form has, in what order and under what labels.
import type { Role } from "../../src/model/accounts/roles.ts";
import { elementsOf } from "../../src/model/elements/by-kind.ts";
import type { Element, Elements } from "../../src/model/elements/declare.ts";
import type { Kind } from "../../src/model/elements/kinds.ts";
import { type Depth, formFor } from "../../src/model/profiles/form.ts";
import { isBuiltIn } from "../../src/model/profiles/in-force.ts";
import { type Profile, profiledKinds } from "../../src/model/profiles/profile.ts";
import { builtInProfiles } from "../../src/standards/profiles.ts";
import type { Shown } from "./fields/control.ts";
import { localField, type Share, strayLocalField } from "./local.ts";

export interface Placed {
  name: string;
  /** As the form shows it: its label, help, list and parts need not be the declared ones. */
  element: Shown;
  /** Shown at once. The rest are a click away, unless they have a value. */
  first: boolean;
  /** A group may stand in several sections, each with other parts of it. */
  section?: string;
  /** Where the field holds only some entries of its element. */
  share?: Share;
}

interface FormFor {
  kind: Kind;
  /** A resolved profile, or the name of a built-in one. */
  profile: Profile | string;
  role: Role;
  /** Without one, every element comes once and whole, as the columns of a table need them. */
  depth?: Depth;
}

export const isProfiled = (kind: Kind) => profiledKinds.some((each) => each === kind);

/** Kinds with few core elements show this many of their first ones too. */
const leading: Partial<Record<Kind, number>> = {
  institute: 11,
  acquisition: 8,
  actor: 4,
  concept: 3,
  work: 4,
  profile: 4,
};

function declared(kind: Kind, { labels }: Profile): Placed[] {
  const elements: Elements = elementsOf[kind];
  return Object.entries(elements).map(([name, element], at) => ({
    name,
    element: {
      ...element,
      label: labels[`${kind}.${name}`]?.label ?? element.label,
      help: labels[`${kind}.${name}`]?.help ?? element.help,
    },
    first: element.core !== undefined || at < (leading[kind] ?? 0) || (kind === "institute" && name === "site"),
  }));
}

function profiled(kind: Kind, profile: Profile, depth: Depth): Placed[] {
  const { sections, local } = formFor(profile, kind, depth);
  const placed = sections.flatMap(({ title, elements, further }) =>
    Object.entries(elements).map(([name, element]) => ({ name, element, first: !further, section: title })),
  );
  const own = local.map((each) => ({ ...localField(each), first: true, section: "Local elements" }));
  // The choice of profile decides all the other forms, so it comes first.
  const choice = declared(kind, profile).filter(({ name }) => name === "profile");
  const chosen = [...placed.filter(({ first, name }) => first && name !== "profile"), ...own];
  const standard = choice.map((each) => ({ ...each, first: true, section: "Standard" }));
  if (depth === "simple") return [...standard, ...chosen];
  const last = [...declared(kind, profile).filter(({ element }) => element.automatic), strayLocalField(local)];
  return [
    ...standard,
    ...chosen,
    ...placed.filter(({ first, name }) => !first && name !== "profile"),
    ...last.map((each) => ({ ...each, first: false, section: "Other standards" })),
  ];
}

export function layoutOf({ kind, role, depth, ...given }: FormFor): Placed[] {
  const profile =
    typeof given.profile === "string"
      ? builtInProfiles[isBuiltIn(given.profile) ? given.profile : "sepiades"]
      : given.profile;
  const whole = declared(kind, profile);
  const isContributor = role === "contributor";
  const all = depth && isProfiled(kind) ? profiled(kind, profile, isContributor ? "simple" : depth) : whole;
  if (!isContributor) return all;
  const elements: Elements = elementsOf[kind];
  const isForStaff = (element: Element | undefined) => element?.staffOnly || element?.core === "relationships";
  const theirs = all.filter(
    ({ name, element, first }) => name !== "comments" && first && (element.required || !isForStaff(elements[name])),
  );
  const comments = whole.filter(({ name }) => name === "comments" && !profile.hidden.includes(`${kind}.comments`));
  return [...theirs, ...comments.map((each) => ({ ...each, first: true, section: theirs.at(-1)?.section }))];
}
