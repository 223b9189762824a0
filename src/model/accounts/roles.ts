import { type Kind, parentKinds } from "../elements/kinds.ts";

/** Each role may do all that the ones before it may. */
export const roles = ["contributor", "cataloguer", "editor", "administrator"] as const;
export type Role = (typeof roles)[number];

export const roleDuties: Record<Role, string> = {
  contributor: "Adds drafts in simple forms, and sees only their own.",
  cataloguer: "Describes all of the institute's records, and the shared names and terms.",
  editor: "Also approves, withdraws and lifts restrictions.",
  administrator: "Also manages people and the institute's own record.",
};

export const atLeast = (role: Role, needed: Role) => roles.indexOf(role) >= roles.indexOf(needed);

/** Records of these kinds belong to no institute: all staff use the same ones. */
export const isShared = (kind: Kind) => kind !== "institute" && parentKinds[kind].length === 0;

/** These decide how other records are shown to the public. */
const settings: readonly string[] = ["institute", "profile"];
const contributed: readonly string[] = ["item", "photograph", "digital-file"];

/** A contributor may add a missing name or term while describing a picture, but not change one. */
export function roleToCreate(kind: Kind): Role {
  if (settings.includes(kind)) return "administrator";
  return contributed.includes(kind) || isShared(kind) ? "contributor" : "cataloguer";
}

export const roleToChange = (kind: Kind): Role =>
  isShared(kind) && !settings.includes(kind) ? "cataloguer" : roleToCreate(kind);
