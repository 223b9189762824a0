// Owners who register, describe their daguerreotypes and submit them, and the service that reviews those.
import { z } from "zod";
import { userSchema } from "../model/accounts/user.ts";
import { submissionStates } from "../model/elements/owners.ts";
import { languageCode } from "../model/lists/codes.ts";
import { isMailAddress } from "../model/mail.ts";
import { ownerFields, ownerSides } from "../standards/daguerreobase/owner-form.ts";
import { peopleApi } from "./people.ts";
import { differenceSchema } from "./review.ts";
import { defineRoute, emptySchema, id, problemFields } from "./route.ts";
import { pagingFields, writeResultSchema } from "./schemas.ts";

const line = z
  .string()
  .trim()
  .max(200)
  .regex(/^\P{Cc}*$/u, "must be one line");
const paragraphs = z.string().trim().max(5000);

const registrationFormSchema = z.strictObject({
  name: line.min(1).describe("The person's own name, which only staff see."),
  email: line.refine(isMailAddress, "must be an e-mail address"),
  publicName: line.min(1).describe("The name under which their pictures are shown."),
  isPrivate: z.boolean(),
  language: z.string().regex(languageCode.pattern),
});
export type RegistrationForm = z.output<typeof registrationFormSchema>;

export const registrationApi = {
  status: defineRoute({
    method: "GET",
    path: "/registration",
    summary: "Whether owners may register, and whether they are confirmed by e-mail",
    access: "anyone",
    input: emptySchema,
    output: z.object({ isOpen: z.boolean(), byMail: z.boolean() }),
  }),
  register: defineRoute({
    method: "POST",
    path: "/registration",
    summary: "Ask for an owner's account; the answer is the same whether or not the address has one",
    access: "anyone",
    input: registrationFormSchema,
    output: emptySchema,
  }),
  confirm: defineRoute({
    method: "POST",
    path: "/registration/confirm",
    summary: "Confirm a registration by its mailed link, and get a link for choosing a password",
    access: "anyone",
    input: z.strictObject({ secret: line }),
    output: z.object({ link: z.string() }),
  }),
};

const settingsSchema = z.strictObject({ isOpen: z.boolean(), quota: z.int().min(1).max(1_000_000).describe("In MB.") });
export type OwnerSettings = z.output<typeof settingsSchema>;

export const ownersApi = {
  list: defineRoute({
    method: "GET",
    path: "/owners",
    summary: "The owners who have registered with your institute, and those who wait to be confirmed",
    access: "administrator",
    input: emptySchema,
    output: settingsSchema.extend({
      runsSite: z.boolean(),
      waiting: z.array(z.object({ id, name: z.string(), email: z.string(), publicName: z.string(), at: z.string() })),
      owners: z.array(userSchema.extend({ publicName: z.string() })),
    }),
  }),
  configure: defineRoute({
    method: "PUT",
    path: "/owner-settings",
    summary: "Open or close registration, and set how much each owner may upload",
    access: "administrator",
    input: settingsSchema,
    output: writeResultSchema,
  }),
  confirm: defineRoute({
    method: "POST",
    path: "/registrations/:id/confirm",
    summary: "Make the account that was asked for, and invite its owner to choose a password",
    access: "administrator",
    input: z.strictObject({ id }),
    output: peopleApi.invite.output.extend({ user: userSchema }),
  }),
  decline: defineRoute({
    method: "DELETE",
    path: "/registrations/:id",
    summary: "Erase a registration",
    access: "administrator",
    input: z.strictObject({ id }),
    output: emptySchema,
  }),
  change: defineRoute({
    method: "PUT",
    path: "/owners/:id",
    summary: "Shut an owner out, or let them in again",
    access: "administrator",
    input: z.strictObject({ id, disabled: z.boolean() }),
    output: userSchema,
  }),
  invite: defineRoute({
    method: "POST",
    path: "/owners/:id/invitation",
    summary: "Make a link by which an owner chooses a new password",
    access: "administrator",
    input: z.strictObject({ id }),
    output: peopleApi.invite.output,
  }),
};

/** By the name of a field of the owner's form, its text. */
export type FieldTexts = Record<string, string>;
const isOwnerField = (name: string) => ownerFields.some((field) => field.name === name);
const fieldTextsSchema = z.record(z.string().refine(isOwnerField, "is no field of the form"), paragraphs);

