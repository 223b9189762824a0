import { z } from "zod";
import { defineRoute, id, problemSchema } from "./route.ts";
import { kind, pagingFields, referenceSchema } from "./schemas.ts";

const authoritySummarySchema = referenceSchema.extend({
  /** Dates, type, maker's code or scheme: what tells it from a namesake. */
  detail: z.string(),
  otherNames: z.array(z.string()),
  /** A biography or a definition, cut short. */
  about: z.string(),
  isPublic: z.boolean(),
  /** Another institute added it: it can be kept in a merge, but not merged away. */
  isOthers: z.boolean(),
  /** The records of your own institute that use it. */
  uses: z.array(z.object({ kind, count: z.int() })),
});
export type AuthoritySummary = z.output<typeof authoritySummarySchema>;

const batch = z.string().nullable();
const ids = z.array(id).min(1).max(50);
const access = "cataloguer";

export const namesApi = {
  list: defineRoute({
    method: "GET",
    path: "/names",
    summary: "Actors or works in alphabetical order, with how often your institute uses each",
    access,
    input: z.strictObject({ kind: z.enum(["actor", "work"]), text: z.string().max(200).default(""), ...pagingFields }),
    output: z.object({ total: z.int(), names: z.array(authoritySummarySchema) }),
  }),
  describe: defineRoute({
    method: "GET",
    path: "/names/summaries",
    summary: "Chosen actors, concepts or works, as the list gives them",
    access,
    input: z.strictObject({ ids }),
    output: z.array(authoritySummarySchema),
  }),
  duplicates: defineRoute({
    method: "GET",
    path: "/names/duplicates",
    summary: "Pairs of actors that may be one, the likeliest first",
    access,
    input: z.strictObject(pagingFields),
    output: z.object({
      total: z.int(),
      pairs: z.array(z.object({ reason: z.string(), actors: z.array(authoritySummarySchema) })),
    }),
  }),
  dismiss: defineRoute({
    method: "POST",
    path: "/names/duplicates/dismiss",
    summary: "Note that actors are different, so that they are not proposed again",
    access,
    input: z.strictObject({ ids }),
    output: z.object({ batch }),
  }),
  merge: defineRoute({
    method: "POST",
    path: "/names/merges",
    summary: "Merge actors, concepts or works into one of them; `repointed` counts your institute's records",
    access: "editor",
    publishes: true,
    input: z.strictObject({ keep: id, merge: ids }),
    output: z.object({
      batch,
      repointed: z.int(),
      notices: z.array(z.string()),
      problems: z.array(problemSchema),
    }),
  }),
  unmerge: defineRoute({
    method: "POST",
    path: "/names/merges/:id/undo",
    summary: "Take back your institute's merge, or the undo of one, in every institute's records",
    access: "editor",
    publishes: true,
    input: z.strictObject({ id }),
    output: z.object({ batch }),
  }),
};
