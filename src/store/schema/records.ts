import { sql } from "kysely";
import { engineOf } from "../engine.ts";
import type { Db } from "../tables.ts";
import { required } from "./required.ts";

export async function createRecordTables(db: Db) {
  await db.schema
    .createTable("batches")
    .addColumn("id", "text", (column) => column.primaryKey())
    .addColumn("kind", "text", required)
    .addColumn("label", "text", required)
    .addColumn("author", "text", required)
    .addColumn("started_at", "text", required)
    .addColumn("finished_at", "text")
    .addColumn("undoes", "text")
    .execute();
  await db.schema
    .createTable("records")
    .addColumn("n", "integer", (column) => column.primaryKey())
    .addColumn("id", "text", (column) => column.notNull().unique())
    .addColumn("kind", "text", required)
    .addColumn("parent", "integer")
    .addColumn("revision", "integer", required)
    .addColumn("approved", "smallint", required)
    .addColumn("removed", "smallint", required)
    .addColumn("hidden_until", "text", required)
    .addColumn("lookup", "text")
    .addColumn("import_key", "text")
    .addColumn("changed_at", "bigint", required)
    .addColumn("change", "integer", required)
    .addColumn("entry", "text", required)
    .execute();
  await db.schema
    .createTable("revisions")
    .addColumn("change", "integer", (column) => column.primaryKey())
    .addColumn("record", "integer", required)
    .addColumn("revision", "integer", required)
    .addColumn("batch", "text", required)
    .addColumn("at", "text", required)
    .addColumn("parent_id", "text")
    .addColumn("approved", "smallint", required)
    .addColumn("removed", "smallint", required)
    .addColumn("document", "text", required)
    .addColumn("origin", "text")
    .addUniqueConstraint("revisions_of_record", ["record", "revision"])
    .execute();
  await db.schema
    .createTable("links")
    .addColumn("target", "integer", required)
    .addColumn("source", "integer", required)
    .addPrimaryKeyConstraint("links_to_target", ["target", "source"])
    .modifyEnd(sql.raw(engineOf(db).keyOnlyTable))
    .execute();
  await db.schema
    .createTable("withdrawals")
    .addColumn("record", "integer", (column) => column.primaryKey())
    .addColumn("sets", "text", required)
    .addColumn("at", "bigint", required)
    .addColumn("change", "integer", required)
    .execute();

  const indexes = {
    records: ["parent", "kind", "lookup", "import_key", "change"],
    revisions: ["batch"],
    withdrawals: ["change"],
  };
  for (const [table, columns] of Object.entries(indexes)) {
    for (const column of columns) {
      const index = db.schema.createIndex(`${table}_by_${column}`).on(table).column(column);
      const method = ["lookup", "import_key"].includes(column) && engineOf(db).longTextIndex;
      await (method ? index.using(method) : index).execute();
    }
  }
  await engineOf(db).createFullTextIndex(db);
}
