import { z } from "zod";
import { progressStates } from "../model/search/progress.ts";
import { defineRoute, emptySchema, id } from "./route.ts";
import { pagingFields, query, referenceSchema, staffViewSchema } from "./schemas.ts";

const progressSchema = z.object({
  total: z.int(),
  counts: z.record(z.string(), z.int()).describe(`By state: scanned, ${progressStates.join(", ")}.`),
});
export type Progress = z.output<typeof progressSchema>;

const collectionProgressSchema = progressSchema.extend({
  collection: referenceSchema,
  approved: z.boolean(),
  cover: id.nullable().describe("The digital file of its first picture."),
  coverVersion: z.string().optional().describe("Changes with that picture's adjustments."),
});
export type CollectionProgress = z.output<typeof collectionProgressSchema>;

export const overviewApi = {
  progress: defineRoute({
    method: "GET",
    path: "/overview/progress",
    summary: "How many of a search's items are described, scanned or public, and how many lack each field",
    access: "contributor",
    input: query,
    output: progressSchema,
  }),
  collections: defineRoute({
    method: "GET",
    path: "/overview/collections",
    summary: "Your institute's collections, each with a cover and its progress",
    access: "contributor",
    input: z.strictObject(pagingFields),
    output: z.object({ total: z.int(), collections: z.array(collectionProgressSchema) }),
  }),
  recent: defineRoute({
    method: "GET",
    path: "/overview/recent",
    summary: "The items that you last edited, latest first",
    access: "contributor",
    input: emptySchema,
    output: z.array(staffViewSchema),
  }),
};
