// A search lives wholly in its address. Whatever cannot be read there is left out.
import type { Query } from "../../../catalogue/search/request.ts";
import { isId } from "../../../model/records/id.ts";
import { Refusal } from "../../../model/refusal.ts";
import { isSearchField, type SearchField } from "../../../model/search/fields.ts";
import { FILTER_PREFIX, type Parameter } from "../links.ts";
import { pageNumber } from "../paging.ts";

export const orders = ["relevance", "date", "newest", "title", "code"] as const;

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
  sort: (typeof orders)[number];
  page: number;
}

const FILTER_LIMIT = 20;

const yearIn = (text: string | null) => (text && /^\s*-?\d{1,4}\s*$/.test(text) ? Number(text) : undefined);

export const sameFilter = (a: Filter) => (b: Filter) => a.facet === b.facet && a.value === b.value;

export const FIELD_PREFIX = "in.";

/** `in.place=Hull`. The form gives a role apart, as `role.place=depicted`; links write `in.place:depicted`. */
function fieldsIn(parameters: URLSearchParams): SearchState["fields"] {
  const found = new Map<SearchField, string>();
  for (const [key, text] of parameters) {
    if (!key.startsWith(FIELD_PREFIX) || !text.trim()) continue;
    const name = key.slice(FIELD_PREFIX.length);
    const field = [`${name}:${parameters.get(`role.${name}`)}`, name].find(isSearchField);
    if (field) found.set(field, [found.get(field), text.trim()].filter(Boolean).join(" "));
  }
  return [...found].map(([field, text]) => ({ field, text }));
}

export function readState(parameters: URLSearchParams): SearchState {
  const filters = [...parameters]
    .filter(([name, value]) => name.startsWith(FILTER_PREFIX) && name !== FILTER_PREFIX && value !== "")
    .map(([name, value]) => ({ facet: name.slice(FILTER_PREFIX.length), value }));
  if (filters.length > FILTER_LIMIT) throw new Refusal(`A search may have at most ${FILTER_LIMIT} filters.`);
  const [from, to] = [yearIn(parameters.get("from")), yearIn(parameters.get("to"))];
  const within = parameters.get("within") ?? "";
  return {
    text: parameters.get("q")?.trim() ?? "",
    fields: fieldsIn(parameters),
    filters: filters.filter((filter, at) => filters.findIndex(sameFilter(filter)) === at),
    within: isId(within) ? within : undefined,
    ...(from !== undefined && to !== undefined && from > to ? { from: to, to: from } : { from, to }),
    sort: orders.find((order) => order === parameters.get("sort")) ?? "relevance",
    page: pageNumber(parameters.get("page")),
  };
}

/** The parameters of the search after a change, which starts at the first page unless it names another. */
export function parametersFor(state: SearchState, change: Partial<SearchState> = {}): Parameter[] {
  const { text, fields, filters, within, from, to, sort, page } = { ...state, page: 1, ...change };
  const all: [string, string | number | undefined][] = [
    ["q", text || undefined],
    ...fields.map(({ field, text }): Parameter => [FIELD_PREFIX + field, text]),
    ...filters.map(({ facet, value }): Parameter => [FILTER_PREFIX + facet, value]),
    ["within", within],
    ["from", from],
    ["to", to],
    ["sort", sort === "relevance" ? undefined : sort],
    ["page", page > 1 ? page : undefined],
  ];
  return all.flatMap(([name, value]): Parameter[] => (value === undefined ? [] : [[name, String(value)]]));
}

export function queryOf({ text, fields, filters, within, from, to, sort }: SearchState): Query {
  const valuesOf = (name: string) => filters.filter(({ facet }) => facet === name).map(({ value }) => value);
  return {
    ...{ text, fields, within, from, to },
    filters: Object.fromEntries(filters.map(({ facet }) => [facet, valuesOf(facet)])),
    sort: sort === "newest" ? "date" : sort,
    descending: sort === "newest",
  };
}

/** The same search at any date. */
export const undated = (state: SearchState): SearchState => ({
  ...state,
  from: undefined,
  to: undefined,
  filters: state.filters.filter(({ facet }) => facet !== "decade"),
});
