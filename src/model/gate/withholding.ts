// Which values of a public record are kept back. The gate and the search index both ask here, so they cannot differ.

import type { Element, Elements } from "../elements/declare.ts";
import { isAuthorityKind, kinds } from "../elements/kinds.ts";
import { regions } from "../elements/picture.ts";
import { isPlainObject, type WithholdPredicate } from "../elements/walk.ts";
import { memoize } from "../memoize.ts";
import { isParallelEntry } from "../parallel-texts.ts";
import { shownBoxOf } from "../pictures/regions.ts";
import type { Profile } from "../profiles/profile.ts";
import type { CatalogueRecord } from "../records/record.ts";
import type { TypedDocument } from "../records/summary.ts";

/** An actor for members or contacts only. The public does not learn of them, whatever record names them. */
export const isPrivateActor = ({ kind, document }: TypedDocument) =>
  kind === "actor" && (document.visibility === "members only" || document.visibility === "contacts only");

const showsNameOnly = ({ kind, document, approved }: CatalogueRecord) =>
  isAuthorityKind(kind) && (!approved || (kind === "actor" && (document.visibility ?? "public") !== "public"));

/** What the public gets of every private collector: how they are presented, and the terms for their pictures. */
const collectorsPublicElements = new Set([
  ...["name", "description", "otherDescriptions", "country", "privateCollector", "site", "logoImage"],
  ...["service", "aggregator"],
  ...["authorisation", "statements", "publicPixels", "arkPrefix", "descriptionLanguage", "descriptionScript"],
]);

const keepsDetailsPrivate = ({ kind, document }: CatalogueRecord) =>
  kind === "institute" && document.privateCollector === true && document.showsDetails !== true;

const isPublicLink = (element: Element) => element.type === "link" && !element.staffOnly;

const publicLinkNames = memoize((parts: Elements) =>
  Object.entries(parts).flatMap(([name, part]) => (isPublicLink(part) ? [name] : [])),
);

/** Whether a value links to a matching record, or is an entry with such a link, whose note could give that record away. */
export function pointsTo(value: unknown, element: Element, matches: (id: string) => boolean): boolean {
  if (typeof value === "string") return isPublicLink(element) && matches(value);
  if (element.type !== "group" || !isPlainObject(value)) return false;
  for (const name of publicLinkNames(element.of)) {
    const link = value[name];
    if (typeof link === "string" && matches(link)) return true;
  }
  return false;
}

/** The settings of an institute's profile that decide what is public. */
export const visibilitySettingsOf = (profile: Profile | undefined) => ({
  staffOnly: profile?.staffOnly ?? [],
  publicLocal:
    profile?.local.flatMap(({ kind, name, public: shown }) => (shown ? [`${kind}.local ${name}`] : [])) ?? [],
});

const localPaths = new Map(kinds.map((kind) => [kind, `${kind}.local`]));

/** A box that is cropped away, or that names someone where the profile keeps the names of items back. */
function isWithheldRegion(region: unknown, record: CatalogueRecord, staffOnly: readonly string[]): boolean {
  if (record.kind !== "digital-file" || !isPlainObject(region)) return false;
  const withholdsNames = staffOnly.includes("item.names") || staffOnly.includes("item.names.actor");
  return (withholdsNames && region.actor !== undefined) || !shownBoxOf(region, record.document);
}

/** What a profile keeps back, it keeps back in every language. */
function translatesWithheldText(value: unknown, path: string, { kind }: CatalogueRecord, staffOnly: readonly string[]) {
  if (path === `${kind}.otherDescriptions`) return staffOnly.includes(`${kind}.description`);
  const isParallelTitle = path === `${kind}.otherTitles` && isPlainObject(value) && isParallelEntry(value);
  return isParallelTitle && staffOnly.includes(`${kind}.title`);
}

export function withholdPredicateFor(
  record: CatalogueRecord,
  profile: Profile | undefined,
  isHidden: (id: string) => boolean,
): WithholdPredicate {
  const { staffOnly, publicLocal } = visibilitySettingsOf(profile);
  const namesOnly = showsNameOnly(record);
  const hidesDetails = keepsDetailsPrivate(record);
  const local = localPaths.get(record.kind);
  return (value, element, path) =>
    element.staffOnly ||
    (namesOnly && element.searched !== "name") ||
    (hidesDetails && !collectorsPublicElements.has(path.split(".")[1] ?? "")) ||
    staffOnly.includes(path) ||
    (staffOnly.length > 0 && translatesWithheldText(value, path, record, staffOnly)) ||
    (path === local && !(isPlainObject(value) && publicLocal.includes(`${path} ${value.name}`))) ||
    (element === regions && isWithheldRegion(value, record, staffOnly)) ||
    pointsTo(value, element, isHidden);
}

/**
 * A digital file's alternative text and boxes say what its picture shows. So do its codes, which begin as the name of
 * its scan. They are hidden for as long as the picture is. That changes by the day, so the index applies it as it searches.
 */
export const describesPicture: WithholdPredicate = (_value, { searched }) =>
  searched === "name" || searched === "picture";
