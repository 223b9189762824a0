import { queryInChunks } from "./chunks.ts";
import type { Db } from "./tables.ts";

/** Those of the records that have a grouping directly under them. */
export async function parentsOfGroupings(db: Db, numbers: readonly number[]): Promise<Set<number | null>> {
  const rows = await queryInChunks(numbers, (chunk) =>
    db
      .selectFrom("records")
      .select("parent")
      .distinct()
      .where("parent", "in", chunk)
      .where("kind", "=", "grouping")
      .where("removed", "=", 0)
      .execute(),
  );
  return new Set(rows.map((row) => row.parent));
}
