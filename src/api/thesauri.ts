import { z } from "zod";
import { defineRoute, emptySchema, fileOutput, id } from "./route.ts";
import { pagingFields, writeResultSchema } from "./schemas.ts";

const termNodeSchema = z.object({
  id,
  label: z.string(),
  scheme: z.string(),
  /** How many stand directly below it. */
  narrower: z.int(),
  /** One line of broader terms, the broadest first. */
  above: z.array(z.object({ id, label: z.string() })),
  /** In a search: the name that matched, where that is not its label. */
  matched: z.string().optional(),
  coordinates: z.string().optional(),
});
export type TermNode = z.output<typeof termNodeSchema>;

const scheme = z.string().min(1).max(1000);
const access = "cataloguer";

export const thesauriApi = {
  schemes: defineRoute({
    method: "GET",
    path: "/thesauri",
    summary: "The schemes that have terms",
    access,
    input: emptySchema,
    output: z.array(z.object({ scheme: z.string(), label: z.string(), count: z.int() })),
  }),
  terms: defineRoute({
    method: "GET",
    path: "/thesauri/terms",
    summary: "Those that match `text` in any language; else those below `broader`; else the top terms of `scheme`",
    access,
    input: z.strictObject({
      scheme: scheme.optional(),
      broader: id.optional(),
      text: z.string().max(200).default(""),
      ...pagingFields,
    }),
    output: z.object({ total: z.int(), terms: z.array(termNodeSchema) }),
  }),
  term: defineRoute({
    method: "GET",
    path: "/thesauri/terms/:id",
    summary: "Where a term stands",
    access,
    input: z.strictObject({ id }),
    output: termNodeSchema,
  }),
  add: defineRoute({
    method: "POST",
    path: "/thesauri/terms",
    summary: "Add a term below `broader`, or else at the top of `scheme`, which may be new",
    access,
    input: z.strictObject({ label: z.string().trim().min(1).max(1000), scheme, broader: id.optional() }),
    output: z.object({ id, batch: z.string().nullable() }),
  }),
  move: defineRoute({
    method: "POST",
    path: "/thesauri/terms/:id/move",
    summary: "Put a term below another, or at the top; with `from`, its other broader terms stay",
    access,
    publishes: true,
    input: z.strictObject({ id, from: id.optional(), to: id.nullable() }),
    output: writeResultSchema,
  }),
  install: defineRoute({
    method: "POST",
    path: "/thesauri/starters",
    summary: "Make records of all the starter terms that are none yet",
    access: "editor",
    input: emptySchema,
    output: writeResultSchema,
  }),
  download: defineRoute({
    method: "GET",
    path: "/thesauri/skos",
    summary: "One scheme, or all, as SKOS. A SKOS file is loaded through /imports",
    access,
    input: z.strictObject({ syntax: z.enum(["turtle", "rdfxml"]), scheme: scheme.optional() }),
    output: fileOutput,
  }),
};
