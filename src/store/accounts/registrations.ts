import type { Db, Tables } from "../tables.ts";

export type Registration = Tables["registrations"];

export type RegistrationFilter = { id?: string; service?: string; email?: string; digest?: string };

export const insertRegistration = (db: Db, row: Registration) => db.insertInto("registrations").values(row).execute();

/** Those made since the given time that match every field of `where`, oldest first. */
export const registrationsBy = (db: Db, where: RegistrationFilter, since: string) =>
  db
    .selectFrom("registrations")
    .selectAll()
    .where((each) => each.and(where))
    .where("at", ">=", since)
    .orderBy("id")
    .execute();

export const registrationsBefore = (db: Db, time: string) =>
  db.selectFrom("registrations").select("id").where("at", "<", time).execute();

export const setRegistrationDigest = (db: Db, id: string, digest: string) =>
  db.updateTable("registrations").set({ digest }).where("id", "=", id).execute();

export const deleteRegistration = (db: Db, id: string) => db.deleteFrom("registrations").where("id", "=", id).execute();
