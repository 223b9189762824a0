import { sql } from "kysely";
import { engineOf } from "../engine.ts";
import type { Db } from "../tables.ts";
import { required } from "./required.ts";

export async function createAliasTable(db: Db): Promise<void> {
  await db.schema
    .createTable("aliases")
    .addColumn("key", "text", required)
    .addColumn("record", "integer", required)
    .addPrimaryKeyConstraint("aliases_by_key", ["key", "record"])
    .modifyEnd(sql.raw(engineOf(db).keyOnlyTable))
    .execute();
}
