// OAI-PMH must keep reporting a record that was once public, and must never mention one that was not. Whether a record
// is public now is computed when it is read. That it once was is stored here, just before a write that may hide it.
import { sql } from "kysely";
import { chunksOf } from "./chunks.ts";
import type { Db } from "./tables.ts";
import { reserveChangeNumbers, toEpochSeconds } from "./write-records.ts";

export interface PublicRoot {
  record: number;
  /** The ids of its collection and groupings, joined by colons. */
  sets: string;
}

const UPSERT_CLAUSE = sql`on conflict (record) do update set sets = excluded.sets, at = excluded.at, change = excluded.change`;

/** Stores the roots, which are public now, and their public descendants. The query repeats the gate's rules in SQL. */
export async function recordAsOncePublic(
  db: Db,
  roots: readonly PublicRoot[],
  today: string,
  moment: Date,
): Promise<void> {
  if (roots.length === 0) return;
  const [at, change] = [toEpochSeconds(moment), await reserveChangeNumbers(db, 1)];
  for (const chunk of chunksOf(roots)) {
    const rows = chunk.map(({ record, sets }) => sql`(${record}, ${sets}, ${at}, ${change})`);
    await sql`insert into withdrawals (record, sets, at, change) values ${sql.join(rows)} ${UPSERT_CLAUSE}`.execute(db);
  }
  await sql`
    with recursive visible (n, id, kind, sets) as (
      select records.n, records.id, records.kind, withdrawals.sets
        from withdrawals join records on records.n = withdrawals.record
        where withdrawals.change = ${change}
      union all
      select child.n, child.id, child.kind, case when visible.sets = '' then visible.id else visible.sets || ':' || visible.id end
        from visible join records child on child.parent = visible.n
        where visible.kind <> 'item' and child.approved = 1 and child.removed = 0 and child.hidden_until <= ${today}
          and child.n not in (
            select links.source from records acquisition cross join links
              where acquisition.kind = 'acquisition' and acquisition.hidden_until > ${today}
                and links.target = acquisition.n)
    )
    insert into withdrawals (record, sets, at, change)
      select n, min(sets), ${at}, ${change} from visible where true group by n
    ${UPSERT_CLAUSE}`.execute(db);
}
