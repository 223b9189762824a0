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
  const filters = [...parameters]
    .filter(([name, value]) => name.startsWith(FILTER_PREFIX) && name !== FILTER_PREFIX && value !== "")
    .map(([name, value]) => ({ facet: name.slice(FILTER_PREFIX.length), value }));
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
  const { text, fields, filters, within, from, to, sort, page } = { ...state, page: 1, ...change };
  const all: [string, string | number | undefined][] = [
    ["q", text || undefined],
    ...fields.map(({ field, text }): QueryParameter => [FIELD_PREFIX + field, text]),
    ...filters.map(({ facet, value }): QueryParameter => [FILTER_PREFIX + facet, value]),
    ["within", within],
    ["from", from],
    ["to", to],
    ["sort", sort === "relevance" ? undefined : sort],
    ["page", page > 1 ? page : undefined],
  ];
  return all.flatMap(([name, value]): QueryParameter[] => (value === undefined ? [] : [[name, String(value)]]));
}

export function toQuery({ text, fields, filters, within, from, to, sort }: SearchState): Query {
  const valuesOf = (name: string) => filters.filter(({ facet }) => facet === name).map(({ value }) => value);
  return {
    text,
    fields,
    within,
    from,
    to,
    filters: Object.fromEntries(filters.map(({ facet }) => [facet, valuesOf(facet)])),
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
