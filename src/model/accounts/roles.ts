import { type Kind, parentKinds } from "../elements/kinds.ts";

/** Each role may do all that the ones before it may. */
export const userRoles = ["contributor", "cataloguer", "editor", "administrator"] as const;
export type Role = (typeof userRoles)[number];

export const roleDescriptions: Record<Role, string> = {
  contributor: "Adds drafts in simple forms, and sees only their own.",
  cataloguer: "Describes all of the institute's records, and the shared names and terms.",
  editor: "Also approves, withdraws and lifts restrictions.",
  administrator: "Also manages people and the institute's own record.",
};

export const hasRoleAtLeast = (role: Role, needed: Role) => userRoles.indexOf(role) >= userRoles.indexOf(needed);

/** Records of these kinds belong to no institute: all staff use the same ones. */
export const isSharedKind = (kind: Kind) => kind !== "institute" && parentKinds[kind].length === 0;

/** These decide how other records are shown to the public. */
const settingsKinds: readonly string[] = ["institute", "profile"];
const contributorKinds: readonly string[] = ["item", "photograph", "digital-file"];

/** A contributor may add a missing name or term while describing a picture, but not change one. */
export function roleToCreate(kind: Kind): Role {
  if (settingsKinds.includes(kind)) return "administrator";
  return contributorKinds.includes(kind) || isSharedKind(kind) ? "contributor" : "cataloguer";
}

export const roleToChange = (kind: Kind): Role =>
  isSharedKind(kind) && !settingsKinds.includes(kind) ? "cataloguer" : roleToCreate(kind);
