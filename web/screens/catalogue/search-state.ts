// The search is kept in the URL. A record's screen carries the same parameters, to find the next and previous hit.
import { useMemo } from "react";
import { type ApiQuery, sortOrders } from "../../../src/api/schemas.ts";
import { isKind } from "../../../src/model/elements/kinds.ts";
import { navigate, type ParameterChanges, urlWithParameters, useLocation } from "../../app/location.tsx";

export const FILTER_PREFIX = "f.";

const yearIn = (text: string | null) => (text && /^-?\d{1,4}$/.test(text) ? Number(text) : undefined);

const facetParameters = (parameters: URLSearchParams) =>
  [...parameters.keys()].filter((name) => name.startsWith(FILTER_PREFIX));

function parseQueryParameters(parameters: URLSearchParams) {
  const kind = parameters.get("kind") ?? "";
  const facets = facetParameters(parameters);
  return {
    kind: isKind(kind) ? kind : "item",
    text: parameters.get("q") ?? undefined,
    within: parameters.get("in") ?? undefined,
    from: yearIn(parameters.get("from")),
    to: yearIn(parameters.get("to")),
    filters: Object.fromEntries(facets.map((name) => [name.slice(FILTER_PREFIX.length), parameters.getAll(name)])),
    sort: sortOrders.find((sort) => sort === parameters.get("sort")?.replace(/^-/, "")),
    descending: parameters.get("sort")?.startsWith("-"),
  } satisfies ApiQuery;
}

/** Parameter changes that clear the search text and every filter. */
export function clearedFilters(parameters: URLSearchParams): ParameterChanges {
  const names = ["q", "from", "to", ...facetParameters(parameters)];
  return Object.fromEntries(names.map((name) => [name, null]));
}

export function useSearch() {
  const { path, parameters } = useLocation();
  const query = useMemo(() => parseQueryParameters(parameters), [parameters]);
  return {
    query,
    parameters,
    change: (changes: ParameterChanges, options?: { replace: boolean }) =>
      navigate(urlWithParameters(path, parameters, changes), options),
    /** The URL of another screen, with the current search's parameters. */
    urlInSearch: (to: string, changes?: ParameterChanges) =>
      urlWithParameters(to, parameters, { part: null, under: null, ...changes }),
  };
}
