// The `meta` table: named values about the whole catalogue, such as its format version and its last change number.
import { cachedListQuery } from "./chunks.ts";
import type { Db } from "./tables.ts";

const valuesByName = cachedListQuery((db, names: string[]) =>
  db.selectFrom("meta").select("value").where("name", "in", names),
);

export async function readMeta(db: Db, name: string): Promise<string | undefined> {
  return (await valuesByName(db, [name]))[0]?.value;
}

export async function writeMeta(db: Db, name: string, value: string): Promise<void> {
  await db
    .insertInto("meta")
    .values({ name, value })
    .onConflict((conflict) => conflict.column("name").doUpdateSet({ value }))
    .execute();
}

export const metaStartingWith = (db: Db, prefix: string) =>
  db.selectFrom("meta").select("value").where("name", "like", `${prefix}%`).execute();

export const deleteMeta = (db: Db, names: string[]) => db.deleteFrom("meta").where("name", "in", names).execute();
