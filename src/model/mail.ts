/** How the connection to a mail server is encrypted: after STARTTLS, from the start, or not at all. */
export const mailSecurities = ["starttls", "tls", "none"] as const;
export type MailSecurity = (typeof mailSecurities)[number];

export const mailKinds = [
  "request received",
  "request answered",
  "new request",
  "new suggestion",
  "suggestion applied",
  "invitation",
  "password link",
  "registration",
  "new submission",
  "submission answered",
] as const;
export type MailKind = (typeof mailKinds)[number];

export const MAX_ADDRESS_LENGTH = 254;

const PART = String.raw`[^\s\p{C}@<>()[\]\\,;:".]+`;
const ADDRESS = new RegExp(String.raw`^${PART}(\.${PART})*@${PART}(\.${PART})+$`, "u");

/** One bare address. Quotes, commas and brackets are refused, since a mail program could read a second one in them. */
export const isMailAddress = (text: string) => text.length <= MAX_ADDRESS_LENGTH && ADDRESS.test(text);
