// The query as callers write it, and the first step of a search: the part that needs the database.
import { isAuthorityKind, type Kind } from "../model/elements/kinds.ts";
import { isId } from "../model/records/id.ts";
import type { SearchField } from "../model/search/fields.ts";
import { parseQuery, QUERY_LIMIT, type QueryClause } from "../model/search/query.ts";
import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import { recordHeadersBy } from "../store/records.ts";
import type { Db } from "../store/tables.ts";
import type { ResolvedQuery } from "./execute-query.ts";
import { processesNamedBy } from "./process-names.ts";

export const SORT_OPTIONS = ["relevance", "code", "date", "title"] as const;

export interface Query {
  /** Words, "phrases", -exclusions and prefixes*. */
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
   * and `direct` for the same without narrower terms.
   */
  filters?: Readonly<Record<string, readonly string[]>>;
  /** Only what stands directly under this record, or has a physical image shelved in it. */
  parent?: string;
  /** The same, at any depth. */
  within?: string;
  /** Default: relevance, which without words is the order of codes. */
  sort?: (typeof SORT_OPTIONS)[number];
  descending?: boolean;
}

export interface WordLookup extends QueryClause {
  /** Only the rows of authorities are needed, so a prefix can be looked up in memory. */
  authoritiesOnly?: boolean;
}

export type FindRowIds = (clause: WordLookup) => Promise<Uint32Array>;

/** No record has this number, so an unknown id finds nothing. */
const NO_RECORD = -1;

/**
 * Looks up what the in-memory index does not hold: the full-text rows of each word, and the record number of each id.
 */
export async function resolveQuery(db: Db, query: Query, rowsMatching: FindRowIds): Promise<ResolvedQuery> {
  const valuesByFacet = { ...query.filters, ...(query.parent !== undefined && { parent: [query.parent] }) };
  const filters = Object.entries(valuesByFacet).flatMap(([facet, values]) => values.map((value) => ({ facet, value })));
  const ids = [...filters.map(({ value }) => value), query.within ?? ""].filter(isId);
  const numberById = new Map((await recordHeadersBy(db, "id", ids)).map(({ id, n }) => [id, n]));

  const texts: { text: string; field?: SearchField }[] = [{ text: query.text ?? "" }, ...(query.fields ?? [])];
  if (texts.flatMap(({ text }) => parseQuery(text)).length > QUERY_LIMIT.clauses) {
    throw new Refusal(problem("too-many-query-words", { limit: QUERY_LIMIT.clauses }));
  }
  const authoritiesOnly = query.kinds?.every(isAuthorityKind);
  const clauses = [];
  for (const { text, field } of texts) {
    const parsed = parseQuery(text);
    const processes = processesNamedBy(parsed);
    for (const [at, clause] of parsed.entries()) {
      const { excluded } = clause;
      clauses.push({
        rowIds: await rowsMatching({ ...clause, authoritiesOnly }),
        processes: processes[at],
        field,
        excluded,
      });
    }
    // A query of nothing but punctuation finds nothing, not everything.
    if (parsed.length === 0 && /[^\s*"]/.test(text)) clauses.push({ rowIds: [], excluded: false });
  }
  return {
    kinds: query.kinds ?? ["item"],
    withStructures: query.withStructures,
    clauses,
    filters: filters.map(({ facet, value }) => ({ facet, value: numberById.get(value) ?? value })),
    within: query.within === undefined ? undefined : (numberById.get(query.within) ?? NO_RECORD),
    from: query.from,
    to: query.to,
  };
}
