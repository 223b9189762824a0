// The library's readers. A query may use the command line's names (`kind`, `filter`) or the internal ones (`kinds`,
// `filters`); both are converted here.

import type { Reader as FullReader } from "../catalogue/records/read/reader.ts";
import { isKind, type Kind, kinds, physicalKinds } from "../model/elements/kinds.ts";
import type { View } from "../model/gate/view.ts";
import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import { type Query as InternalQuery, SORT_OPTIONS } from "../search/resolve-query.ts";
import type { Reader } from "./catalogue.ts";
import { checkChoice, checkOptions } from "./option-names.ts";
import type { Filter, Query } from "./options.ts";

function parseKinds(name: string): readonly Kind[] {
  if (name === "physical-image") return physicalKinds;
  if (isKind(name)) return [name];
  throw new Refusal(problem("library-kind-unknown", { name, kinds: [...kinds, "physical-image"] }));
}

function parseFilter(filter: Filter = []): [facet: string, value: string][] {
  if (typeof filter === "string") {
    const [, facet, value] = /^([^=]+)=(.+)$/s.exec(filter) ?? [];
    if (!facet || !value) throw new Refusal(problem("library-filter-malformed", { filter }));
    return [[facet, value]];
  }
  if (Array.isArray(filter)) return filter.flatMap((each) => parseFilter(each));
  return Object.entries(filter).flatMap(([facet, values]) =>
    [values].flat().map((value): [string, string] => [facet, String(value)]),
  );
}

function mergeFilters({ filter, filters }: Query): InternalQuery["filters"] {
  const pairs = [...parseFilter(filters), ...parseFilter(filter)];
  if (pairs.length === 0) return undefined;
  const valuesOf = (wanted: string) => pairs.filter(([facet]) => facet === wanted).map(([, value]) => value);
  return Object.fromEntries(pairs.map(([facet]) => [facet, valuesOf(facet)]));
}

/** A program in plain JavaScript may hand over the text of a form's field. */
function parseNumber(name: string, given: number | string | undefined | null): number | undefined {
  if (given === undefined || given === null || given === "") return undefined;
  if (Number.isNaN(Number(given)))
    throw new Refusal(problem("library-option-not-a-number", { name, value: String(given) }));
  return Number(given);
}

const asObject = (query: Query | string = {}): Query => (typeof query === "string" ? { text: query } : query);

function toInternalQuery(given: Query): InternalQuery {
  const { query, kind, filter: _filter, limit: _limit, offset: _offset, public: _public, ...rest } = given;
  checkChoice("sort", rest.sort, SORT_OPTIONS);
  const kindNames = [rest.kinds, kind].filter((each) => each !== undefined && each !== null);
  return {
    ...rest,
    text: query === undefined ? rest.text : `${rest.text ?? ""} ${query}`.trim(),
    kinds: kindNames.length > 0 ? kindNames.flat().flatMap(parseKinds) : undefined,
    from: parseNumber("from", rest.from),
    to: parseNumber("to", rest.to),
    filters: mergeFilters(given),
  };
}

/** For an export, which has no pages. */
export const toExportQuery = (query: Query | string | undefined) =>
  toInternalQuery(checkOptions("query", asObject(query)));

export function createLibraryReader<AudienceView extends View>(
  reader: FullReader<AudienceView>,
  audience: "public" | "staff",
): Reader<AudienceView> {
  function parsePage(query: Query) {
    if (query.public && audience === "staff") throw new Refusal(problem("library-public-on-staff-reader"));
    return { offset: parseNumber("offset", query.offset), limit: parseNumber("limit", query.limit) };
  }
  return {
    view: (id) => reader.view(id),
    async search(query, page) {
      const given = checkOptions("search", { ...asObject(query), ...page });
      const options = { ...given, ...parsePage(given) };
      const asked = toInternalQuery(given);
      return given.adjust ? reader.searchOrAdjust(asked, options) : reader.search(asked, options);
    },
    async *all(query) {
      const given = checkOptions("all", asObject(query));
      const { offset = 0, limit = Number.POSITIVE_INFINITY } = parsePage(given);
      let position = 0;
      for await (const view of reader.all(toInternalQuery(given))) {
        if (position >= offset + limit) return;
        if (position >= offset) yield view;
        position++;
      }
    },
  };
}
