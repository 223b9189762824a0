import { z } from "zod";
import { defineRoute, emptySchema, fileOutput, id } from "./route.ts";
import { selectionSchema } from "./schemas.ts";

const exportRequestSchema = z.strictObject({
  selection: selectionSchema,
  format: z.string().max(64),
  public: z.boolean().default(false).describe("Only what the public gets."),
});
export type ExportRequest = z.output<typeof exportRequestSchema>;

const refused = z.object({
  id,
  code: z.string().nullable(),
  title: z.string().nullable(),
  problems: z.array(z.string()),
});

export const exportsApi = {
  europeana: defineRoute({
    method: "GET",
    path: "/exports/europeana",
    summary: "How many of your items Europeana would take, and why it would refuse the others",
    access: "cataloguer",
    input: z.strictObject({ within: id.optional() }),
    output: z.object({
      ready: z.int(),
      refused: z.int(),
      causes: z.array(z.object({ message: z.string(), count: z.int() })),
      first: z.array(refused).describe("The first 200 that it would refuse."),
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
