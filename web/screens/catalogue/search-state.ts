// The search as the address holds it. A record's screen keeps the same parameters, to know the next and the previous.
import { useMemo } from "react";
import { type ApiQuery, sortOrders } from "../../../src/api/schemas.ts";
import { isKind } from "../../../src/model/elements/kinds.ts";
import { navigate, type ParameterChanges, urlWithParameters, useLocation } from "../../app/location.tsx";

export const FILTER_PREFIX = "f.";

const yearIn = (text: string | null) => (text && /^-?\d{1,4}$/.test(text) ? Number(text) : undefined);

function parseQueryParameters(parameters: URLSearchParams) {
  const kind = parameters.get("kind") ?? "";
  const facets = [...parameters.keys()].filter((name) => name.startsWith(FILTER_PREFIX));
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

/** The changes that take away the words and every filter. */
export const clearedFilters = (parameters: URLSearchParams): ParameterChanges =>
  Object.fromEntries(
    ["q", "from", "to", ...[...parameters.keys()].filter((name) => name.startsWith(FILTER_PREFIX))].map((name) => [
      name,
      null,
    ]),
  );

export function useSearch() {
  const { path, parameters } = useLocation();
  const query = useMemo(() => parseQueryParameters(parameters), [parameters]);
  return {
    query,
    parameters,
    change: (changes: ParameterChanges, how?: { replace: boolean }) =>
      navigate(urlWithParameters(path, parameters, changes), how),
    /** Another screen, within the same search. */
    urlInSearch: (to: string, changes?: ParameterChanges) =>
      urlWithParameters(to, parameters, { part: null, under: null, ...changes }),
  };
}
