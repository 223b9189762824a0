import { z } from "zod";
import { tokenSchema, userSchema } from "../accounts/user.ts";
import { id, nothing, route } from "./route.ts";
import { reference } from "./shapes.ts";

const line = z.string().max(200);
const session = z.object({ user: userSchema, institute: reference });
export type Session = z.output<typeof session>;

export const sessionApi = {
  checkSetup: route({
    method: "POST",
    path: "/setup/check",
    summary: "Check a set-up link, and list the institutes that the catalogue already holds",
    access: "anyone",
    input: z.strictObject({ secret: line }),
    output: z.array(z.object({ id, name: z.string() })),
  }),
  setUp: route({
    method: "POST",
    path: "/setup",
    summary: "Name the institute, add its administrator and sign in",
    access: "anyone",
    input: z.strictObject({
      secret: line,
      institute: id.optional(),
      instituteName: line,
      name: line,
      login: line,
      password: line,
    }),
    output: nothing,
  }),
  signIn: route({
    method: "POST",
    path: "/session",
    summary: "Sign in, and get a session cookie",
    access: "anyone",
    input: z.strictObject({ login: line, password: line }),
    output: nothing,
  }),
  current: route({
    method: "GET",
    path: "/session",
    summary: "Who is signed in",
    access: "contributor",
    input: nothing,
    output: session,
  }),
  signOut: route({
    method: "DELETE",
    path: "/session",
    summary: "Sign out",
    access: "contributor",
    input: nothing,
    output: nothing,
  }),
  changePassword: route({
    method: "PUT",
    path: "/account/password",
    summary: "Change your password and end your other sessions",
    access: "contributor",
    input: z.strictObject({ current: line, password: line }),
    output: nothing,
  }),
  tokens: route({
    method: "GET",
    path: "/account/tokens",
    summary: "Your API tokens",
    access: "contributor",
    input: nothing,
    output: z.array(tokenSchema),
  }),
  addToken: route({
    method: "POST",
    path: "/account/tokens",
    summary: "Make an API token; its secret is given only here",
    access: "contributor",
    input: z.strictObject({ label: line.trim().min(1) }),
    output: z.object({ id, secret: z.string() }),
  }),
  revokeToken: route({
    method: "DELETE",
    path: "/account/tokens/:id",
    summary: "Revoke an API token",
    access: "contributor",
    input: z.strictObject({ id }),
    output: nothing,
  }),
};
