// The syntax of a search: words, phrases, prefixes, exclusions, OR, AND, NOT and brackets.
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { searchTokens } from "./fold.ts";

/** What the full-text index is asked for: tokens that stand next to each other, in this order. */
export interface TokenMatch {
  tokens: string[];
  /** The last token matches any word that begins with it. */
  prefix: boolean;
  /** Other phrases that match too. They are never prefixes. */
  alternatives?: string[][];
}

/** A word or a quoted phrase of a query. */
export interface QueryClause extends TokenMatch {
  type: "clause";
  /** As typed, without quotation marks. */
  text: string;
  /** Where `text` begins in the query. */
  start: number;
  quoted: boolean;
  /** It stands under a minus or a NOT. */
  excluded: boolean;
}

export type Expression<Leaf> =
  Leaf | { type: "and" | "or"; parts: Expression<Leaf>[] } | { type: "not"; part: Expression<Leaf> };

export const QUERY_LIMIT = { characters: 1000, clauses: 40 };

type Lexeme = QueryClause | "(" | ")" | "OR" | "AND" | "NOT";

/** Brackets that open and close inside a word, as in "12(a)", belong to it. */
const LEXEME = /(\))|(-?)(?:(\()|"([^"]*)"?(\*?)|([^\s"()]+(?:\([^\s"()]*\)[^\s"()]*)*))/g;

function lexemesOf(query: string): Lexeme[] {
  const lexemes: Lexeme[] = [];
  const matches = [...query.replace(/[“”„«»]/g, '"').matchAll(LEXEME)];
  for (const [at, match] of matches.entries()) {
    const [, closing, minus = "", opening, phrase, star, word] = match;
    const hasOperands = at < matches.length - 1 && (at > 0 || word === "NOT");
    const text = phrase ?? word ?? "";
    const tokens = searchTokens(text);
    if (minus && (opening || tokens.length > 0)) lexemes.push("NOT");
    if (opening || closing) lexemes.push(opening ? "(" : ")");
    else if (!minus && hasOperands && (word === "OR" || word === "AND" || word === "NOT")) lexemes.push(word);
    else if (tokens.length > 0) {
      const quoted = phrase !== undefined;
      const start = match.index + minus.length + Number(quoted);
      const prefix = star === "*" || text.endsWith("*");
      lexemes.push({ type: "clause", tokens, prefix, text, start, quoted, excluded: false });
    }
  }
  return lexemes;
}

type Parsed = Expression<QueryClause> | undefined;

function combine(type: "and" | "or", operands: Parsed[]): Parsed {
  const parts = operands.filter((part) => part !== undefined);
  return parts.length > 1 ? { type, parts } : parts[0];
}

/**
 * Words side by side must all hold, and that binds more tightly than OR. A stray bracket is ignored, so no query is
 * malformed. Undefined if the query has no words.
 */
export function parseExpression(query: string): Parsed {
  if (query.length > QUERY_LIMIT.characters) {
    throw new Refusal(problem("query-too-long", { limit: QUERY_LIMIT.characters }));
  }
  const pending = lexemesOf(query);
  if (pending.filter((each) => typeof each !== "string").length > QUERY_LIMIT.clauses) {
    throw new Refusal(problem("too-many-query-words", { limit: QUERY_LIMIT.clauses }));
  }
  const isAtEndOfGroup = () => pending.length === 0 || pending[0] === ")" || pending[0] === "OR";

  function readOperand(excluded: boolean): Parsed {
    if (isAtEndOfGroup()) return undefined;
    const next = pending.shift();
    if (typeof next === "object") return { ...next, excluded };
    if (next === "(") return readAlternatives(excluded);
    if (next !== "NOT") return undefined;
    const part = readOperand(!excluded);
    return part && { type: "not", part };
  }

  /** Reads up to and including the closing bracket. */
  function readAlternatives(excluded: boolean): Parsed {
    const alternatives: Parsed[] = [];
    do {
      const operands: Parsed[] = [];
      while (!isAtEndOfGroup()) operands.push(readOperand(excluded));
      alternatives.push(combine("and", operands));
    } while (pending.shift() === "OR");
    return combine("or", alternatives);
  }

  const groups: Parsed[] = [];
  while (pending.length > 0) groups.push(readAlternatives(false));
  return combine("and", groups);
}

export function clausesOf(expression: Parsed): QueryClause[] {
  if (!expression) return [];
  if (expression.type === "clause") return [expression];
  return expression.type === "not" ? clausesOf(expression.part) : expression.parts.flatMap(clausesOf);
}

/** A query's words and phrases, in the order typed. */
export const parseQuery = (query: string) => clausesOf(parseExpression(query));

/** Tests a zone's tokens as the databases do. They are given with a space before and after each. */
export function tokenMatcher({ tokens, prefix, alternatives = [] }: TokenMatch): (spacedTokens: string) => boolean {
  const phrases = [` ${tokens.join(" ")}${prefix ? "" : " "}`, ...alternatives.map((each) => ` ${each.join(" ")} `)];
  return (spacedTokens) => phrases.some((phrase) => spacedTokens.includes(phrase));
}
