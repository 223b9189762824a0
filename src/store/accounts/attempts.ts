// Recent sign-in attempts, by which guessing at passwords is limited.
import type { Db, Tables } from "../tables.ts";

/** Also deletes the attempts before `since`. */
export async function attemptsSince(db: Db, since: string): Promise<Tables["sign_in_attempts"][]> {
  await db.deleteFrom("sign_in_attempts").where("at", "<", since).execute();
  return db.selectFrom("sign_in_attempts").selectAll().execute();
}

export const insertAttempt = (db: Db, attempt: Tables["sign_in_attempts"]) =>
  db.insertInto("sign_in_attempts").values(attempt).execute();

export const clearAttempts = (db: Db, login: string) =>
  db.deleteFrom("sign_in_attempts").where("login", "=", login).execute();
