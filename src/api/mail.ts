import { z } from "zod";
import { isMailAddress, mailKinds, mailSecurities } from "../model/mail.ts";
import { defineRoute, emptySchema, id, problemSchema } from "./route.ts";
import { pagingFields } from "./schemas.ts";

const NO_ADDRESS = "must be one e-mail address, such as name@example.org";

const mailAddress = z.string().trim().refine(isMailAddress, NO_ADDRESS);
export const optionalMailAddress = z
  .string()
  .trim()
  .refine((text) => text === "" || isMailAddress(text), NO_ADDRESS);

const mailSettingsSchema = z.strictObject({
  host: z
    .string()
    .trim()
    .regex(
      /^([\w.-]{1,253}|[\da-f]*:[\da-f]*:[\da-f:.]*)$/i,
      "must be a server's name or address alone, without a port",
    ),
  port: z.int().min(1).max(65_535),
  security: z.enum(mailSecurities),
  login: z.string().trim().max(254).describe("Empty for a server that asks for none."),
  sender: mailAddress,
  notify: optionalMailAddress.describe("Who hears of new requests and suggestions."),
  siteAddress: z.string().trim().max(500).describe("Where links in mail lead, unless the server has a base URL."),
});
export type MailSettings = z.output<typeof mailSettingsSchema>;

const mailStatusSchema = z.object({
  id,
  kind: z.enum(mailKinds),
  recipient: z.string(),
  at: z.string(),
  sentAt: z.string().nullable(),
  /** When it is next tried. Null for one that is sent, or that its server refused for good. */
  dueAt: z.string().nullable(),
  failure: problemSchema.nullable(),
});
export const optionalMailStatus = mailStatusSchema.nullable();
export type MailStatus = z.output<typeof mailStatusSchema>;

const access = "administrator";

export const mailApi = {
  settings: defineRoute({
    method: "GET",
    path: "/mail/settings",
    summary: "Your institute's mail server, without its password",
    access,
    input: emptySchema,
    output: z.object({ settings: mailSettingsSchema.nullable(), baseUrl: z.string().nullable() }),
  }),
  save: defineRoute({
    method: "PUT",
    path: "/mail/settings",
    summary: "Set the mail server; `password` may be left out while the server and the login stay the same",
    access,
    input: mailSettingsSchema.extend({ password: z.string().max(1000).optional() }),
    output: emptySchema,
  }),
  remove: defineRoute({
    method: "DELETE",
    path: "/mail/settings",
    summary: "Forget the mail server and its password; unsent messages wait for the next one",
    access,
    input: emptySchema,
    output: emptySchema,
  }),
  test: defineRoute({
    method: "POST",
    path: "/mail/test",
    summary: "Send a test message now",
    access,
    input: z.strictObject({ to: mailAddress }),
    output: emptySchema,
  }),
  answerDraft: defineRoute({
    method: "GET",
    path: "/requests/:id/mail-draft",
    summary:
      "The answer to a request as an e-mail in the visitor's language, to send by hand; the link follows the body",
    access: "cataloguer",
    input: z.strictObject({ id }),
    output: z.object({ draft: z.object({ subject: z.string(), body: z.string() }).nullable() }),
  }),
  undelivered: defineRoute({
    method: "GET",
    path: "/mail/undelivered",
    summary: "The messages that could not be sent yet, and why, oldest first",
    access: "editor",
    input: z.strictObject(pagingFields),
    output: z.object({ total: z.int(), messages: z.array(mailStatusSchema) }),
  }),
  retry: defineRoute({
    method: "POST",
    path: "/mail/retry",
    summary: "Try all unsent messages again at once",
    access: "editor",
    input: emptySchema,
    output: emptySchema,
  }),
  discard: defineRoute({
    method: "DELETE",
    path: "/mail/undelivered/:id",
    summary: "Give up on a message",
    access: "editor",
    input: z.strictObject({ id }),
    output: emptySchema,
  }),
};
