// The whole state of a search is in its URL. Invalid parameters are ignored.

import { isId } from "../../model/records/id.ts";
import { isSearchField, type SearchField } from "../../model/search/fields.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { Query } from "../../search/resolve-query.ts";
import { FILTER_PREFIX, type QueryParameter } from "../links.ts";
import { parsePageNumber } from "../paging.ts";

export const sortOptions = ["relevance", "date", "newest", "title", "code"] as const;

export interface Filter {
  facet: string;
  value: string;
  /** One of several values of its facet, of which a hit needs only one. */
  alternative?: boolean;
}

export interface SearchState {
  text: string;
  fields: { field: SearchField; text: string }[];
  filters: Filter[];
  within: string | undefined;
  from: number | undefined;
  to: number | undefined;
  sort: (typeof sortOptions)[number];
  page: number;
}

const FILTER_LIMIT = 20;

const parseYear = (text: string | null) => (text && /^\s*-?\d{1,4}\s*$/.test(text) ? Number(text) : undefined);

export const sameFilter = (a: Filter) => (b: Filter) => a.facet === b.facet && a.value === b.value;

export const FIELD_PREFIX = "in.";
/** `f.place=A&f.place=B` asks for both, and `or.place=A&or.place=B` for either. */
const ALTERNATIVE_PREFIX = "or.";
export const FACET_SEARCH_PREFIX = "find.";

const parametersAfter = (prefix: string, parameters: URLSearchParams) =>
  [...parameters]
    .filter(([name, value]) => name.startsWith(prefix) && name !== prefix && value !== "")
    .map(([name, value]) => ({ facet: name.slice(prefix.length), value }));

/** What the visitor looks for among the values of each facet. Links do not keep it. */
export const parseFacetSearch = (parameters: URLSearchParams): Record<string, string> =>
  Object.fromEntries(parametersAfter(FACET_SEARCH_PREFIX, parameters).map(({ facet, value }) => [facet, value]));

/** `in.place=Hull`. The form gives a role apart, as `role.place=depicted`; links write `in.place:depicted`. */
function parseFields(parameters: URLSearchParams): SearchState["fields"] {
  const found = new Map<SearchField, string>();
  for (const [key, text] of parameters) {
    if (!key.startsWith(FIELD_PREFIX) || !text.trim()) continue;
    const name = key.slice(FIELD_PREFIX.length);
    const field = [`${name}:${parameters.get(`role.${name}`)}`, name].find(isSearchField);
    if (field) found.set(field, [found.get(field), text.trim()].filter(Boolean).join(" "));
  }
  return [...found].map(([field, text]) => ({ field, text }));
}

export function parseSearchState(parameters: URLSearchParams): SearchState {
  const filters: Filter[] = [
    ...parametersAfter(FILTER_PREFIX, parameters),
    ...parametersAfter(ALTERNATIVE_PREFIX, parameters).map((filter) => ({ ...filter, alternative: true })),
  ];
  if (filters.length > FILTER_LIMIT) throw new Refusal(problem("too-many-site-filters", { limit: FILTER_LIMIT }));
  const from = parseYear(parameters.get("from"));
  const to = parseYear(parameters.get("to"));
  const isReversed = from !== undefined && to !== undefined && from > to;
  const within = parameters.get("within") ?? "";
  return {
    text: parameters.get("q")?.trim() ?? "",
    fields: parseFields(parameters),
    filters: filters.filter((filter, index) => filters.findIndex(sameFilter(filter)) === index),
    within: isId(within) ? within : undefined,
    ...(isReversed ? { from: to, to: from } : { from, to }),
    sort: sortOptions.find((order) => order === parameters.get("sort")) ?? "relevance",
    page: parsePageNumber(parameters.get("page")),
  };
}

/** The parameters of the search after a change, which starts at the first page unless it names another. */
export function searchParameters(state: SearchState, change: Partial<SearchState> = {}): QueryParameter[] {
  const { text, fields, filters, within, from, to, sort } = { ...state, ...change };
  const { page = 1 } = change;
  const parameters: QueryParameter[] = text ? [["q", text]] : [];
  for (const each of fields) parameters.push([FIELD_PREFIX + each.field, each.text]);
  for (const { facet, value, alternative } of filters)
    parameters.push([(alternative ? ALTERNATIVE_PREFIX : FILTER_PREFIX) + facet, value]);
  if (within !== undefined) parameters.push(["within", within]);
  if (from !== undefined) parameters.push(["from", String(from)]);
  if (to !== undefined) parameters.push(["to", String(to)]);
  if (sort !== "relevance") parameters.push(["sort", sort]);
  if (page > 1) parameters.push(["page", String(page)]);
  return parameters;
}

/** A facet's only value is the first of its alternatives. */
const isAlternative = (filter: Filter, filters: Filter[]) =>
  filter.alternative || filters.every((other) => other === filter || other.facet !== filter.facet);

/** The filters with this value taken out if it is chosen, or else added as an alternative to its facet's others. */
export function toggleFilter(filters: Filter[], toggled: Filter): Filter[] {
  if (filters.some(sameFilter(toggled))) return filters.filter((filter) => !sameFilter(toggled)(filter));
  const chosen = filters.filter((filter) => filter.facet === toggled.facet && isAlternative(filter, filters));
  if (chosen.length === 0) return [...filters, toggled];
  const alternatives = [...chosen, toggled].map((filter) => ({ ...filter, alternative: true }));
  return [...filters.filter((filter) => !chosen.includes(filter)), ...alternatives];
}

function valuesByFacet(filters: Filter[]): Record<string, string[]> {
  const valuesOf = (name: string) => filters.filter(({ facet }) => facet === name).map(({ value }) => value);
  return Object.fromEntries(filters.map(({ facet }) => [facet, valuesOf(facet)]));
}

export function toQuery({ text, fields, filters, within, from, to, sort }: SearchState): Query {
  return {
    text,
    fields,
    within,
    from,
    to,
    filters: valuesByFacet(filters.filter((filter) => !isAlternative(filter, filters))),
    anyOf: valuesByFacet(filters.filter((filter) => isAlternative(filter, filters))),
    sort: sort === "newest" ? "date" : sort,
    descending: sort === "newest",
  };
}

/** The same search at any date. */
export const withoutDates = (state: SearchState): SearchState => ({
  ...state,
  from: undefined,
  to: undefined,
  filters: state.filters.filter(({ facet }) => facet !== "decade"),
});
