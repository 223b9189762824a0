import { z } from "zod";
import { userRoles } from "../model/accounts/roles.ts";
import { userSchema } from "../model/accounts/user.ts";
import { defineRoute, emptySchema, id } from "./route.ts";

const shortText = z.string().max(200);
const role = z.enum(userRoles);
const userWithPasswordSchema = z.object({ user: userSchema, password: z.string() });

export const peopleApi = {
  list: defineRoute({
    method: "GET",
    path: "/people",
    summary: "The staff of your institute",
    access: "administrator",
    input: emptySchema,
    output: z.array(userSchema),
  }),
  add: defineRoute({
    method: "POST",
    path: "/people",
    summary: "Add a person; their first password is given only here",
    access: "administrator",
    input: z.strictObject({ login: shortText, name: shortText, role }),
    output: userWithPasswordSchema,
  }),
  change: defineRoute({
    method: "PUT",
    path: "/people/:id",
    summary: "Rename a person, change their role, or shut them out",
    access: "administrator",
    input: z.strictObject({ id, name: shortText.optional(), role: role.optional(), disabled: z.boolean().optional() }),
    output: userSchema,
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
