// The query as callers write it, and the first step of a search: the part that needs the database.

import { isAuthorityKind, type Kind } from "../model/elements/kinds.ts";
import { isId } from "../model/records/id.ts";
import type { SearchField } from "../model/search/fields.ts";
import { clausesOf, type Expression, parseExpression, QUERY_LIMIT, type QueryClause } from "../model/search/query.ts";
import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import { firstMadeSince } from "../store/first-made.ts";
import { recordHeadersBy } from "../store/records.ts";
import type { Db } from "../store/tables.ts";
import type { ResolvedQuery } from "./execute-query.ts";
import { type Interpretation, interpret, isExpandable, type Lexicon } from "./interpret-text.ts";
import { type FirstMadeSince, type RecordFilter, resolveRecordFilter } from "./record-filters.ts";
import { type FindRowIds, type ResolvedText, resolveText } from "./resolve-text.ts";
import type { WordExpander } from "./word-variants.ts";

export const SORT_OPTIONS = ["relevance", "code", "date", "title"] as const;

export interface Query {
  /** Words, "phrases", -exclusions and prefixes*, with OR, AND, NOT and brackets. */
  text?: string;
  /** The same, each within one field. */
  fields?: readonly { field: SearchField; text: string }[];
  /** Default: items. */
  kinds?: readonly Kind[];
  /** With concepts: also the records that stand for their schemes and groups. */
  withStructures?: boolean;
  /** Years, both included. A record is found if its date reaches into the range. */
  from?: number;
  to?: number;
  /**
   * Facet values, as a search result gives them. Every one must hold. `any` stands for a link in whatever element,
   * and `direct` for the same without narrower terms. `created` and `modified` take a date or a span.
   */
  filters?: Readonly<Record<string, readonly string[]>>;
  /** Facet values as alternatives: in each facet, one must hold. Its counts are then made without that condition. */
  anyOf?: Readonly<Record<string, readonly string[]>>;
  /** Only what stands directly under this record, or has a physical image shelved in it. */
  parent?: string;
  /** The same, at any depth. */
  within?: string;
  /** Default: relevance, which without words is the order of codes. */
  sort?: (typeof SORT_OPTIONS)[number];
  descending?: boolean;
  /** @internal Only among the records with these numbers. */
  only?: readonly number[];
  /** @internal Only what was saved today or in so many days before. Not for the public, who must not learn of staff-only edits. */
  changedWithinDays?: number;
}

/** Runs `work` with the audience's languages and, if `expands`, with the vocabulary. */
export type WithLexicon = <Result>(expands: boolean, work: (lexicon: Lexicon) => Result) => Promise<Result>;

interface InterpretedText {
  field: SearchField | undefined;
  /** Undefined for a text of nothing but punctuation. */
  meaning: Interpretation | undefined;
}

/** One page searches several kinds of record for the same text, and marks its words. An expander's answers never change. */
const lastInterpreted = new WeakMap<WordExpander, { text: string; meaning: Interpretation }>();

function interpretOnce(text: string, parsed: Expression<QueryClause>, lexicon: Lexicon): Interpretation {
  const last = lexicon.expander && lastInterpreted.get(lexicon.expander);
  if (last?.text === text) return last.meaning;
  const meaning = interpret(parsed, lexicon);
  if (lexicon.expander) lastInterpreted.set(lexicon.expander, { text, meaning });
  return meaning;
}

/** What the words of the query's text and fields may stand for. */
export async function interpretQuery(query: Query, withLexicon: WithLexicon): Promise<InterpretedText[]> {
  const texts = [{ text: query.text ?? "", field: undefined }, ...(query.fields ?? [])]
    .map(({ text, field }) => ({ text, field, parsed: parseExpression(text) }))
    .filter(({ text }) => /[^\s*"]/.test(text));
  if (texts.length === 0) return [];
  const clauses = texts.flatMap(({ parsed }) => clausesOf(parsed));
  if (clauses.length > QUERY_LIMIT.clauses) {
    throw new Refusal(problem("too-many-query-words", { limit: QUERY_LIMIT.clauses }));
  }
  return withLexicon(clauses.some(isExpandable), (lexicon) =>
    texts.map(({ text, field, parsed }) => ({ field, meaning: parsed && interpretOnce(text, parsed, lexicon) })),
  );
}

async function resolveTexts(texts: InterpretedText[], findRowIds: FindRowIds): Promise<ResolvedText | undefined> {
  if (texts.length === 0) return undefined;
  const resolved: ResolvedText[] = [];
  for (const { field, meaning } of texts) {
    // A query of nothing but punctuation finds nothing, not everything.
    if (meaning) resolved.push(await resolveText(meaning, field, findRowIds));
    else resolved.push({ expression: { type: "word", rows: [] }, neighbours: [] });
  }
  return {
    expression: { type: "and", parts: resolved.map(({ expression }) => expression) },
    neighbours: resolved.flatMap(({ neighbours }) => neighbours),
  };
}

/** No record has this number, so an unknown id finds nothing. */
const NO_RECORD = -1;

/**
 * Looks up what the in-memory index does not hold: the full-text rows of each word, and the record number of each id.
 */
export const resolveQuery = (db: Db, query: Query, withLexicon: WithLexicon, rowsMatching: FindRowIds) =>
  resolveQueryWith(
    (ids) => recordHeadersBy(db, "id", ids),
    query,
    withLexicon,
    rowsMatching,
    (time) => firstMadeSince(db, time),
  );

/** The same without a database, as in the browser of a static site's visitor, which knows no record's dates. */
export async function resolveQueryWith(
  numbersOf: (ids: string[]) => Promise<{ id: string; n: number }[]>,
  query: Query,
  withLexicon: WithLexicon,
  rowsMatching: FindRowIds,
  firstNumberSince: FirstMadeSince = async () => NO_RECORD,
): Promise<ResolvedQuery> {
  const valuesByFacet = { ...query.filters, ...(query.parent !== undefined && { parent: [query.parent] }) };
  const asked = [
    ...Object.entries(valuesByFacet).flatMap(([facet, values]) => values.map((value) => ({ facet, values: [value] }))),
    ...Object.entries(query.anyOf ?? {}).flatMap(([facet, values]) =>
      values.length > 0 ? [{ facet, values, areAlternatives: true }] : [],
    ),
  ];
  const filters: typeof asked = [];
  const recordFilters: RecordFilter[] = [];
  for (const filter of asked) {
    const recordFilter = await resolveRecordFilter(filter, firstNumberSince);
    if (recordFilter) recordFilters.push(recordFilter);
    else filters.push(filter);
  }
  const ids = [...filters.flatMap(({ values }) => values), query.within ?? ""].filter(isId);
  const numberById = new Map((ids.length > 0 ? await numbersOf(ids) : []).map(({ id, n }) => [id, n]));

  const authoritiesOnly = query.kinds?.every(isAuthorityKind);
  const texts = await interpretQuery(query, withLexicon);
  return {
    kinds: query.kinds ?? ["item"],
    withStructures: query.withStructures,
    text: await resolveTexts(texts, (lookup) => rowsMatching({ authoritiesOnly, ...lookup })),
    filters: filters.map((filter) => ({
      ...filter,
      values: filter.values.map((value) => numberById.get(value) ?? value),
    })),
    recordFilters,
    within: query.within === undefined ? undefined : (numberById.get(query.within) ?? NO_RECORD),
    only: query.only,
    changedWithinDays: query.changedWithinDays,
    from: query.from,
    to: query.to,
  };
}
