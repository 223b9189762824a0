// Which values of a public record are kept back. The gate and the search index both ask here, so they cannot differ.
import type { Element } from "../elements/declare.ts";
import { isAuthority } from "../elements/kinds.ts";
import { isFields, type Withheld } from "../elements/walk.ts";
import type { Profile } from "../profiles/profile.ts";
import type { CatalogueRecord } from "../records/record.ts";

/** An actor for members or contacts only. The public does not learn of them, whatever record names them. */
export const isClosed = ({ kind, document }: CatalogueRecord) =>
  kind === "actor" && (document.visibility === "members only" || document.visibility === "contacts only");

const givesOnlyNames = ({ kind, document, approved }: CatalogueRecord) =>
  isAuthority(kind) && (!approved || (kind === "actor" && (document.visibility ?? "public") !== "public"));

/** Whether a value is a link to such a record, or an entry about one: its note could give that record away. */
export function pointsTo(value: unknown, element: Element, such: (id: string) => boolean): boolean {
  const links = (held: unknown, part: Element) =>
    part.type === "link" && !part.staffOnly && typeof held === "string" && such(held);
  if (element.type !== "group" || !isFields(value)) return links(value, element);
  return Object.entries(element.of).some(([name, part]) => links(value[name], part));
}

/** All that an institute's profile has to do with what is public. */
export const disclosureOf = (profile: Profile | undefined) => ({
  staffOnly: profile?.staffOnly ?? [],
  publicLocal:
    profile?.local.flatMap(({ kind, name, public: shown }) => (shown ? [`${kind}.local ${name}`] : [])) ?? [],
});

export function withheldFrom(
  record: CatalogueRecord,
  profile: Profile | undefined,
  isHidden: (id: string) => boolean,
): Withheld {
  const { staffOnly, publicLocal } = disclosureOf(profile);
  const namesOnly = givesOnlyNames(record);
  const local = `${record.kind}.local`;
  return (value, element, path) =>
    element.staffOnly ||
    (namesOnly && element.searched !== "name") ||
    staffOnly.includes(path) ||
    (path === local && !(isFields(value) && publicLocal.includes(`${path} ${value.name}`))) ||
    pointsTo(value, element, isHidden);
}
