// Empties the outbox. Several servers may do so at once, since each claims a message before it sends it.

import { mailServerOf, nextDueMail, type OutboxRow, postponeDueMail, updateMail } from "../../store/mail.ts";
import { issuePasswordLink } from "../access/password-links.ts";
import type { Catalogue } from "../catalogue.ts";
import { logError } from "../log.ts";
import { issueRegistrationLink } from "../owners/registration-link.ts";
import { senderNameOf } from "./outbox.ts";
import { type SendFailure, sendBySmtp } from "./smtp.ts";

const POLL_MS = 2000;
const MINUTE_MS = 60_000;
/** If the process ends while it sends, the message is due again after this long. */
const CLAIM_MINUTES = 5;
const MAX_RETRY_MINUTES = 60;

const inMinutes = ({ now }: Catalogue, minutes: number) =>
  new Date(now().getTime() + minutes * MINUTE_MS).toISOString();

async function claimNext(catalogue: Catalogue): Promise<OutboxRow | undefined> {
  const { store } = catalogue;
  const now = catalogue.now().toISOString();
  // Asked first, so that usually there is no need to wait for another writer.
  if (!(await nextDueMail(store.db, now))) return undefined;
  return store.write(async (db) => {
    const mail = await nextDueMail(db, now);
    if (mail) await updateMail(db, mail.id, { due_at: inMinutes(catalogue, CLAIM_MINUTES) });
    return mail;
  });
}

function recordOutcome(catalogue: Catalogue, mail: OutboxRow, failed: SendFailure | undefined) {
  const now = catalogue.now().toISOString();
  return catalogue.store.write(async (db) => {
    if (!failed) return updateMail(db, mail.id, { sent_at: now, due_at: null, failure: null, body: "", link: "" });
    const failure = JSON.stringify(failed.problem);
    const later = inMinutes(catalogue, Math.min(2 ** mail.attempts, MAX_RETRY_MINUTES));
    // Otherwise each waiting message would run into the same timeout, and hold up other institutes' mail.
    if (failed.scope === "server") await postponeDueMail(db, mail.institute, now, { due_at: later, failure });
    const due_at = failed.scope === "message for good" ? null : later;
    return updateMail(db, mail.id, { due_at, failure, attempts: mail.attempts + 1 });
  });
}

/** Secret links are made only now, so that the outbox holds no way into an account, and a late message no expired link. */
async function linkOf(catalogue: Catalogue, { kind, about, link }: OutboxRow): Promise<string> {
  if (kind === "registration") return issueRegistrationLink(catalogue, about);
  if (kind !== "invitation" && kind !== "password link") return link;
  return (await issuePasswordLink(catalogue, { id: about }, kind)).link;
}

async function send(catalogue: Catalogue, mail: OutboxRow, baseUrl: string | undefined): Promise<void> {
  const { db } = catalogue.store;
  const server = await mailServerOf(db, mail.institute);
  if (!server) return;
  const path = await linkOf(catalogue, mail);
  const paragraphs = path ? [mail.body, (baseUrl ?? server.site_address) + path] : [mail.body];
  const failed = await sendBySmtp(server, {
    senderName: await senderNameOf(db, mail.institute),
    to: mail.recipient,
    subject: mail.subject,
    text: `${paragraphs.join("\n\n")}\n`,
  });
  await recordOutcome(catalogue, mail, failed);
}

/** Tries each message that is due. `baseUrl` is the server's own setting, never what a request says of it. */
export async function sendDueMail(catalogue: Catalogue, baseUrl?: string, signal?: AbortSignal): Promise<void> {
  while (!signal?.aborted) {
    const mail = await claimNext(catalogue);
    if (!mail) return;
    await send(catalogue, mail, baseUrl);
  }
}

export function startSendingMail(catalogue: Catalogue, baseUrl: string | undefined) {
  const stopping = new AbortController();
  let running: Promise<void> | undefined;
  const timer = setInterval(() => {
    running ??= sendDueMail(catalogue, baseUrl, stopping.signal)
      .catch(logError)
      .finally(() => {
        running = undefined;
      });
  }, POLL_MS).unref();
  return {
    async stop() {
      clearInterval(timer);
      stopping.abort();
      await running;
    },
  };
}
