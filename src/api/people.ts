import { z } from "zod";
import { userRoles } from "../model/accounts/roles.ts";
import { userSchema } from "../model/accounts/user.ts";
import { optionalMailAddress } from "./mail.ts";
import { defineRoute, emptySchema, id } from "./route.ts";

const shortText = z.string().max(200);
const email = optionalMailAddress.optional().describe("For invitations and forgotten passwords.");
const role = z.enum(userRoles);
const userWithPasswordSchema = z.object({ user: userSchema, password: z.string() });

export const peopleApi = {
  list: defineRoute({
    method: "GET",
    path: "/people",
    summary: "The staff of your institute",
    access: "administrator",
    input: emptySchema,
    output: z.array(userSchema.extend({ email: z.string().optional(), usesSingleSignOn: z.boolean() })),
  }),
  add: defineRoute({
    method: "POST",
    path: "/people",
    summary: "Add a person; their first password is given only here",
    access: "administrator",
    input: z.strictObject({ login: shortText, name: shortText, role, email }),
    output: userWithPasswordSchema,
  }),
  change: defineRoute({
    method: "PUT",
    path: "/people/:id",
    summary: "Rename a person, change their role or e-mail address, or shut them out",
    access: "administrator",
    input: z.strictObject({
      id,
      name: shortText.optional(),
      role: role.optional(),
      disabled: z.boolean().optional(),
      email,
    }),
    output: userSchema,
  }),
  invite: defineRoute({
    method: "POST",
    path: "/people/:id/invitation",
    summary: "Make a link, below the site's address, by which a person chooses a password; mail one too if possible",
    access: "administrator",
    input: z.strictObject({ id }),
    output: z.object({ link: z.string(), days: z.int(), mailedTo: z.string().nullable() }),
  }),
  reset: defineRoute({
    method: "POST",
    path: "/people/:id/reset",
    summary: "Give a person a new password, and end their sessions and tokens",
    access: "administrator",
    input: z.strictObject({ id }),
    output: userWithPasswordSchema,
  }),
};
