import { z } from "zod";
import { defineRoute, emptySchema, fileOutput, id, problemFields, problemSchema } from "./route.ts";
import { selectionSchema } from "./schemas.ts";

const exportRequestSchema = z.strictObject({
  selection: selectionSchema,
  format: z.string().max(64),
  public: z.boolean().default(false).describe("Only what the public gets."),
  allElements: z
    .boolean()
    .optional()
    .describe("For CSV and XLSX: a row for every record, and a column for every element."),
});
export type ExportRequest = z.output<typeof exportRequestSchema>;

export const RATED_PER_PAGE = 50;

const refused = z.object({
  id,
  code: z.string().nullable(),
  title: z.string().nullable(),
  problems: z.array(z.string()),
  causes: z.array(problemSchema).describe("The same problems as data."),
});

const advice = problemSchema.nullable().describe("The next step that would raise the tier.");

const ratedItemSchema = z.object({
  id,
  code: z.string().nullable(),
  title: z.string().nullable(),
  metadata: z.object({ tier: z.enum(["0", "A", "B", "C"]), advice }),
  content: z.object({ tier: z.int().nullable().describe("0 to 4; null for a picture on another server."), advice }),
});
export type RatedItem = z.output<typeof ratedItemSchema>;

const tiersSchema = z.object({
  metadata: z.record(z.string(), z.int()).describe("How many of the ready items are in each tier."),
  content: z.record(z.string(), z.int()),
  steps: z.array(z.object({ ...problemFields, count: z.int() })).describe("The advice, by how many items have it."),
  items: z.array(ratedItemSchema).describe(`${RATED_PER_PAGE} of the ready items, from \`offset\` on.`),
  total: z.int().describe("How many items there are to page through."),
});
export type TierReport = z.output<typeof tiersSchema>;

export const exportsApi = {
  europeana: defineRoute({
    method: "GET",
    path: "/exports/europeana",
    summary: "How many of your items Europeana would take and in which tiers, and why it would refuse the others",
    access: "cataloguer",
    input: z.strictObject({
      within: id.optional(),
      step: z.string().max(100).optional().describe("List only the items whose advice has this code."),
      offset: z.int().min(0).default(0),
    }),
    output: z.object({
      ready: z.int(),
      refused: z.int(),
      causes: z.array(z.object({ ...problemFields, count: z.int() })),
      first: z.array(refused).describe("The first 200 that it would refuse."),
      tiers: tiersSchema,
    }),
  }),
  formats: defineRoute({
    method: "GET",
    path: "/exports/formats",
    summary: "The formats that records can be exported in",
    access: "cataloguer",
    input: emptySchema,
    output: z.array(
      z.object({ name: z.string(), each: z.enum(["record", "collection", "actor", "catalogue"]).nullable() }),
    ),
  }),
  prepare: defineRoute({
    method: "POST",
    path: "/exports",
    summary: "Choose records and a format; the answer's id can be downloaded for ten minutes",
    access: "cataloguer",
    input: exportRequestSchema,
    output: z.object({ id, count: z.int() }),
  }),
  download: defineRoute({
    method: "GET",
    path: "/exports/:id/file",
    summary: "The export as one file: a ZIP where the format has several documents",
    access: "cataloguer",
    input: z.strictObject({ id }),
    output: fileOutput,
  }),
};
