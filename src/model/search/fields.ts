// The fields that a search can be limited to, such as creator or place, and the facets behind them.
import type { TypedDocument } from "../records/summary.ts";

/** For each field, the facets whose names and terms it looks in. The title is the record's own name. */
export const searchFields = {
  title: [],
  creator: ["creator"],
  subject: ["subject", "classification"],
  work: ["work"],
  place: ["place"],
  "place:depicted": ["place:depicted"],
  "place:related": ["place:related"],
  name: ["name"],
  "name:depicted": ["name:depicted"],
  "name:related": ["name:related"],
} as const satisfies Record<string, readonly string[]>;

export type SearchField = keyof typeof searchFields;

export const isSearchField = (name: string): name is SearchField => Object.hasOwn(searchFields, name);

/** What Picture Queensland has a search limited to, beside the dates of the record. */
export const uncountedFacets = ["publisher", "type", "format", "accession", "partOf"] as const;

/** The days on which a record was made and last saved. */
export const recordDateFilters = ["created", "modified"] as const;

const onlyForFiltering = new Set(["", "parent", ...uncountedFacets]);

/** Whether results show counts for the facet. One with a colon in its name is only for filtering too. */
export const isCountedFacet = (facet: string) => !onlyForFiltering.has(facet) && !facet.includes(":");

/** The places and names whose role is stated. Any function of a name other than "depicted" makes it related. */
export function linksWithRoles({ document }: Pick<TypedDocument, "document">): [facet: SearchField, id: string][] {
  if (!("names" in document || "places" in document)) return [];
  const found: [SearchField, string][] = [];
  for (const entry of document.places ?? []) {
    if (entry.place && "role" in entry && entry.role) found.push([`place:${entry.role}`, entry.place]);
  }
  for (const { actor, function: role } of ("names" in document && document.names) || []) {
    if (actor && role) found.push([role === "depicted" ? "name:depicted" : "name:related", actor]);
  }
  return found;
}
