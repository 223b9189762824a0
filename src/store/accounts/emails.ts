import type { Db } from "../tables.ts";

/** By the user's id. */
export async function userEmails(db: Db): Promise<Map<string, string>> {
  const rows = await db.selectFrom("user_emails").selectAll().execute();
  return new Map(rows.map(({ user_id, email }) => [user_id, email]));
}

/** "" removes it. */
export async function setUserEmail(db: Db, user: string, email: string): Promise<void> {
  await db.deleteFrom("user_emails").where("user_id", "=", user).execute();
  if (email) await db.insertInto("user_emails").values({ user_id: user, email }).execute();
}
