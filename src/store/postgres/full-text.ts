// Full-text search on a GIN index. A tsvector keeps at most 256 positions of a word and none beyond 16,383, so it
// holds none: the index finds the zones that have all the words, and the text itself decides on their order.
import { sql } from "kysely";
import type { TokenMatch } from "../../model/search/query.ts";
import type { Db, Tables } from "../tables.ts";

/** A lexeme may have 2 kB and a tsvector 1 MB. These lengths stay below that in any script. */
const MAX_LENGTH = { lexeme: 100, vector: 200_000 };
/** The only lexeme of a text with more words than fit. Every search looks into those texts. */
const UNINDEXED = "*";

const CLEAN_PENDING_THRESHOLD = 200;

const lexemeOf = (token: string) => token.slice(0, MAX_LENGTH.lexeme);

export async function createFullTextIndex(db: Db): Promise<void> {
  await sql`create table words (
    rowid bigint primary key, tokens text collate "C" not null, lexemes tsvector not null)`.execute(db);
  await sql`create index words_by_lexeme on words using gin (lexemes) with (gin_pending_list_limit = 512)`.execute(db);
  await sql`create table vocabulary (term text collate "C" primary key)`.execute(db);
}

export async function putWords(db: Db, zones: Tables["words"][]): Promise<void> {
  const texts = zones.map(({ tokens }) => tokens.split(" ").filter(Boolean));
  const vectors = texts.map((tokens) => [...new Set(tokens.map(lexemeOf))].join(" "));
  await sql`
    insert into words select rowid, tokens, array_to_tsvector(string_to_array(lexemes, ' '))
    from unnest(
      ${zones.map(({ rowid }) => rowid)}::bigint[],
      ${texts.map((tokens) => ` ${tokens.join(" ")} `)}::text[],
      ${vectors.map((vector) => (vector.length > MAX_LENGTH.vector ? UNINDEXED : vector))}::text[]
    ) as zones (rowid, tokens, lexemes)`.execute(db);
  // Every search reads all of the index's pending list. Only the index's owner may empty it.
  if (zones.length >= CLEAN_PENDING_THRESHOLD) {
    await sql`select gin_clean_pending_list(oid) from pg_class
      where oid = 'words_by_lexeme'::regclass and pg_has_role(relowner, 'usage')`.execute(db);
  }
  const terms = [...new Set(texts.flat())].filter((term) => term.length <= MAX_LENGTH.lexeme && !term.startsWith("¶"));
  await sql`insert into vocabulary select unnest(${terms}::text[]) on conflict do nothing`.execute(db);
}

export async function matchWords(
  db: Db,
  { tokens, prefix, alternatives = [] }: TokenMatch,
  from = 0,
): Promise<number[]> {
  const allOf = (words: string[]) => words.map((token) => `'${lexemeOf(token)}'`).join(" & ");
  const wanted = [`${allOf(tokens)}${prefix ? ":*" : ""}`, ...alternatives.map(allOf), `'${UNINDEXED}'`].join(" | ");
  // Tokens hold neither % nor _, so they need no escaping.
  const patterns = [
    `% ${tokens.join(" ")}${prefix ? "" : " "}%`,
    ...alternatives.map((each) => `% ${each.join(" ")} %`),
  ];
  const { rows } = await sql<{ ids: number[] | null }>`
    select json_agg(rowid order by rowid) as ids from words
    where lexemes @@ ${wanted}::tsquery and tokens like any(${patterns}::text[]) and rowid >= ${from}`.execute(db);
  return rows[0]?.ids ?? [];
}

export async function indexedWords(db: Db): Promise<string[]> {
  const { rows } = await sql<{ terms: string | null }>`
    select string_agg(term, ' ' order by term) as terms from vocabulary`.execute(db);
  return rows[0]?.terms?.split(" ") ?? [];
}
