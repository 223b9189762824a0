import type { User } from "../../model/accounts/user.ts";
import { bit, type Db } from "../tables.ts";

/** In place of a hash. No password matches it. */
export const NO_PASSWORD = "none";

/** The users that match every field of `where`, ordered by name. */
export async function usersBy(db: Db, where: { id?: string; login?: string; institute?: string }): Promise<User[]> {
  const rows = await db
    .selectFrom("users")
    .select(["id", "login", "name", "role", "institute", "disabled"])
    .where((each) => each.and(where))
    .orderBy("name")
    .execute();
  return rows.map((row) => ({ ...row, disabled: row.disabled === 1 }));
}

export const insertUser = (db: Db, user: User, password: string) =>
  db
    .insertInto("users")
    .values({ ...user, password, disabled: bit(user.disabled) })
    .execute();

export const updateUser = (db: Db, { id, name, role, institute, disabled }: User) =>
  db
    .updateTable("users")
    .set({ name, role, institute, disabled: bit(disabled) })
    .where("id", "=", id)
    .execute();

export const passwordHashOf = async (db: Db, login: string) =>
  (await db.selectFrom("users").select("password").where("login", "=", login).executeTakeFirst())?.password;

export const setPasswordHash = (db: Db, id: string, password: string) =>
  db.updateTable("users").set({ password }).where("id", "=", id).execute();
