// Hands one message to an SMTP server.
import type { Transporter } from "nodemailer";
import { type Problem, problem } from "../../problems/problem.ts";
import type { MailServer } from "../../store/mail.ts";

const TIMEOUT_MS = 15_000;
const MAX_REPLY_LENGTH = 300;

export interface OutgoingMail {
  senderName: string;
  to: string;
  subject: string;
  text: string;
}

export interface SendFailure {
  problem: Problem;
  /** Whose fault it is: the server's, so that all mail will fail alike, or this message's, for now or for good. */
  scope: "server" | "message for now" | "message for good";
}

/** A server may quote what it was sent, and a login travels in base64. */
function withoutPassword(reply: string, { login, password }: MailServer): string {
  if (password === "") return reply;
  const encoded = [`\0${login}\0${password}`, password].map((text) => Buffer.from(text).toString("base64"));
  return [...encoded, password].reduce((text, secret) => text.replaceAll(secret, "…"), reply);
}

/** The error itself goes no further, neither to staff nor to the log. */
function describeFailure(error: unknown, server: MailServer): SendFailure {
  const { code, command, message, response, responseCode }: Record<string, unknown> = Object(error);
  const { host, port } = server;
  const ofServer = (reason: Problem): SendFailure => ({ problem: reason, scope: "server" });
  if (code === "EAUTH" || code === "ENOAUTH") return ofServer(problem("mail-login-refused", { host }));
  if (code === "EDNS") return ofServer(problem("mail-host-unknown", { host }));
  // Node's own TLS errors reach us as ESOCKET, with only their wording to tell them by.
  if (code === "ETLS" || (code === "ESOCKET" && /certificate|SSL|TLS/.test(String(message))))
    return ofServer(problem("mail-encryption-failed", { host }));
  if (typeof responseCode !== "number") return ofServer(problem("mail-unreachable", { host, port }));
  const reply = withoutPassword(String(response), server).slice(0, MAX_REPLY_LENGTH);
  const refused = problem("mail-refused", { reply });
  if (command !== "RCPT TO" && command !== "DATA") return ofServer(refused);
  return { problem: refused, scope: responseCode >= 500 ? "message for good" : "message for now" };
}

const oneLine = (text: string) => text.replace(/[\s\p{Cc}]+/gu, " ").trim();

/** Returns nothing if `talk` succeeded. */
async function withTransport(
  server: MailServer,
  talk: (transport: Transporter) => Promise<unknown>,
): Promise<SendFailure | undefined> {
  const { createTransport } = await import("nodemailer");
  const { host, port, security, login, password } = server;
  const transport = createTransport({
    host,
    port,
    secure: security === "tls",
    requireTLS: security === "starttls",
    ignoreTLS: security === "none",
    auth: login ? { user: login, pass: password } : undefined,
    dnsTimeout: TIMEOUT_MS,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  });
  try {
    await talk(transport);
    return undefined;
  } catch (error) {
    return describeFailure(error, server);
  } finally {
    transport.close();
  }
}

/** Returns nothing if the server took it. */
export const sendBySmtp = (server: MailServer, mail: OutgoingMail) =>
  withTransport(server, (transport) =>
    transport.sendMail({
      // As objects, so that nothing in a name or an address is parsed as a list of addresses.
      from: { name: oneLine(mail.senderName), address: server.sender },
      to: { name: "", address: mail.to },
      subject: oneLine(mail.subject),
      text: mail.text,
      // RFC 3834: out-of-office programs do not answer it.
      headers: { "Auto-Submitted": "auto-generated" },
    }),
  );

/** Connects and logs in, and sends nothing. */
export const trySmtpLogin = (server: MailServer) => withTransport(server, (transport) => transport.verify());
