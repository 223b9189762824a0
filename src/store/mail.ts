// Institutes' mail servers, and the outbox, in which a message waits until its server has taken it.
import type { MailKind } from "../model/mail.ts";
import { chunksOf, queryInChunks } from "./chunks.ts";
import type { Db, Tables } from "./tables.ts";

export type MailServer = Tables["mail_servers"];
export type OutboxRow = Tables["outbox"];

export const mailServerOf = (db: Db, institute: string) =>
  db.selectFrom("mail_servers").selectAll().where("institute", "=", institute).executeTakeFirst();

export const allMailServers = (db: Db) => db.selectFrom("mail_servers").selectAll().orderBy("institute").execute();

export const deleteMailServer = (db: Db, institute: string) =>
  db.deleteFrom("mail_servers").where("institute", "=", institute).execute();

export const putMailServer = (db: Db, server: MailServer) =>
  db
    .insertInto("mail_servers")
    .values(server)
    .onConflict((conflict) => conflict.column("institute").doUpdateSet(server))
    .execute();

export const insertMail = (db: Db, row: OutboxRow) => db.insertInto("outbox").values(row).execute();

export const updateMail = (db: Db, id: string, change: Partial<OutboxRow>) =>
  db.updateTable("outbox").set(change).where("id", "=", id).execute();

/** The message that has been due longest, among those of institutes that have a server. */
export const nextDueMail = (db: Db, now: string) =>
  db
    .selectFrom("outbox")
    .selectAll()
    .where("due_at", "<=", now)
    .where("institute", "in", db.selectFrom("mail_servers").select("institute"))
    .orderBy("due_at")
    .orderBy("id")
    .limit(1)
    .executeTakeFirst();

/** Oldest first. */
export const unsentMail = (db: Db, institute: string) =>
  db
    .selectFrom("outbox")
    .selectAll()
    .where("institute", "=", institute)
    .where("sent_at", "is", null)
    .orderBy("id")
    .execute();

export const makeUnsentMailDue = (db: Db, institute: string, now: string) =>
  db
    .updateTable("outbox")
    .set({ due_at: now })
    .where("institute", "=", institute)
    .where("sent_at", "is", null)
    .execute();

/** Gives all of the institute's messages that are due now the same failure, and a later time. */
export const postponeDueMail = (
  db: Db,
  institute: string,
  now: string,
  change: Pick<OutboxRow, "due_at" | "failure">,
) => db.updateTable("outbox").set(change).where("institute", "=", institute).where("due_at", "<=", now).execute();

/** Oldest first. */
export const mailAbout = (db: Db, ids: readonly string[], kind: MailKind) =>
  queryInChunks(ids, (chunk) =>
    db.selectFrom("outbox").selectAll().where("about", "in", chunk).where("kind", "=", kind).orderBy("id").execute(),
  );

export async function hasMailedSince(db: Db, recipient: string, kind: MailKind, since: string): Promise<boolean> {
  const row = await db
    .selectFrom("outbox")
    .select("id")
    .where(db.fn("lower", ["recipient"]), "=", db.fn("lower", [(each) => each.val(recipient)]))
    .where("kind", "=", kind)
    .where("at", ">", since)
    .executeTakeFirst();
  return row !== undefined;
}

export const deleteMail = (db: Db, filter: Partial<Pick<OutboxRow, "id" | "institute" | "about" | "kind">>) =>
  db
    .deleteFrom("outbox")
    .where((each) => each.and(filter))
    .execute();

export async function deleteMailAbout(db: Db, ids: readonly string[]): Promise<void> {
  for (const chunk of chunksOf(ids)) await db.deleteFrom("outbox").where("about", "in", chunk).execute();
}
