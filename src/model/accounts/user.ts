import { z } from "zod";
import { userRoles } from "./roles.ts";

export const userSchema = z.object({
  id: z.string(),
  login: z.string(),
  name: z.string(),
  role: z.enum(userRoles),
  /** The id of the institute's record. */
  institute: z.string(),
  disabled: z.boolean(),
});
export type User = z.output<typeof userSchema>;

export const apiTokenSchema = z.object({ id: z.string(), label: z.string(), createdAt: z.string() });
export type ApiToken = z.output<typeof apiTokenSchema>;

export const MIN_PASSWORD_LENGTH = 10;
