import { z } from "zod";
import { roles } from "../accounts/roles.ts";
import { userSchema } from "../accounts/user.ts";
import { id, nothing, route } from "./route.ts";

const line = z.string().max(200);
const role = z.enum(roles);
const withPassword = z.object({ user: userSchema, password: z.string() });

export const peopleApi = {
  list: route({
    method: "GET",
    path: "/people",
    summary: "The staff of your institute",
    access: "administrator",
    input: nothing,
    output: z.array(userSchema),
  }),
  add: route({
    method: "POST",
    path: "/people",
    summary: "Add a person; their first password is given only here",
    access: "administrator",
    input: z.strictObject({ login: line, name: line, role }),
    output: withPassword,
  }),
  change: route({
    method: "PUT",
    path: "/people/:id",
    summary: "Rename a person, change their role, or shut them out",
    access: "administrator",
    input: z.strictObject({ id, name: line.optional(), role: role.optional(), disabled: z.boolean().optional() }),
    output: userSchema,
  }),
  reset: route({
    method: "POST",
    path: "/people/:id/reset",
    summary: "Give a person a new password, and end their sessions and tokens",
    access: "administrator",
    input: z.strictObject({ id }),
    output: withPassword,
  }),
};
