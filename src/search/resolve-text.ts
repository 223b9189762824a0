// Looks up in the database the full-text rows of each word of a query, and of all that the word may stand for.
import type { SearchField } from "../model/search/fields.ts";
import { ALL_LANGUAGES } from "../model/search/languages.ts";
import type { Expression, TokenMatch } from "../model/search/query.ts";
import type { Interpretation, InterpretedWord } from "./interpret-text.ts";
import type { MatchedRows, WordMatch } from "./match-word.ts";
import { grades, type Variant } from "./word-variants.ts";

export interface WordLookup extends TokenMatch {
  /** Only the rows of authorities are needed, so a prefix can be looked up in memory. */
  authoritiesOnly?: boolean;
}

export type FindRowIds = (lookup: WordLookup) => Promise<Uint32Array>;

export interface ResolvedText {
  expression: Expression<WordMatch>;
  /** Where two of the words stand side by side. These only add to relevance. */
  neighbours: WordMatch[];
}

/** To tell where two words stand side by side, the database reads every row that has both. */
const MAX_ROWS_FOR_NEARNESS = 10_000;

/** One lookup for all the variants that count alike. */
async function lookUpVariants(variants: Variant[], findRowIds: FindRowIds): Promise<MatchedRows[]> {
  const groups = new Map<string, { like: Variant; phrases: Map<string, string[]> }>();
  for (const variant of variants) {
    if (variant.languages === 0) continue;
    const key = `${variant.grade} ${variant.languages} ${variant.namesOnly}`;
    const group = groups.get(key) ?? { like: variant, phrases: new Map() };
    groups.set(key, group);
    group.phrases.set(variant.tokens.join(" "), variant.tokens);
  }
  const rows: MatchedRows[] = [];
  for (const { like, phrases } of groups.values()) {
    const [tokens = [], ...alternatives] = phrases.values();
    const { grade, languages, namesOnly } = like;
    rows.push({ grade, languages, namesOnly, rowIds: await findRowIds({ tokens, alternatives, prefix: false }) });
  }
  return rows;
}

/** The names that have the surname, and a word for each initial. */
async function lookUpName(name: NonNullable<InterpretedWord["name"]>, findRowIds: FindRowIds): Promise<MatchedRows> {
  let rowIds = await findRowIds({ tokens: name.surname, prefix: false });
  for (const initial of rowIds.length > 0 ? name.initials : []) {
    const withInitial = new Set(await findRowIds({ tokens: [initial], prefix: true, authoritiesOnly: true }));
    rowIds = rowIds.filter((rowId) => withInitial.has(rowId));
  }
  return { rowIds, grade: grades.compound, languages: ALL_LANGUAGES, namesOnly: true };
}

export async function resolveText(
  { expression, words, neighbours }: Interpretation,
  field: SearchField | undefined,
  findRowIds: FindRowIds,
): Promise<ResolvedText> {
  const matches = new Map<InterpretedWord, WordMatch>();
  for (const word of words) {
    const { tokens, prefix } = word.clause;
    const others = word.variants.filter((variant) => variant.tokens.join(" ") !== tokens.join(" "));
    const rows = [
      { rowIds: await findRowIds({ tokens, prefix }), grade: grades.exact, languages: ALL_LANGUAGES },
      ...(await lookUpVariants(others, findRowIds)),
      ...(word.name ? [await lookUpName(word.name, findRowIds)] : []),
    ];
    matches.set(word, { type: "word", rows, field, processes: word.processes, date: field ? undefined : word.date });
  }

  const rowCountOf = (word: InterpretedWord) =>
    (matches.get(word)?.rows ?? []).reduce((sum, { rowIds }) => sum + rowIds.length, 0);
  const nearby: WordMatch[] = [];
  for (const pair of neighbours) {
    const rarest = Math.min(...pair.words.map(rowCountOf));
    if (rarest === 0 || rarest > MAX_ROWS_FOR_NEARNESS) continue;
    nearby.push({ type: "word", rows: await lookUpVariants(pair.phrases, findRowIds), field });
  }

  function resolve(node: Expression<InterpretedWord>): Expression<WordMatch> {
    if (node.type === "word") return matches.get(node) ?? { type: "word", rows: [] };
    return node.type === "not" ? { ...node, part: resolve(node.part) } : { ...node, parts: node.parts.map(resolve) };
  }
  return { expression: resolve(expression), neighbours: nearby };
}
