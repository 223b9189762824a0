// Full-text search on FTS5. The text arrives as folded tokens, so the tokenizer only has to split at spaces.
import { setImmediate } from "node:timers/promises";
import { CompiledQuery, sql } from "kysely";
import type { TokenMatch } from "../../model/search/query.ts";
import type { Db } from "../tables.ts";

const WORDS_PER_STEP = 1000;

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
  const text = "select json_group_array(rowid) as ids from words where words match ? and rowid >= cast(? as integer)";
  const { rows } = await db.executeQuery<{ ids: string }>(CompiledQuery.raw(text, [phrases, from]));
  return JSON.parse(rows[0]?.ids ?? "[]");
}

/** Slow in a large catalogue: SQLite reads every occurrence of a word to list it. */
export async function indexedWords(db: Db): Promise<string[]> {
  await sql`create virtual table if not exists temp.vocabulary using fts5vocab(main, words, row)`.execute(db);
  const words: string[] = [];
  for (;;) {
    const { rows } = await sql<{ terms: string | null }>`
      select group_concat(term, ' ') as terms from (
        select term from temp.vocabulary where term > ${words.at(-1) ?? ""} order by term limit ${WORDS_PER_STEP})
    `.execute(db);
    const step = rows[0]?.terms?.split(" ") ?? [];
    words.push(...step);
    if (step.length < WORDS_PER_STEP) return words;
    // SQLite answers without waiting, so nothing else would let a server's other requests in.
    await setImmediate();
  }
}
