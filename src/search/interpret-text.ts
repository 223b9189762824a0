// Works out what each word of a query may stand for: its forms, a word that it makes with its neighbours, a date, a
// process. Nothing is looked up yet.

import { fillerAmong } from "../model/search/filler.ts";
import { searchTokens } from "../model/search/fold.ts";
import { ALL_LANGUAGES, type LanguageSet } from "../model/search/languages.ts";
import type { Expression, QueryClause, TokenMatch } from "../model/search/query.ts";
import { datesAmong, type QueryDate } from "../model/search/query-dates.ts";
import { listValuesNamedBy } from "./list-value-names.ts";
import { processesNamedBy } from "./process-names.ts";
import type { Vocabulary } from "./vocabulary.ts";
import { grades, type Variant, type WordExpander } from "./word-variants.ts";

export interface InterpretedWord {
  type: "word";
  clause: QueryClause;
  /** What matches besides the tokens as typed. */
  variants: Variant[];
  processes: string[];
  date?: QueryDate;
  /** If the word is initials: all the initials and the surname, which one linked name must have. */
  name?: { initials: string[]; surname: string[] };
}

export interface Interpretation {
  expression: Expression<InterpretedWord>;
  words: InterpretedWord[];
  /** Two words that were typed side by side, and the phrases in which they stand so in a record. */
  neighbours: { words: InterpretedWord[]; phrases: Variant[] }[];
}

export interface Lexicon {
  languages: LanguageSet;
  vocabulary: Vocabulary;
  /** Undefined if the query has no word to expand. */
  expander: WordExpander | undefined;
}

const MAX_JOINED_WORDS = 4;

export const isExpandable = ({ quoted, prefix }: QueryClause) => !quoted && !prefix;
const isInitials = (clause: QueryClause) => isExpandable(clause) && clause.tokens.every((each) => /^[a-z]$/.test(each));

/** Gives each word the matches of the words that it makes with its neighbours: "saw mill" finds "sawmill". */
function addJoinedVariants(words: InterpretedWord[], expander: WordExpander): void {
  for (let start = 0; start < words.length; start++) {
    for (let end = start + 2; end <= Math.min(words.length, start + MAX_JOINED_WORDS); end++) {
      const run = words.slice(start, end);
      if (!run.every(({ clause }) => isExpandable(clause))) break;
      const variants = expander.variantsOfJoined(run.flatMap(({ clause }) => clause.tokens));
      for (const word of run) word.variants = [...word.variants, ...variants];
    }
  }
}

/** "C. F. Mylius" and "Mylius, C. F." find Carl Friedrich Mylius. */
function addNames(words: InterpretedWord[]): void {
  for (let start = 0, end = 0; start < words.length; start = end + 1) {
    end = start;
    while (words.slice(end, end + 1).some(({ clause }) => isInitials(clause))) end++;
    const run = words.slice(start, end);
    const surname = (words[end] ?? words[start - 1])?.clause.tokens;
    const initials = run.flatMap(({ clause }) => clause.tokens);
    if (surname && !/\d/.test(surname.join())) for (const word of run) word.name = { initials, surname };
  }
}

export function interpret(parsed: Expression<QueryClause>, { languages, expander }: Lexicon): Interpretation {
  const words: InterpretedWord[] = [];
  const neighbours: Interpretation["neighbours"] = [];

  function addNeighbours(run: InterpretedWord[], required: InterpretedWord[]): void {
    for (const [at, second] of required.entries()) {
      const first = required[at - 1];
      if (!first || first.clause.prefix || second.clause.prefix || second.clause.excluded) continue;
      const asTyped = run.slice(run.indexOf(first), run.indexOf(second) + 1).flatMap(({ clause }) => clause.tokens);
      const inOrder = [...first.clause.tokens, ...second.clause.tokens];
      const reversed = [...second.clause.tokens, ...first.clause.tokens];
      const phrases = [asTyped, inOrder, reversed].map(
        (tokens): Variant => ({ tokens, grade: grades.form, languages: ALL_LANGUAGES }),
      );
      neighbours.push({ words: [first, second], phrases: [...phrases, ...(expander?.phraseForms(inOrder) ?? [])] });
    }
  }

  /** Words that stand side by side, less the filler. */
  function interpretRun(clauses: QueryClause[]): InterpretedWord[] {
    const processes = processesNamedBy(clauses);
    const listValues = listValuesNamedBy(clauses);
    const dates = datesAmong(clauses);
    const filler = fillerAmong(clauses, languages);
    const run = clauses.map((clause, at): InterpretedWord => {
      const isExpanded = isExpandable(clause) && !filler.has(clause);
      const forms = (isExpanded && expander?.variantsOf(clause.text, clause.tokens)) || [];
      const translations = (listValues[at] ?? []).map(
        (value): Variant => ({ tokens: searchTokens(value), grade: grades.compound, languages: ALL_LANGUAGES }),
      );
      const variants = [...forms, ...translations];
      const date = dates.find((each) => each.clauses.includes(clause));
      return { type: "word", clause, variants, processes: processes[at] ?? [], date };
    });
    const required = run.filter(({ clause }) => !filler.has(clause));
    if (expander) addJoinedVariants(run, expander);
    addNames(required);
    addNeighbours(run, required);
    // To leave out "Kirche" is not to leave out every "Kirchgasse".
    for (const word of required.filter(({ clause }) => clause.excluded))
      word.variants = word.variants.filter(({ grade }) => grade > grades.compound);
    words.push(...required);
    return required;
  }

  function visit(node: Expression<QueryClause>): Expression<InterpretedWord> {
    if (node.type === "not") return { type: "not", part: visit(node.part) };
    if (node.type === "or") return { type: "or", parts: node.parts.map(visit) };
    const operands = node.type === "clause" ? [node] : node.parts;
    const clauses = operands.filter((part) => part.type === "clause");
    const groups = operands.filter((part) => part.type !== "clause");
    return { type: "and", parts: [...interpretRun(clauses), ...groups.map(visit)] };
  }

  return { expression: visit(parsed), words, neighbours };
}

/** For each word that is asked for, all that matches it. It may hold staff-only words: use it to mark, and never show it. */
export const tokensToMark = ({ words }: Interpretation): TokenMatch[] =>
  words
    .filter(({ clause }) => !clause.excluded)
    .map(({ clause: { tokens, prefix }, variants }) => ({
      tokens,
      prefix,
      alternatives: variants.map((each) => each.tokens),
    }));
