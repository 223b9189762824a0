import type { Kind } from "../../model/elements/kinds.ts";
import { isId } from "../../model/records/id.ts";
import { processesNamedBy } from "../../model/search/processes.ts";
import { parseQuery } from "../../model/search/query.ts";
import { headsBy } from "../../store/records.ts";
import { matchWords } from "../../store/sqlite/words.ts";
import type { Db } from "../../store/tables.ts";
import type { Selection } from "./select.ts";

export const sorts = ["relevance", "code", "date", "title"] as const;

export interface Query {
  /** Words, "phrases", -exclusions and prefixes*. */
  text?: string;
  /** Default: items. */
  kinds?: readonly Kind[];
  /** With concepts: also the records that stand for their schemes and groups. */
  withStructures?: boolean;
  /** Years, both included. A record is found if its date reaches into the range. */
  from?: number;
  to?: number;
  /** Facet values, as a search result gives them. Every one must hold. */
  filters?: Readonly<Record<string, readonly string[]>>;
  /** Only what stands directly under this record, or has a physical image shelved in it. */
  parent?: string;
  /** The same, at any depth. */
  within?: string;
  /** Default: relevance, which without words is the order of codes. */
  sort?: (typeof sorts)[number];
  descending?: boolean;
}

/** No record has this number, so an unknown id finds nothing. */
const NOBODY = -1;

/** Asks the store for all that the index cannot know: which words match, and which numbers ids have. */
export async function selectionFor(db: Db, query: Query): Promise<Selection> {
  const wanted = { ...query.filters, ...(query.parent !== undefined && { parent: [query.parent] }) };
  const filters = Object.entries(wanted).flatMap(([facet, values]) => values.map((value) => ({ facet, value })));
  const ids = [...filters.map(({ value }) => value), query.within ?? ""].filter(isId);
  const numbers = new Map((await headsBy(db, "id", ids)).map(({ id, n }) => [id, n]));

  const clauses = [];
  const parsed = parseQuery(query.text ?? "");
  const processes = processesNamedBy(parsed);
  for (const [at, clause] of parsed.entries()) {
    clauses.push({ rowIds: await matchWords(db, clause), processes: processes[at], excluded: clause.excluded });
  }
  // A query of nothing but punctuation finds nothing, not everything.
  if (clauses.length === 0 && /[^\s*"]/.test(query.text ?? "")) clauses.push({ rowIds: [], excluded: false });
  return {
    kinds: query.kinds ?? ["item"],
    withStructures: query.withStructures,
    clauses,
    filters: filters.map(({ facet, value }) => ({ facet, value: numbers.get(value) ?? value })),
    within: query.within === undefined ? undefined : (numbers.get(query.within) ?? NOBODY),
    from: query.from,
    to: query.to,
    sort: query.sort ?? "relevance",
    descending: query.descending ?? false,
  };
}
