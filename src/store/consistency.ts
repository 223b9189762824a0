// Whether each record's row agrees with its revisions. One statement sees one moment, so others may write meanwhile.

import { sql } from "kysely";
import { type Problem, problem } from "../problems/problem.ts";
import { currentRecordsQuery, toStoredRecord } from "./records.ts";
import type { Db } from "./tables.ts";

const LATEST_REVISION_JOIN = sql`records r join revisions v on v.record = r.n and v.revision = r.revision`;

/** For each problem, the query for the ids of the records that have it. */
const checks = {
  "revision-count-mismatch": sql`
    select id from records r where not exists (
      select 1 from revisions where record = r.n group by record
      having count(*) = r.revision and max(revision) = r.revision)`,
  "revision-state-mismatch": sql`
    select r.id from ${LATEST_REVISION_JOIN} where v.approved <> r.approved or v.removed <> r.removed`,
  "revision-parent-mismatch": sql`
    select r.id from ${LATEST_REVISION_JOIN} left join records p on p.n = r.parent
    where coalesce(p.id, '') <> coalesce(v.parent_id, '')`,
  "revision-batch-missing": sql`
    select distinct r.id from records r join revisions v on v.record = r.n
    where not exists (select 1 from batches where id = v.batch)`,
  "record-row-missing": sql`
    select distinct 'number ' || record as id from revisions where not exists (select 1 from records where n = record)`,
};

export async function findInconsistencies(db: Db): Promise<{ id: string; fault: Problem }[]> {
  const found = [];
  for (const code of Object.keys(checks) as (keyof typeof checks)[]) {
    const { rows } = await sql<{ id: string }>`${checks[code]}`.execute(db);
    const fault = problem(code);
    found.push(rows.map(({ id }) => ({ id, fault })));
  }
  return found.flat();
}

/** Every record with the columns that are derived from it. `read` throws where its revision is not JSON. */
export async function* scanAllRecords(db: Db) {
  for (let after = 0; ; ) {
    const rows = await currentRecordsQuery(db)
      .select(["hidden_until", "import_key"])
      .where("n", ">", after)
      .orderBy("n")
      .limit(1000)
      .execute();
    if (rows.length === 0) return;
    for (const row of rows) {
      after = row.n;
      yield { id: row.id, hiddenUntil: row.hidden_until, importKey: row.import_key, read: () => toStoredRecord(row) };
    }
  }
}
