import { z } from "zod";
import { roles } from "./roles.ts";

export const userSchema = z.object({
  id: z.string(),
  login: z.string(),
  name: z.string(),
  role: z.enum(roles),
  /** The id of the institute's record. */
  institute: z.string(),
  disabled: z.boolean(),
});
export type User = z.output<typeof userSchema>;

export const tokenSchema = z.object({ id: z.string(), label: z.string(), createdAt: z.string() });
export type Token = z.output<typeof tokenSchema>;

export const SHORTEST_PASSWORD = 10;
