import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import type { OnCreate } from "./database.ts";
import { engineOf } from "./engine.ts";
import { readMeta, writeMeta } from "./meta.ts";
import type { Migration } from "./migrations.ts";
import type { Db } from "./tables.ts";

/** 0 for an empty database. Only reads, so that a catalogue of a newer format is refused untouched. */
export async function formatVersion(db: Db, migrations: readonly Migration[], databaseName: string): Promise<number> {
  const tables = await engineOf(db).tableNames(db);
  if (tables.length === 0) return 0;
  const version = tables.includes("meta") ? Number(await readMeta(db, "format")) : Number.NaN;
  if (!Number.isInteger(version)) throw new Refusal(problem("not-a-catalogue-database", { database: databaseName }));
  if (version > migrations.length) {
    throw new Refusal(
      problem("catalogue-format-too-new", { database: databaseName, version, supported: migrations.length }),
    );
  }
  return version;
}

/** To be run in a write transaction: all migrations take effect, or none. */
export async function migrate(db: Db, migrations: readonly Migration[], databaseName: string, onCreate?: OnCreate) {
  const version = await formatVersion(db, migrations, databaseName);
  if (version === 0) {
    await db.schema
      .createTable("meta")
      .addColumn("name", "text", (column) => column.primaryKey())
      .addColumn("value", "text", (column) => column.notNull())
      .execute();
  }
  for (const migration of migrations.slice(version)) await migration(db);
  await writeMeta(db, "format", String(migrations.length));
  if (version === 0) await onCreate?.(db);
}
