import { z } from "zod";
import { defineRoute, id } from "./route.ts";
import {
  kind,
  pagingFields,
  query,
  referenceSchema,
  searchRequestSchema,
  searchResultSchema,
  staffViewSchema,
} from "./schemas.ts";

const hierarchyNodeSchema = referenceSchema.extend({ approved: z.boolean(), hasBranches: z.boolean() });
export type HierarchyNode = z.output<typeof hierarchyNodeSchema>;

const linkCompletionSchema = referenceSchema.extend({ detail: z.string() });
export type LinkCompletion = z.output<typeof linkCompletionSchema>;

const text = z.string().max(200).default("");

export const MAX_IDS = 6000;

export const searchApi = {
  search: defineRoute({
    method: "GET",
    path: "/search",
    summary: "Search your institute's records, or the shared names and terms",
    access: "contributor",
    input: searchRequestSchema,
    output: searchResultSchema(staffViewSchema),
  }),
  ids: defineRoute({
    method: "GET",
    path: "/search/ids",
    summary: "The ids of a search's hits, for keeping their order while they are edited",
    access: "contributor",
    input: query.extend({ offset: pagingFields.offset, limit: z.int().min(0).max(MAX_IDS).default(MAX_IDS) }),
    output: z.object({ total: z.int(), ids: z.array(id) }),
  }),
  views: defineRoute({
    method: "GET",
    path: "/search/views",
    summary: "Records by their ids, as a search gives them",
    access: "contributor",
    input: z.strictObject({ ids: z.array(id).max(200) }),
    output: z.object({ hits: z.array(staffViewSchema) }),
  }),
  neighbours: defineRoute({
    method: "GET",
    path: "/records/:id/neighbours",
    summary: "A record's place among the hits of a search",
    access: "contributor",
    input: query.extend({ id }),
    output: z.object({ position: z.int().nullable(), total: z.int(), previous: id.nullable(), next: id.nullable() }),
  }),
  branches: defineRoute({
    method: "GET",
    path: "/records/:id/branches",
    summary: "The collections or groupings directly under a record",
    access: "contributor",
    input: z.strictObject({ id, ...pagingFields }),
    output: z.object({ total: z.int(), branches: z.array(hierarchyNodeSchema) }),
  }),
  completeLink: defineRoute({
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
    output: z.array(linkCompletionSchema),
  }),
  completeValue: defineRoute({
    method: "GET",
    path: "/completions/values",
    summary: "Values already used in an element, such as `otherCodes.note`",
    access: "contributor",
    input: z.strictObject({ kind, path: z.string().max(200), text }),
    output: z.array(z.string()),
  }),
};
