import { isAuthority, type Kind } from "../../model/elements/kinds.ts";
import { isId } from "../../model/records/id.ts";
import { Refusal } from "../../model/refusal.ts";
import type { SearchField } from "../../model/search/fields.ts";
import { processesNamedBy } from "../../model/search/processes.ts";
import { type Clause, parseQuery, QUERY_LIMIT } from "../../model/search/query.ts";
import { headsBy } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import type { Selection } from "./select.ts";

export const sorts = ["relevance", "code", "date", "title"] as const;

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
  sort?: (typeof sorts)[number];
  descending?: boolean;
}

export interface Lookup extends Clause {
  /** Only the rows of names, terms and works are needed. */
  amongNames?: boolean;
}

export type RowsMatching = (clause: Lookup) => Promise<Uint32Array>;

/** No record has this number, so an unknown id finds nothing. */
const NOBODY = -1;

/** Asks the store for all that the index cannot know: which words match, and which numbers ids have. */
export async function selectionFor(db: Db, query: Query, rowsMatching: RowsMatching): Promise<Selection> {
  const wanted = { ...query.filters, ...(query.parent !== undefined && { parent: [query.parent] }) };
  const filters = Object.entries(wanted).flatMap(([facet, values]) => values.map((value) => ({ facet, value })));
  const ids = [...filters.map(({ value }) => value), query.within ?? ""].filter(isId);
  const numbers = new Map((await headsBy(db, "id", ids)).map(({ id, n }) => [id, n]));

  const texts: { text: string; field?: SearchField }[] = [{ text: query.text ?? "" }, ...(query.fields ?? [])];
  if (texts.flatMap(({ text }) => parseQuery(text)).length > QUERY_LIMIT.clauses) {
    throw new Refusal(`A search may have at most ${QUERY_LIMIT.clauses} words or phrases.`);
  }
  const amongNames = query.kinds?.every(isAuthority);
  const clauses = [];
  for (const { text, field } of texts) {
    const parsed = parseQuery(text);
    const processes = processesNamedBy(parsed);
    for (const [at, clause] of parsed.entries()) {
      const { excluded } = clause;
      clauses.push({
        rowIds: await rowsMatching({ ...clause, amongNames }),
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
    filters: filters.map(({ facet, value }) => ({ facet, value: numbers.get(value) ?? value })),
    within: query.within === undefined ? undefined : (numbers.get(query.within) ?? NOBODY),
    from: query.from,
    to: query.to,
  };
}
