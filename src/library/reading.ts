// Searches as programs word them: by the flags' names, or by the use case's own.
import type { Reader as FullReader } from "../catalogue/records/read/reader.ts";
import { isKind, type Kind, kinds, physicalKinds } from "../model/elements/kinds.ts";
import type { View } from "../model/gate/view.ts";
import { Refusal } from "../problems/refusal.ts";
import { type Query as Searching, SORT_OPTIONS } from "../search/resolve-query.ts";
import type { Reader } from "./catalogue.ts";
import { checkChoice, checked } from "./option-names.ts";
import type { Filter, Query } from "./options.ts";

function kindsNamed(name: string): readonly Kind[] {
  if (name === "physical-image") return physicalKinds;
  if (isKind(name)) return [name];
  throw new Refusal(`There is no kind "${name}". Give one of: ${kinds.join(", ")}, physical-image.`);
}

function pairsIn(filter: Filter = []): [facet: string, value: string][] {
  if (typeof filter === "string") {
    const [, facet, value] = /^([^=]+)=(.+)$/s.exec(filter) ?? [];
    if (!facet || !value) throw new Refusal(`The filter "${filter}" is not FACET=VALUE, such as decade=1860.`);
    return [[facet, value]];
  }
  if (Array.isArray(filter)) return filter.flatMap((each) => pairsIn(each));
  return Object.entries(filter).flatMap(([facet, values]) =>
    [values].flat().map((value): [string, string] => [facet, String(value)]),
  );
}

function filtersIn({ filter, filters }: Query): Searching["filters"] {
  const pairs = [...pairsIn(filters), ...pairsIn(filter)];
  if (pairs.length === 0) return undefined;
  const valuesOf = (wanted: string) => pairs.filter(([facet]) => facet === wanted).map(([, value]) => value);
  return Object.fromEntries(pairs.map(([facet]) => [facet, valuesOf(facet)]));
}

/** A program in plain JavaScript may hand over the text of a form's field. */
function numberIn(name: string, given: number | string | undefined | null): number | undefined {
  if (given === undefined || given === null || given === "") return undefined;
  if (Number.isNaN(Number(given))) throw new Refusal(`"${name}" takes a number, not "${given}".`);
  return Number(given);
}

const asObject = (query: Query | string = {}): Query => (typeof query === "string" ? { text: query } : query);

function searching(given: Query): Searching {
  const { query, kind, filter: _filter, limit: _limit, offset: _offset, public: _public, ...rest } = given;
  checkChoice("sort", rest.sort, SORT_OPTIONS);
  const named = [rest.kinds, kind].filter((each) => each !== undefined && each !== null);
  return {
    ...rest,
    text: query === undefined ? rest.text : `${rest.text ?? ""} ${query}`.trim(),
    kinds: named.length > 0 ? named.flat().flatMap(kindsNamed) : undefined,
    from: numberIn("from", rest.from),
    to: numberIn("to", rest.to),
    filters: filtersIn(given),
  };
}

/** For an export, which has no pages. */
export const chosenBy = (query: Query | string | undefined) => searching(checked("query", asObject(query)));

export function readerOver<Seen extends View>(reader: FullReader<Seen>, side: "public" | "staff"): Reader<Seen> {
  function pageIn(query: Query) {
    if (query.public && side === "staff") throw new Refusal("To read as a visitor, use catalogue.public.");
    return { offset: numberIn("offset", query.offset), limit: numberIn("limit", query.limit) };
  }
  return {
    view: (id) => reader.view(id),
    async search(query, page) {
      const given = checked("search", { ...asObject(query), ...page });
      return reader.search(searching(given), { ...given, ...pageIn(given) });
    },
    async *all(query) {
      const given = checked("all", asObject(query));
      const { offset = 0, limit = Number.POSITIVE_INFINITY } = pageIn(given);
      let passed = 0;
      for await (const view of reader.all(searching(given))) {
        if (passed >= offset + limit) return;
        if (passed++ >= offset) yield view;
      }
    },
  };
}
