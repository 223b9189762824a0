// Which values of a public record are kept back. The gate and the search index both ask here, so they cannot differ.

import type { Element, Elements } from "../elements/declare.ts";
import { isAuthority, kinds } from "../elements/kinds.ts";
import { isFields, type Withheld } from "../elements/walk.ts";
import type { Profile } from "../profiles/profile.ts";
import type { Described } from "../records/naming.ts";
import type { CatalogueRecord } from "../records/record.ts";
import { remembered } from "./remembered.ts";

/** An actor for members or contacts only. The public does not learn of them, whatever record names them. */
export const isClosed = ({ kind, document }: Described) =>
  kind === "actor" && (document.visibility === "members only" || document.visibility === "contacts only");

const givesOnlyNames = ({ kind, document, approved }: CatalogueRecord) =>
  isAuthority(kind) && (!approved || (kind === "actor" && (document.visibility ?? "public") !== "public"));

const isOpenLink = (element: Element) => element.type === "link" && !element.staffOnly;

const openLinksIn = remembered((parts: Elements) =>
  Object.entries(parts).flatMap(([name, part]) => (isOpenLink(part) ? [name] : [])),
);

/** Whether a value is a link to such a record, or an entry about one: its note could give that record away. */
export function pointsTo(value: unknown, element: Element, such: (id: string) => boolean): boolean {
  if (typeof value === "string") return isOpenLink(element) && such(value);
  if (element.type !== "group" || !isFields(value)) return false;
  for (const name of openLinksIn(element.of)) {
    const held = value[name];
    if (typeof held === "string" && such(held)) return true;
  }
  return false;
}

/** All that an institute's profile has to do with what is public. */
export const disclosureOf = (profile: Profile | undefined) => ({
  staffOnly: profile?.staffOnly ?? [],
  publicLocal:
    profile?.local.flatMap(({ kind, name, public: shown }) => (shown ? [`${kind}.local ${name}`] : [])) ?? [],
});

const localPaths = new Map(kinds.map((kind) => [kind, `${kind}.local`]));

export function withheldFrom(
  record: CatalogueRecord,
  profile: Profile | undefined,
  isHidden: (id: string) => boolean,
): Withheld {
  const { staffOnly, publicLocal } = disclosureOf(profile);
  const namesOnly = givesOnlyNames(record);
  const local = localPaths.get(record.kind);
  return (value, element, path) =>
    element.staffOnly ||
    (namesOnly && element.searched !== "name") ||
    staffOnly.includes(path) ||
    (path === local && !(isFields(value) && publicLocal.includes(`${path} ${value.name}`))) ||
    pointsTo(value, element, isHidden);
}

/**
 * A digital file's codes begin as the name of its scan, which often says what the picture shows. So they are hidden
 * for as long as the picture is. That changes by the day, so the index applies it as it searches.
 */
export const isFileName: Withheld = (_value, element) => element.searched === "name";
