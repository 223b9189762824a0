// Full-text search on FTS5. The text arrives as folded tokens, so the tokenizer only has to split at spaces.
import { sql } from "kysely";
import type { QueryClause } from "../../model/search/query.ts";
import type { Db } from "../tables.ts";

export async function createFullTextIndex(db: Db): Promise<void> {
  await sql`create virtual table words using fts5(tokens, content='', contentless_delete=1, tokenize='ascii')`.execute(
    db,
  );
}

export async function matchWords(db: Db, { tokens, prefix }: QueryClause, from = 0): Promise<number[]> {
  const phrase = `"${tokens.join(" ")}"${prefix ? " *" : ""}`;
  // One JSON text is much faster to fetch than a row for each match.
  const { rows } = await sql<{ ids: string }>`
    select json_group_array(rowid) as ids from words
    where words match ${phrase} and rowid >= cast(${from} as integer)`.execute(db);
  return JSON.parse(rows[0]?.ids ?? "[]");
}

/** The indexed words with this first letter and a length in this range. They are of all zones, staff-only ones too. */
export async function wordsStartingWith(
  db: Db,
  letter: string,
  minLength: number,
  maxLength: number,
): Promise<string[]> {
  await sql`create virtual table if not exists temp.vocabulary using fts5vocab(main, words, row)`.execute(db);
  const { rows } = await sql<{ term: string }>`
    select term from temp.vocabulary
    where term >= ${letter} and term < ${`${letter}\u{10ffff}`} and length(term) between ${minLength} and ${maxLength}`.execute(
    db,
  );
  return rows.map(({ term }) => term);
}
