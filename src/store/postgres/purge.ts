// What an ordinary role can do about deleted rows. PostgreSQL's files and its log keep their bytes until they are reused.
import { sql } from "kysely";
import type { Db } from "../tables.ts";

export async function dropUnusedWords(db: Db): Promise<void> {
  await sql`
    with used as materialized (select distinct unnest(string_to_array(tokens, ' ')) as term from words)
    delete from vocabulary where not exists (select 1 from used where used.term = vocabulary.term)`.execute(db);
}

/** `analyze` replaces the sample values in the planner's statistics. `vacuum full` would shut out every reader. */
export async function purgeDeletedRows(db: Db, tables: readonly string[]): Promise<void> {
  await sql`vacuum (analyze) ${sql.join(tables.map((table) => sql.id(table)))}`.execute(db);
}
