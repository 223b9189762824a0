// Full-text search on FTS5. The text arrives as folded tokens, so the tokenizer only has to split at spaces.
import { sql } from "kysely";
import type { TokenMatch } from "../../model/search/query.ts";
import type { Db } from "../tables.ts";

export async function createFullTextIndex(db: Db): Promise<void> {
  await sql`create virtual table words using fts5(tokens, content='', contentless_delete=1, tokenize='ascii')`.execute(
    db,
  );
}

export async function matchWords(
  db: Db,
  { tokens, prefix, alternatives = [] }: TokenMatch,
  from = 0,
): Promise<number[]> {
  const quote = (words: string[]) => `"${words.join(" ")}"`;
  const phrases = [`${quote(tokens)}${prefix ? " *" : ""}`, ...alternatives.map(quote)].join(" OR ");
  // One JSON text is much faster to fetch than a row for each match.
  const { rows } = await sql<{ ids: string }>`
    select json_group_array(rowid) as ids from words
    where words match ${phrases} and rowid >= cast(${from} as integer)`.execute(db);
  return JSON.parse(rows[0]?.ids ?? "[]");
}

/** Slow in a large catalogue: SQLite reads every occurrence of a word to list it. */
export async function indexedWords(db: Db): Promise<string[]> {
  await sql`create virtual table if not exists temp.vocabulary using fts5vocab(main, words, row)`.execute(db);
  const { rows } = await sql<{ terms: string | null }>`
    select group_concat(term, ' ') as terms from temp.vocabulary`.execute(db);
  return rows[0]?.terms?.split(" ") ?? [];
}