const ownerPageSchema = z.strictObject({
  name: line.min(1),
  description: paragraphs,
  city: line,
  email: line,
  website: line,
  showsDetails: z.boolean(),
});
export type OwnerPage = z.output<typeof ownerPageSchema>;

const reviewFields = {
  state: z.enum(submissionStates.values).nullable().describe("Null if nothing is left to publish."),
  note: z.string().nullable().describe("Why it was sent back."),
  isPublic: z.boolean(),
};

const ownObjectSchema = z.object({
  id,
  label: z.string(),
  ...reviewFields,
  fields: z.record(z.string(), z.string()),
  photographs: z.array(z.object({ id, side: z.enum(ownerSides), isNew: z.boolean() })),
  problems: z.array(z.object({ field: z.string(), ...problemFields })).describe("What keeps it from being submitted."),
});
export type OwnObject = z.output<typeof ownObjectSchema>;

const forOwners = { access: "contributor", forOwners: true } as const;

export const ownApi = {
  home: defineRoute({
    method: "GET",
    path: "/own",
    summary: "As a registered owner: your page, your daguerreotypes and what is left of your quota",
    ...forOwners,
    input: emptySchema,
    output: z.object({
      page: z.object({ id, ...reviewFields, isPrivate: z.boolean(), values: ownerPageSchema }),
      objects: z.array(ownObjectSchema),
      bytes: z.object({ used: z.number(), quota: z.number() }),
    }),
  }),
  submitPage: defineRoute({
    method: "PUT",
    path: "/own/page",
    summary: "Submit changes to your page; hiding your details takes effect at once",
    ...forOwners,
    input: ownerPageSchema,
    output: emptySchema,
  }),
  add: defineRoute({
    method: "POST",
    path: "/own/objects",
    summary: "Begin to describe a daguerreotype",
    ...forOwners,
    input: emptySchema,
    output: ownObjectSchema,
  }),
  get: defineRoute({
    method: "GET",
    path: "/own/objects/:id",
    summary: "One of your daguerreotypes, with your unpublished changes",
    ...forOwners,
    input: z.strictObject({ id }),
    output: ownObjectSchema,
  }),
  save: defineRoute({
    method: "PUT",
    path: "/own/objects/:id",
    summary: "Keep changes to these fields, unpublished; with `submit`, hand it in for review",
    ...forOwners,
    input: z.strictObject({ id, fields: fieldTextsSchema, submit: z.boolean().default(false) }),
    output: ownObjectSchema,
  }),
  discard: defineRoute({
    method: "DELETE",
    path: "/own/objects/:id",
    summary: "Discard a daguerreotype or a photograph that is not published",
    ...forOwners,
    input: z.strictObject({ id }),
    output: emptySchema,
  }),
  upload: defineRoute({
    method: "POST",
    path: "/own/objects/:id/photographs",
    summary: "Add the photograph of one side, in place of any earlier one",
    ...forOwners,
    upload: true,
    input: z.strictObject({ id, side: z.enum(ownerSides) }),
    output: ownObjectSchema,
  }),
};

const submissionSchema = z.object({
  id,
  revision: z.int(),
  owner: z.object({ publicName: z.string(), person: z.string(), email: z.string(), isNew: z.boolean() }),
  differences: z.array(differenceSchema),
  object: ownObjectSchema.nullable().describe("Null for changes to the owner's page."),
});
export type Submission = z.output<typeof submissionSchema>;

const reviewed = { id, revision: z.int().describe("The revision that was reviewed.") };

export const submissionsApi = {
  list: defineRoute({
    method: "GET",
    path: "/submissions",
    summary: "What registered owners have handed in, oldest first",
    access: "cataloguer",
    input: z.strictObject(pagingFields),
    output: z.object({ total: z.int(), submissions: z.array(submissionSchema) }),
  }),
  publish: defineRoute({
    method: "POST",
    path: "/submissions/:id/publish",
    summary: "Publish a submission, with your corrections to its fields; a new owner's page is published with it",
    access: "editor",
    input: z.strictObject({ ...reviewed, corrections: fieldTextsSchema.default({}) }),
    output: writeResultSchema,
  }),
  sendBack: defineRoute({
    method: "POST",
    path: "/submissions/:id/return",
    summary: "Send a submission back to its owner, with a note",
    access: "editor",
    input: z.strictObject({ ...reviewed, note: paragraphs.min(1) }),
    output: writeResultSchema,
  }),
};
