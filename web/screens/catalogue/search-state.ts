// The search is kept in the URL. A record's screen carries the same parameters, to find the next and previous hit.
import { useMemo } from "react";
import { type ApiQuery, sortOrders } from "../../../src/api/schemas.ts";
import { isKind } from "../../../src/model/elements/kinds.ts";
import { sortableFields } from "../../../src/model/search/progress.ts";
import { navigate, type ParameterChanges, urlWithParameters, useLocation } from "../../app/location.tsx";

export const FILTER_PREFIX = "f.";
/** Facet values of which one is enough. */
export const ALTERNATIVE_PREFIX = "or.";
/** The parameter with the text that is searched for in place of a typed one that found nothing. */
export const ADJUSTED_TEXT = "as";

const yearIn = (text: string | null) => (text && /^-?\d{1,4}$/.test(text) ? Number(text) : undefined);

const facetParameters = (parameters: URLSearchParams, ...prefixes: string[]) =>
  [...parameters.keys()].filter((name) => prefixes.some((prefix) => name.startsWith(prefix)));

const valuesByFacet = (parameters: URLSearchParams, prefix: string) =>
  Object.fromEntries(
    facetParameters(parameters, prefix).map((name) => [name.slice(prefix.length), parameters.getAll(name)]),
  );

function parseQueryParameters(parameters: URLSearchParams) {
  const kind = parameters.get("kind") ?? "";
  return {
    kind: isKind(kind) ? kind : "item",
    text: parameters.get(ADJUSTED_TEXT) ?? parameters.get("q") ?? undefined,
    within: parameters.get("in") ?? undefined,
    from: yearIn(parameters.get("from")),
    to: yearIn(parameters.get("to")),
    filters: valuesByFacet(parameters, FILTER_PREFIX),
    anyOf: valuesByFacet(parameters, ALTERNATIVE_PREFIX),
    sort: sortOrders.find((sort) => sort === parameters.get("sort")?.replace(/^-/, "")),
    sortField: sortableFields.find((field) => field === parameters.get("sort")?.replace(/^-/, "")),
    descending: parameters.get("sort")?.startsWith("-"),
  } satisfies ApiQuery;
}

/** Parameter changes that clear the search text and every filter. */
export function clearedFilters(parameters: URLSearchParams): ParameterChanges {
  const names = ["q", ADJUSTED_TEXT, "from", "to", ...facetParameters(parameters, FILTER_PREFIX, ALTERNATIVE_PREFIX)];
  return Object.fromEntries(names.map((name) => [name, null]));
}

export function useSearch() {
  const { path, parameters } = useLocation();
  const query = useMemo(() => parseQueryParameters(parameters), [parameters]);
  return {
    query,
    typedText: parameters.get("q") ?? undefined,
    parameters,
    change: (changes: ParameterChanges, options?: { replace: boolean }) =>
      navigate(
        urlWithParameters(path, parameters, { ...("q" in changes && { [ADJUSTED_TEXT]: null }), ...changes }),
        options,
      ),
    /** The URL of another screen, with the current search's parameters. "/" stands for the search's own results. */
    urlInSearch: (to: string, changes?: ParameterChanges) =>
      urlWithParameters(to === "/" ? "/catalogue" : to, parameters, { part: null, under: null, ...changes }),
  };
}
