// Rate-limit counters shared by all servers. They take no write lock and never wait for the disk; a crash empties them.
import { sql } from "kysely";
import type { CounterTotal } from "../database.ts";
import type { Db } from "../tables.ts";

export async function createCounts(db: Db): Promise<void> {
  await sql`create unlogged table counts (
    key text collate "C" primary key, count bigint not null, until timestamptz not null)`.execute(db);
  await sql`create index counts_by_until on counts (until)`.execute(db);
}

/** Also forgets those whose window has passed. */
export async function addCounts(
  db: Db,
  counts: ReadonlyMap<string, number>,
  windowMs: number,
): Promise<CounterTotal[]> {
  await sql`
    delete from counts where key = any(array(select key from counts where until <= now() for update skip locked))
  `.execute(db);
  // In the order of their keys, or two servers could each wait for a row that the other holds.
  const { rows } = await sql<CounterTotal>`
    insert into counts select key, count, now() + ${windowMs} * interval '1 millisecond'
    from unnest(${[...counts.keys()]}::text[], ${[...counts.values()]}::bigint[]) as added (key, count) order by key
    on conflict (key) do update set count = counts.count + excluded.count
    returning key, count, extract(epoch from until - now()) * 1000 as "msLeft"`.execute(db);
  return rows;
}
