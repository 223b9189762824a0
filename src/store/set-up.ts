// What set-up leaves in a new catalogue: an institute's name, and accounts. A restore takes its place.
import { passwordHashOf, usersBy } from "./accounts/users.ts";
import { deleteMeta, writeMeta } from "./meta.ts";
import type { Db } from "./tables.ts";
import { lastChange, touchRecords } from "./write-records.ts";

/** Whether there is no record, or only an institute that nobody has edited. */
export async function holdsOnlySetUp(db: Db): Promise<boolean> {
  const records = await db.selectFrom("records").select(["kind", "revision"]).limit(2).execute();
  return records.length < 2 && records.every(({ kind, revision }) => kind === "institute" && revision === 1);
}

/** Returns the accounts that it took out. Their sessions stay. The institute's words go when its number is next indexed. */
export async function removeSetUp(db: Db) {
  const accounts = [];
  for (const user of await usersBy(db, {}))
    accounts.push({ user, password: (await passwordHashOf(db, user.login)) ?? "" });
  const tables = ["records", "revisions", "aliases", "withdrawals", "batches", "batch_users", "users"] as const;
  for (const table of tables) await db.deleteFrom(table).execute();
  await writeMeta(db, "change", "0");
  return accounts;
}

/** Call it when an administrator gets a way in. A link that lies in an old log must never work again. */
export const endSetupLink = (db: Db) => deleteMeta(db, ["restored", "setup"]);

export const moveCredentials = (db: Db, from: string, to: string) =>
  db.updateTable("credentials").set({ user_id: to }).where("user_id", "=", from).execute();

/** A running search index has seen the changes up to `seen`, and would skip restored records that have those numbers. */
export async function reportAsChangedAfter(db: Db, seen: number): Promise<void> {
  await writeMeta(db, "change", String(Math.max(seen, await lastChange(db))));
  const skipped = await db.selectFrom("records").select(["id", "changed_at"]).where("change", "<=", seen).execute();
  for (const { id, changed_at } of skipped) await touchRecords(db, [id], new Date(changed_at * 1000));
}
