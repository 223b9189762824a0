// Setting up an institute's mail server, and seeing to the messages that it has not taken.
import type { MailSettings } from "../../api/mail.ts";
import { isLoopbackHost } from "../../model/addresses/loopback.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import {
  deleteMail,
  deleteMailServer,
  type MailServer,
  mailServerOf,
  makeUnsentMailDue,
  putMailServer,
  unsentMail,
} from "../../store/mail.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { mailStatusOf, senderNameOf } from "./outbox.ts";
import { sendBySmtp } from "./smtp.ts";
import { staffMail } from "./staff-words.ts";

export async function getMailSettings({ catalogue, user }: StaffContext): Promise<MailSettings | null> {
  const server = await mailServerOf(catalogue.store.db, user.institute);
  if (!server) return null;
  const { host, port, security, login, sender, notify, site_address } = server;
  return { host, port, security, login, sender, notify, siteAddress: site_address };
}

function parseSiteAddress(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash || url.username)
    throw new Refusal(problem("mail-site-address-invalid", { address }));
  return url.origin + url.pathname.replace(/\/+$/, "");
}

/** If the stored password followed a change of server, whoever may change that could have it sent to their own. */
function passwordFor(wanted: MailSettings, typed: string | undefined, stored: MailServer | undefined): string {
  if (wanted.login === "") return "";
  if (wanted.security === "none" && !isLoopbackHost(wanted.host))
    throw new Refusal(problem("mail-password-unencrypted"));
  if (typed) return typed;
  const connection = ["host", "port", "security", "login"] as const;
  if (stored && connection.every((name) => stored[name] === wanted[name])) return stored.password;
  throw new Refusal(problem("mail-password-needed"));
}

export async function saveMailSettings(
  { catalogue, user: { institute } }: StaffContext,
  { password: typed, ...settings }: MailSettings & { password?: string },
) {
  const { siteAddress, ...rest } = settings;
  const site_address = parseSiteAddress(siteAddress);
  await catalogue.store.write(async (db) => {
    const password = passwordFor(settings, typed, await mailServerOf(db, institute));
    await putMailServer(db, { ...rest, institute, password, site_address });
    await makeUnsentMailDue(db, institute, catalogue.now().toISOString());
  });
  return {};
}

export async function removeMailSettings({ catalogue, user }: StaffContext) {
  await catalogue.store.write((db) => deleteMailServer(db, user.institute));
  return {};
}

export async function sendTestMail({ catalogue, user }: StaffContext, to: string, baseUrl: string | undefined) {
  const server = await mailServerOf(catalogue.store.db, user.institute);
  if (!server) throw new Refusal(problem("mail-not-set-up"));
  const senderName = await senderNameOf(catalogue.store.db, user.institute);
  const { subject, body } = staffMail.test(senderName);
  const text = `${body}\n\n${baseUrl ?? server.site_address}/\n`;
  const failed = await sendBySmtp(server, { senderName, to, subject, text });
  if (failed) throw new Refusal(failed.problem);
  return {};
}

export async function listUndeliveredMail(
  { catalogue, user }: StaffContext,
  { offset, limit }: { offset: number; limit: number },
) {
  const { db } = catalogue.store;
  const hasServer = (await mailServerOf(db, user.institute)) !== undefined;
  const undelivered = (await unsentMail(db, user.institute)).filter(({ failure }) => failure !== null || !hasServer);
  return { total: undelivered.length, messages: undelivered.slice(offset, offset + limit).map(mailStatusOf) };
}

export async function retryMail({ catalogue, user }: StaffContext) {
  if (!(await mailServerOf(catalogue.store.db, user.institute))) throw new Refusal(problem("mail-not-set-up"));
  await catalogue.store.write((db) => makeUnsentMailDue(db, user.institute, catalogue.now().toISOString()));
  return {};
}

export async function discardMail({ catalogue, user }: StaffContext, { id }: { id: string }) {
  await catalogue.store.write((db) => deleteMail(db, { id, institute: user.institute }));
  return {};
}
