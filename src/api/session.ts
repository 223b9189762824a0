import { z } from "zod";
import { apiTokenSchema, userSchema } from "../model/accounts/user.ts";
import { defineRoute, emptySchema, id } from "./route.ts";
import { referenceSchema } from "./schemas.ts";

const shortText = z.string().max(200);
const sessionSchema = z.object({
  user: userSchema,
  institute: referenceSchema,
  isOwner: z.boolean().describe("Whether they registered as an owner."),
  usesSingleSignOn: z.boolean(),
});
export type Session = z.output<typeof sessionSchema>;

export const sessionApi = {
  checkSetup: defineRoute({
    method: "POST",
    path: "/setup/check",
    summary: "Check a set-up link, and list the institutes that the catalogue already holds",
    access: "anyone",
    input: z.strictObject({ secret: shortText }),
    output: z.array(z.object({ id, name: z.string() })),
  }),
  setUp: defineRoute({
    method: "POST",
    path: "/setup",
    summary: "Name the institute, add its administrator and sign in",
    access: "anyone",
    input: z.strictObject({
      secret: shortText,
      institute: id.optional(),
      instituteName: shortText,
      name: shortText,
      login: shortText,
      password: shortText,
    }),
    output: emptySchema,
  }),
  signIn: defineRoute({
    method: "POST",
    path: "/session",
    summary: "Sign in, and get a session cookie",
    access: "anyone",
    input: z.strictObject({ login: shortText, password: shortText }),
    output: emptySchema,
  }),
  forgotPassword: defineRoute({
    method: "POST",
    path: "/password/forgotten",
    summary: "Have a link mailed, by user name or e-mail address; the answer is the same whether or not anyone has it",
    access: "anyone",
    input: z.strictObject({ login: z.string().max(254) }),
    output: emptySchema,
  }),
  checkPasswordLink: defineRoute({
    method: "POST",
    path: "/password/check",
    summary: "Check a link for choosing a password, and say whose it is",
    access: "anyone",
    input: z.strictObject({ secret: shortText }),
    output: z.object({ name: z.string(), login: z.string() }),
  }),
  setPassword: defineRoute({
    method: "POST",
    path: "/password",
    summary: "Choose a password by such a link, end all other sessions and tokens, and sign in",
    access: "anyone",
    input: z.strictObject({ secret: shortText, password: shortText }),
    output: emptySchema,
  }),
  current: defineRoute({
    method: "GET",
    path: "/session",
    summary: "Who is signed in",
    access: "contributor",
    forOwners: true,
    input: emptySchema,
    output: sessionSchema,
  }),
  signOut: defineRoute({
    method: "DELETE",
    path: "/session",
    summary: "Sign out",
    access: "contributor",
    forOwners: true,
    input: emptySchema,
    output: emptySchema,
  }),
  changePassword: defineRoute({
    method: "PUT",
    path: "/account/password",
    summary: "Change your password and end your other sessions",
    access: "contributor",
    forOwners: true,
    input: z.strictObject({ current: shortText, password: shortText }),
    output: emptySchema,
  }),
  tokens: defineRoute({
    method: "GET",
    path: "/account/tokens",
    summary: "Your API tokens",
    access: "contributor",
    input: emptySchema,
    output: z.array(apiTokenSchema),
  }),
  addToken: defineRoute({
    method: "POST",
    path: "/account/tokens",
    summary: "Make an API token; its secret is given only here",
    access: "contributor",
    input: z.strictObject({ label: shortText.trim().min(1) }),
    output: z.object({ id, secret: z.string() }),
  }),
  revokeToken: defineRoute({
    method: "DELETE",
    path: "/account/tokens/:id",
    summary: "Revoke an API token",
    access: "contributor",
    input: z.strictObject({ id }),
    output: emptySchema,
  }),
};
