import type { Kysely } from "kysely";
import type { MailKind, MailSecurity } from "../../model/mail.ts";
import { required } from "./required.ts";
import { optionalTexts, requiredTexts } from "./text-columns.ts";

export interface MailTables {
  /** Each institute's SMTP server. Never archived: it holds a password, and a restored copy must not start to send. */
  mail_servers: {
    institute: string;
    host: string;
    port: number;
    security: MailSecurity;
    login: string;
    password: string;
    sender: string;
    /** Who hears of new requests and suggestions; "" for nobody. */
    notify: string;
    /** Where links in mail lead, if the server has no base URL. */
    site_address: string;
  };
  /** Never archived, as it holds visitors' addresses. */
  outbox: {
    id: string;
    institute: string;
    kind: MailKind;
    /** The id of the request, suggestion or user that it is about, and with which it is erased. */
    about: string;
    recipient: string;
    subject: string;
    body: string;
    /** A path below the site's address, which ends the message; "" for none. */
    link: string;
    at: string;
    /** When it is next tried. Null once it is sent, or refused for good. */
    due_at: string | null;
    sent_at: string | null;
    /** Why the last attempt failed: a problem, as JSON. */
    failure: string | null;
    attempts: number;
  };
  /** Where members of staff get invitations and links for a forgotten password. */
  user_emails: { user_id: string; email: string };
}

export async function createMailTables({ schema }: Pick<Kysely<unknown>, "schema">): Promise<void> {
  await schema
    .createTable("mail_servers")
    .addColumn("institute", "text", (column) => column.primaryKey())
    .addColumn("port", "integer", required)
    .$call(requiredTexts("host", "security", "login", "password", "sender", "notify", "site_address"))
    .execute();
  await schema
    .createTable("outbox")
    .addColumn("id", "text", (column) => column.primaryKey())
    .$call(requiredTexts("institute", "kind", "about", "recipient", "subject", "body", "link", "at"))
    .$call(optionalTexts("due_at", "sent_at", "failure"))
    .addColumn("attempts", "integer", required)
    .execute();
  await schema.createIndex("outbox_by_due_time").on("outbox").column("due_at").execute();
  await schema
    .createTable("user_emails")
    .addColumn("user_id", "text", (column) => column.primaryKey())
    .addColumn("email", "text", required)
    .execute();
  await schema.alterTable("suggestions").addColumn("language", "text").execute();
}
