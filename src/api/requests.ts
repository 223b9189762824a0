import { z } from "zod";
import { waivableEffects } from "../model/gate/waivers.ts";
import { isMailAddress, MAX_ADDRESS_LENGTH } from "../model/mail.ts";
import { copySizes, linkDays, requestKinds, requestUses } from "../model/requests.ts";
import { optionalMailStatus } from "./mail.ts";
import { defineRoute, emptySchema, id } from "./route.ts";
import { pagingFields, staffViewSchema } from "./schemas.ts";
import { cleanedLine, cleanedText } from "./visitor-text.ts";

/** The most characters of each part. */
export const requestMaxLengths = {
  purpose: 300,
  name: 100,
  email: MAX_ADDRESS_LENGTH,
  organisation: 200,
  message: 2000,
};
export const answerMaxLengths = { usedIn: 300, fee: 200, reply: 4000 };

/** What a visitor sends. */
export const visitorRequestSchema = z.object({
  kind: z.enum(requestKinds),
  use: z.enum(requestUses),
  size: z.enum(copySizes),
  purpose: cleanedLine(requestMaxLengths.purpose).default(""),
  name: cleanedLine(requestMaxLengths.name).min(1),
  email: cleanedLine(requestMaxLengths.email).refine(isMailAddress),
  organisation: cleanedLine(requestMaxLengths.organisation).default(""),
  message: cleanedText(requestMaxLengths.message).default(""),
});
export type VisitorRequest = z.output<typeof visitorRequestSchema>;

const waiverSchema = z.strictObject({ on: id, effect: z.enum(waivableEffects), until: z.string().max(10).nullable() });

/** A scan that a link gives, with the restrictions on it that do not hold for that link. */
export const grantedFilesSchema = z
  .array(z.strictObject({ file: id, waivers: z.array(waiverSchema).max(100) }))
  .max(100);
export type GrantedFiles = z.output<typeof grantedFilesSchema>;

const linkStates = ["open", "expired", "revoked", "erased"] as const;
export type LinkState = (typeof linkStates)[number];

const answerSchema = z.object({
  at: z.string(),
  by: z.string(),
  size: z.enum(copySizes),
  usedIn: z.string(),
  fee: z.string(),
  reply: z.string(),
  expiresAt: z.string(),
  linkState: z.enum(linkStates),
  /** Below the site's address. Only while the link is open. */
  link: z.string().nullable(),
  /** Null if no message was made, as without a mail server. */
  mail: optionalMailStatus,
});

const requestSummarySchema = z.object({
  id,
  at: z.string(),
  kind: z.enum(requestKinds),
  use: z.enum(requestUses),
  size: z.enum(copySizes),
  /** Null once it is erased. */
  visitor: z
    .object({
      name: z.string(),
      email: z.string(),
      organisation: z.string(),
      purpose: z.string(),
      message: z.string(),
      language: z.string(),
      erasedOn: z.string(),
    })
    .nullable(),
  asked: z.int(),
  granted: z.int(),
  answer: answerSchema.nullable(),
});
export type RequestSummary = z.output<typeof requestSummarySchema>;

const requestedItemSchema = z.object({
  /** As it was asked for. After a merge, `view` is the item that took its place. */
  record: id,
  view: staffViewSchema.nullable(),
  /** Those that have a picture, the leading one first. */
  scans: z.array(staffViewSchema),
  /** The reasons that are written with the restrictions on the item and its scans. */
  restrictionNotes: z.array(z.string()),
  /** Null until the request is answered. */
  granted: z.boolean().nullable(),
  files: z.array(id),
  /** Whether the item, or one of `files`, has been withdrawn or restricted since it was granted. */
  withheldSince: z.boolean(),
});
export type RequestedItem = z.output<typeof requestedItemSchema>;

const requestDetailSchema = requestSummarySchema.extend({ items: z.array(requestedItemSchema), canMail: z.boolean() });
export type RequestDetail = z.output<typeof requestDetailSchema>;

const staffAnswerSchema = z.strictObject({
  id,
  basedOn: z.string().nullable().default(null).describe("The time of the answer that this one replaces."),
  granted: z
    .array(z.strictObject({ record: id, files: grantedFilesSchema.default([]) }))
    .max(100)
    .describe("All other pictures are declined. Each restriction on a file must be among its `waivers`."),
  size: z.enum(copySizes).optional().describe("Default: as asked."),
  usedIn: cleanedLine(answerMaxLengths.usedIn)
    .default("")
    .describe("Kept for good, so it should name no private person."),
  fee: cleanedLine(answerMaxLengths.fee).default(""),
  reply: cleanedText(answerMaxLengths.reply).default(""),
  days: z.int().min(1).max(linkDays.most).default(linkDays.usual),
});
export type StaffAnswer = z.output<typeof staffAnswerSchema>;

export const requestsApi = {
  list: defineRoute({
    method: "GET",
    path: "/requests",
    summary: "Visitors' requests to your institute: those that wait, oldest first, or the answered, latest first",
    access: "cataloguer",
    input: z.strictObject({ ...pagingFields, answered: z.boolean().default(false) }),
    output: z.object({
      total: z.int(),
      requests: z.array(requestSummarySchema.extend({ cover: id.nullable(), coverVersion: z.string().optional() })),
    }),
  }),
  get: defineRoute({
    method: "GET",
    path: "/requests/:id",
    summary: "A request, with the rights and restrictions of its pictures",
    access: "cataloguer",
    input: z.strictObject({ id }),
    output: requestDetailSchema,
  }),
  answer: defineRoute({
    method: "POST",
    path: "/requests/:id/answer",
    summary: "Grant or decline, picture by picture; this makes a new link, which replaces any earlier one",
    access: "editor",
    input: staffAnswerSchema,
    output: requestDetailSchema,
  }),
  revoke: defineRoute({
    method: "POST",
    path: "/requests/:id/revoke",
    summary: "End a request's link at once",
    access: "editor",
    input: z.strictObject({ id }),
    output: emptySchema,
  }),
  erase: defineRoute({
    method: "DELETE",
    path: "/requests/:id",
    summary: "Erase the visitor's details and the link now; the request stays only if something was granted",
    access: "editor",
    input: z.strictObject({ id }),
    output: emptySchema,
  }),
  uses: defineRoute({
    method: "GET",
    path: "/records/:id/granted-uses",
    summary: "The uses that have been granted for an item, latest first",
    access: "cataloguer",
    input: z.strictObject({ id }),
    output: z.array(z.object({ request: id, at: z.string(), use: z.enum(requestUses), usedIn: z.string() })),
  }),
};
