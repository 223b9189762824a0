// Messages are stored in the transaction of the event that they tell of, and sent later. So none is lost to a mail
// server that is down, and no visitor waits for one.

import type { MailStatus } from "../../api/mail.ts";
import { isMailAddress, type MailKind } from "../../model/mail.ts";
import { newId } from "../../model/records/id.ts";
import { titleOf } from "../../model/records/summary.ts";
import { insertMail, mailServerOf, type OutboxRow } from "../../store/mail.ts";
import { recordById } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { serviceOf } from "../owners/service.ts";

/** Plain text. The message's one link, if it has any, follows the body. */
export interface MailText {
  subject: string;
  body: string;
}

interface NewMail {
  institute: string;
  kind: MailKind;
  about: string;
  /** Default: the address at which the institute's staff are notified. */
  to?: string;
  /** A path below the site's address. */
  link?: string;
  write(instituteName: string): MailText;
}

export async function instituteNameOf(db: Db, id: string): Promise<string> {
  const institute = await recordById(db, id);
  return (institute && titleOf(institute)) ?? "Fototeca";
}

/** Those who get mail know a site that has a title of its own by that title. */
export async function senderNameOf(db: Db, id: string): Promise<string> {
  const institute = await recordById(db, id);
  const siteName = institute?.kind === "institute" ? institute.document.site?.name : undefined;
  return siteName ?? instituteNameOf(db, id);
}

/** Returns false, and stores nothing, where the institute has no mail server or there is no address to send to. */
export async function queueMail(db: Db, now: Date, mail: NewMail) {
  const { kind, about, to, link = "", write } = mail;
  // A registered owner has no mail server but the service's.
  const institute = serviceOf(await recordById(db, mail.institute)) ?? mail.institute;
  const server = await mailServerOf(db, institute);
  const recipient = to ?? server?.notify ?? "";
  if (!server || !isMailAddress(recipient)) return false;
  const at = now.toISOString();
  const text = write(await senderNameOf(db, institute));
  const unsent = { due_at: at, sent_at: null, failure: null, attempts: 0 };
  await insertMail(db, { id: newId(), institute, kind, about, recipient, link, at, ...text, ...unsent });
  return true;
}

export const mailStatusOf = ({ id, kind, recipient, at, sent_at, due_at, failure }: OutboxRow): MailStatus => ({
  id,
  kind,
  recipient,
  at,
  sentAt: sent_at,
  dueAt: due_at,
  failure: failure === null ? null : JSON.parse(failure),
});
