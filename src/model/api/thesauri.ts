import { z } from "zod";
import { fileOutput, id, nothing, route } from "./route.ts";
import { page, written } from "./shapes.ts";

const twig = z.object({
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
export type Twig = z.output<typeof twig>;

const scheme = z.string().min(1).max(1000);
const access = "cataloguer";

export const thesauriApi = {
  schemes: route({
    method: "GET",
    path: "/thesauri",
    summary: "The schemes that have terms",
    access,
    input: nothing,
    output: z.array(z.object({ scheme: z.string(), label: z.string(), count: z.int() })),
  }),
  terms: route({
    method: "GET",
    path: "/thesauri/terms",
    summary: "Those that match `text` in any language; else those below `broader`; else the top terms of `scheme`",
    access,
    input: z.strictObject({
      scheme: scheme.optional(),
      broader: id.optional(),
      text: z.string().max(200).default(""),
      ...page,
    }),
    output: z.object({ total: z.int(), terms: z.array(twig) }),
  }),
  term: route({
    method: "GET",
    path: "/thesauri/terms/:id",
    summary: "Where a term stands",
    access,
    input: z.strictObject({ id }),
    output: twig,
  }),
  add: route({
    method: "POST",
    path: "/thesauri/terms",
    summary: "Add a term below `broader`, or else at the top of `scheme`, which may be new",
    access,
    input: z.strictObject({ label: z.string().trim().min(1).max(1000), scheme, broader: id.optional() }),
    output: z.object({ id, batch: z.string().nullable() }),
  }),
  move: route({
    method: "POST",
    path: "/thesauri/terms/:id/move",
    summary: "Put a term below another, or at the top; with `from`, its other broader terms stay",
    access,
    publishes: true,
    input: z.strictObject({ id, from: id.optional(), to: id.nullable() }),
    output: written,
  }),
  install: route({
    method: "POST",
    path: "/thesauri/starters",
    summary: "Make records of all the starter terms that are none yet",
    access: "editor",
    input: nothing,
    output: written,
  }),
  download: route({
    method: "GET",
    path: "/thesauri/skos",
    summary: "One scheme, or all, as SKOS. A SKOS file is loaded through /imports",
    access,
    input: z.strictObject({ syntax: z.enum(["turtle", "rdfxml"]), scheme: scheme.optional() }),
    output: fileOutput,
  }),
};
