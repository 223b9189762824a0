// The lists that staff look through: drafts, the bin, and what batches did.
import type { ExpressionBuilder, ExpressionWrapper, SqlBool } from "kysely";
import { authorityKinds, describedKinds, physicalKinds } from "../model/elements/kinds.ts";
import { ERASED_KEY_PREFIX } from "../model/records/erased.ts";
import type { Db, Tables } from "./tables.ts";

type RecordFilter = (builder: ExpressionBuilder<Tables, "records">) => ExpressionWrapper<Tables, "records", SqlBool>;

/** The records of these institutes that meet the condition and have nothing in the bin above them. */
const recordsInInstitutes = (db: Db, institutes: readonly string[], condition: RecordFilter) =>
  db
    .withRecursive("ancestry(n, change, ancestor)", (query) =>
      query
        .selectFrom("records")
        .select(["n", "change", "parent as ancestor"])
        .where((builder) => condition(builder as unknown as ExpressionBuilder<Tables, "records">))
        .unionAll(
          query
            .selectFrom("ancestry")
            .innerJoin("records", "records.n", "ancestry.ancestor")
            .select(["ancestry.n", "ancestry.change", "records.parent as ancestor"])
            .where("records.removed", "=", 0),
        ),
    )
    .selectFrom("ancestry")
    .select(["n", "change"])
    .where("ancestor", "in", db.selectFrom("records").select("n").where("id", "in", institutes))
    .execute();

/** The institute's drafts, oldest first. A physical image is listed only if its item is approved. */
export async function draftNumbers(db: Db, institute: string): Promise<number[]> {
  const approvedItems = db.selectFrom("records").select("n").where("kind", "=", "item").where("approved", "=", 1);
  const rows = await recordsInInstitutes(db, [institute], (builder) =>
    builder.and([
      builder("approved", "=", 0),
      builder("removed", "=", 0),
      builder.or([
        builder("kind", "in", describedKinds),
        builder("kind", "in", physicalKinds).and("parent", "in", approvedItems),
      ]),
    ]),
  );
  return rows.map(({ n }) => n).sort((a, b) => a - b);
}

const isInBin: RecordFilter = (builder) =>
  builder.and([
    builder("removed", "=", 1),
    builder("import_key", "is", null).or("import_key", "not like", `${ERASED_KEY_PREFIX}%`),
  ]);

/** The institutes' records in the bin and all binned authorities, most recently changed first. */
export async function binnedNumbers(db: Db, institutes: readonly string[]): Promise<number[]> {
  const own = await recordsInInstitutes(db, institutes, isInBin);
  const shared = await db
    .selectFrom("records")
    .select(["n", "change"])
    .where("kind", "in", authorityKinds)
    .where(isInBin)
    .execute();
  return [...own, ...shared].sort((a, b) => b.change - a.change).map(({ n }) => n);
}

export const changedAfter = (db: Db, change: number) =>
  db.selectFrom("records").select(["n", "kind", "parent"]).where("change", ">", change).execute();

/** How many records a batch wrote, when it last did, and the number of one of them. */
export const batchStatistics = (db: Db, batch: string) =>
  db
    .selectFrom("revisions")
    .select(({ fn }) => [
      fn.count<number>("record").distinct().as("count"),
      fn.max("at").as("lastAt"),
      fn.min("record").as("first"),
    ])
    .where("batch", "=", batch)
    .executeTakeFirstOrThrow();

/** The batches that have been undone, unless the undo was itself undone. */
export async function undoneBatches(db: Db): Promise<Set<string | null>> {
  const undos = db.selectFrom("batches").select(["id", "undoes"]).where("undoes", "is not", null);
  const undone = new Set<string | null>();
  for (const { id, undoes } of await undos.orderBy("id", "desc").execute()) if (!undone.has(id)) undone.add(undoes);
  return undone;
}
