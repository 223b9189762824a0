import { z } from "zod";
import { id, route } from "./route.ts";
import { kind, page, query, reference, search, searchResult, staffView } from "./shapes.ts";

const branch = reference.extend({ approved: z.boolean(), hasBranches: z.boolean() });
export type Branch = z.output<typeof branch>;

const suggestion = reference.extend({ detail: z.string() });
export type Suggestion = z.output<typeof suggestion>;

const text = z.string().max(200).default("");

export const findingApi = {
  search: route({
    method: "GET",
    path: "/search",
    summary: "Search your institute's records, or the shared names and terms",
    access: "contributor",
    input: search,
    output: searchResult(staffView),
  }),
  neighbours: route({
    method: "GET",
    path: "/records/:id/neighbours",
    summary: "A record's place among the hits of a search",
    access: "contributor",
    input: query.extend({ id }),
    output: z.object({ position: z.int().nullable(), total: z.int(), previous: id.nullable(), next: id.nullable() }),
  }),
  branches: route({
    method: "GET",
    path: "/records/:id/branches",
    summary: "The collections or groupings directly under a record",
    access: "contributor",
    input: z.strictObject({ id, ...page }),
    output: z.object({ total: z.int(), branches: z.array(branch) }),
  }),
  completeLink: route({
    method: "GET",
    path: "/completions/records",
    summary: "Names, terms and other records whose words begin as typed",
    access: "contributor",
    input: z.strictObject({
      kinds: z.array(kind).min(1).max(20),
      text,
      type: z.string().optional(),
      scheme: z.string().optional(),
    }),
    output: z.array(suggestion),
  }),
  completeValue: route({
    method: "GET",
    path: "/completions/values",
    summary: "Values already used in an element, such as `otherCodes.note`",
    access: "contributor",
    input: z.strictObject({ kind, path: z.string().max(200), text }),
    output: z.array(z.string()),
  }),
};
